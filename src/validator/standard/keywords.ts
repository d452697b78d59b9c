// Joins JSON Schemas. Tools read flat ones best, so `allOf` is the last resort.
import { isPlainObject } from '../../internal/own.js';

export type Schema = Record<string, unknown>;

const lowerBounds = ['minimum', 'minLength', 'minItems'];
const upperBounds = ['maximum', 'maxLength', 'maxItems'];
/** Like the bounds, keywords whose meaning does not depend on those beside them. */
const independent = ['type', 'const', 'enum', 'pattern', 'format'];

export const isAnything = (schema: Schema): boolean => Object.keys(schema).length === 0;

/** A schema that nothing matches. */
export const nothing = (): Schema => ({ not: {} });

export function isJson(value: unknown): boolean {
  if (Array.isArray(value)) return Array.from(value).every(isJson);
  if (isPlainObject(value)) return Object.values(value).every(isJson);
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** What matches any of the schemas. */
export function union(schemas: readonly Schema[]): Schema {
  if (schemas.some(isAnything)) return {};
  const anyOf = schemas.flatMap((schema) => (Object.keys(schema).join() === 'anyOf' ? schema['anyOf'] : [schema]));
  return anyOf.length === 1 ? (anyOf[0] as Schema) : { anyOf };
}

/** What matches both schemas. */
export function intersection(first: Schema, second: Schema): Schema {
  if (isAnything(first)) return second;
  if (isAnything(second)) return first;
  return merged(first, second) ?? merged(second, first) ?? { allOf: [first, second] };
}

function merged(base: Schema, extra: Schema): Schema | undefined {
  // Draft 7 ignores whatever stands beside a `$ref`.
  if ('$ref' in base) return undefined;
  // ajv refuses a tuple whose bounds are not its length.
  if ('prefixItems' in base || Array.isArray(base['items'])) return undefined;
  const both = { ...base };
  for (const [keyword, value] of Object.entries(extra)) {
    if (![...independent, ...lowerBounds, ...upperBounds].includes(keyword)) return undefined;
    both[keyword] = keyword in base ? stricter(keyword, base[keyword], value) : value;
    if (both[keyword] === undefined) return undefined;
  }
  // A length was stated for strings and for arrays, and now it may be known which of them is meant.
  if (both['type'] === 'string') return without(both, ['minItems', 'maxItems']);
  return both['type'] === 'array' ? without(both, ['minLength', 'maxLength']) : both;
}

/** One value of the keyword that says as much as these two, if there is one. */
function stricter(keyword: string, first: unknown, second: unknown): unknown {
  if (lowerBounds.includes(keyword)) return Math.max(first as number, second as number);
  if (upperBounds.includes(keyword)) return Math.min(first as number, second as number);
  if (keyword !== 'type') return first === second ? first : undefined;
  const allows = (types: unknown, type: unknown): boolean =>
    [types].flat().some((each) => each === type || (each === 'number' && type === 'integer'));
  const common = [...new Set([first, second].flat())].filter((type) => allows(first, type) && allows(second, type));
  return common.length > 1 ? common : common[0];
}

export function without(schema: Schema, keywords: readonly string[]): Schema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));
}

/** Adds a keyword that only informs, such as `default`. */
export function annotated(schema: Schema, annotation: Schema): Schema {
  return '$ref' in schema ? { allOf: [schema], ...annotation } : { ...schema, ...annotation };
}
