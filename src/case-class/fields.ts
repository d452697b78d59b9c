export type Indexable = Record<PropertyKey, unknown>;
export type Constructor = new (...values: unknown[]) => Indexable;

/** Asks the prototype, since `constructor` may be the name of a field. */
export function classOf(instance: object): Constructor {
  return (Object.getPrototypeOf(instance) as { constructor: Constructor }).constructor;
}

export function valuesAt(instance: object, keys: readonly PropertyKey[]): unknown[] {
  // oxlint-disable-next-line unicorn/no-new-array -- growing an array costs as much as filling it
  const values = new Array<unknown>(keys.length);
  let index = 0;
  // Fields are usually the first properties, in order, and `for…in` reads those without a look-up by name.
  for (const key in instance) {
    if (index === keys.length || key !== keys[index]) break;
    values[index++] = (instance as Indexable)[key];
  }
  for (; index < keys.length; index++) values[index] = (instance as Indexable)[keys[index]!];
  return values;
}

export function isObject(value: unknown): value is Indexable {
  return typeof value === 'object' && value !== null;
}
