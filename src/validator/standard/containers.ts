// The JSON Schema of objects and arrays.
import type { AsyncPlan as Plan } from '../plan.js';
import { absenceIn, mayGiveNothing } from './absence.js';
import { intersection, isAnything, type Schema, union, without } from './keywords.js';
import { below, type Describe, inexpressible, type Place } from './place.js';
import { keepsValue } from './stages.js';

type Of<Kind> = Extract<Plan, { readonly kind: Kind }>;

function isRequired(field: Plan, place: Place): boolean {
  if (place.side === 'output') return !mayGiveNothing(field);
  const absence = absenceIn(field);
  if (absence === 'unknown') inexpressible(place, 'it is async, so whether it may be absent is not known');
  return absence === 'refused';
}

export function recordSchema({ keys, members, unknownKeys }: Of<'record'>, place: Place, describe: Describe): Schema {
  const properties: [string, Schema][] = [];
  const required: string[] = [];
  for (const [index, key] of keys.entries()) {
    const at = below(place, `.${String(key)}`);
    if (typeof key === 'symbol') {
      if (place.side === 'input') inexpressible(at, 'its key is a symbol');
      continue;
    }
    const schema = describe(members[index]!, at);
    properties.push([String(key), schema]);
    // A field that was described in skipping, as a nested `standard` may be, is not refused now.
    if (isRequired(members[index]!, isAnything(schema) ? { ...at, skips: true } : at)) required.push(String(key));
  }
  const isClosed = unknownKeys === 'refuse' || (unknownKeys === 'drop' && place.side === 'output');
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    // Some tools close any object that does not say that it is open.
    ...(isClosed ? { additionalProperties: false } : unknownKeys === 'keep' && { additionalProperties: {} }),
  };
}

export function dictionarySchema({ inner, key }: Of<'dictionary'>, place: Place, describe: Describe): Schema {
  // A key that was changed, perhaps to a number, is some string in the output.
  const isStated = key && (place.side === 'input' || keepsValue(key));
  return {
    type: 'object',
    ...(isStated && { propertyNames: describe(key, below(place, '.<key>')) }),
    additionalProperties: describe(inner, below(place, '.*')),
  };
}

function itemSchema(item: Plan, place: Place, describe: Describe): Schema {
  const schema = describe(item, place);
  return place.side === 'output' && mayGiveNothing(item) ? union([schema, { type: 'null' }]) : schema;
}

export function arraySchema(inner: Plan, place: Place, describe: Describe): Schema {
  return { type: 'array', items: itemSchema(inner, below(place, '[]'), describe) };
}

export function tupleSchema(members: readonly Plan[], place: Place, describe: Describe): Schema {
  const items = members.map((member, index) => itemSchema(member, below(place, `[${index}]`), describe));
  return {
    type: 'array',
    // Neither draft allows an empty list.
    ...(items.length > 0 && { [place.draft === 'draft-07' ? 'items' : 'prefixItems']: items }),
    minItems: items.length,
    maxItems: items.length,
  };
}

/** The schema of a variant's case with its tag. That goes among the other properties, where tools look for it. */
export function withTag(schema: Schema, [key, tag]: readonly [string, string]): Schema {
  const own = { type: 'string', const: tag };
  if (schema['type'] !== 'object') {
    return intersection(
      { type: 'object', properties: { [key]: own }, required: [key], additionalProperties: {} },
      schema,
    );
  }
  const { properties = {}, required = [], propertyNames } = schema as ObjectSchema;
  const declared = Object.hasOwn(properties, key) ? properties[key]! : {};
  return {
    ...schema,
    properties: { [key]: intersection(declared, own), ...without(properties, [key]) },
    required: [...new Set([key, ...required])],
    ...(propertyNames && { propertyNames: union([{ const: key }, propertyNames]) }),
  };
}

interface ObjectSchema {
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly propertyNames?: Schema;
}
