/** Holds the field names on the prototype of a case class. Registered, so that two copies of the package agree. */
export const fieldsKey: unique symbol = Symbol.for('motley-ts.caseClass.fields');

export type Indexable = Record<PropertyKey, unknown>;
export type Constructor = new (...values: unknown[]) => Indexable;

/** The field names of an instance or a prototype of a case class, and `undefined` for any other object. */
export function fieldsOf(value: object): readonly PropertyKey[] | undefined {
  return (value as { [fieldsKey]?: readonly PropertyKey[] })[fieldsKey];
}

/** Asks the prototype, since `constructor` may be the name of a field. */
export function classOf(instance: object): Constructor {
  return (Object.getPrototypeOf(instance) as { constructor: Constructor }).constructor;
}

export function valuesAt(instance: object, keys: readonly PropertyKey[]): unknown[] {
  return keys.map((key) => (instance as Indexable)[key]);
}

export function isObject(value: unknown): value is Indexable {
  return typeof value === 'object' && value !== null;
}
