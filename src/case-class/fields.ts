export type Indexable = Record<PropertyKey, unknown>;
export type Constructor = new (...values: unknown[]) => Indexable;

/** Asks the prototype, since `constructor` may be the name of a field. */
export function classOf(instance: object): Constructor {
  return (Object.getPrototypeOf(instance) as { constructor: Constructor }).constructor;
}

export function valuesAt(instance: object, keys: readonly PropertyKey[]): unknown[] {
  return keys.map((key) => (instance as Indexable)[key]);
}

export function isIndexable(value: unknown): value is Indexable {
  return typeof value === 'object' && value !== null;
}
