import type { StandardJSONSchemaV1 } from '@standard-schema/spec';

/** The parts of a valibot or zod schema that tell its type. Valibot and `zod/mini` have no JSON Schema of their own. */
interface Schema extends Partial<StandardJSONSchemaV1> {
  readonly type?: unknown;
  readonly wrapped?: Schema;
  readonly options?: unknown;
  readonly def?: { readonly innerType?: Schema; readonly options?: unknown };
}

interface JsonSchema {
  readonly type?: unknown;
  readonly anyOf?: readonly JsonSchema[];
}

function jsonTypes({ type, anyOf }: JsonSchema): unknown[] {
  return anyOf ? anyOf.flatMap(jsonTypes) : [type].flat();
}

/** The names of the types that a schema takes, with `undefined` for one that it does not tell. */
function typesOf(schema: Schema): unknown[] {
  if (schema.type === 'array' || schema.type === 'tuple') return ['array'];
  const inner = schema.wrapped ?? schema.def?.innerType;
  if (inner) return typesOf(inner);
  const options = schema.def?.options ?? schema.options;
  if (schema.type === 'union' && Array.isArray(options)) return options.flatMap(typesOf);
  try {
    return jsonTypes(schema['~standard']?.jsonSchema?.input({ target: 'draft-2020-12' }) ?? schema);
  } catch {
    // The specification lets a schema throw when JSON Schema cannot express it.
    return [undefined];
  }
}

/** Whether a field says that it takes an array. Only a Standard Schema can say so. */
export function arrayUse(field: unknown): 'always' | 'sometimes' | 'never' {
  const schema = field as Schema;
  if (schema['~standard'] === undefined) return 'never';
  const types = typesOf(schema).filter((type) => type !== 'null' && type !== 'undefined');
  if (!types.includes('array')) return 'never';
  return types.every((type) => type === 'array') ? 'always' : 'sometimes';
}
