import type { Simplify } from 'type-fest';
import { keyText } from '../internal/describe.js';
import { expectArray, expectObject } from '../internal/expect.js';
import { type AllKeysProblem, positionsOf, type SuggestedKeys, type ValuesAt } from '../internal/key-list.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import { setOwn } from '../internal/own.js';
import type { Iso } from './iso.js';

type RequiredUndefined<T> = {
  [Key in keyof T]-?: undefined extends T[Key] ? ({} extends Pick<T, Key> ? never : Key) : never;
}[keyof T];

/**
 * The record that is built from the values of `T`. An `undefined` leaves its key out, so this is `T` itself unless a
 * required key admits `undefined`: such a key becomes optional.
 *
 * @example
 * ```ts
 * import type { Iso } from 'motley-ts';
 *
 * type Same = Iso.Rebuilt<{ a: 1; b?: 2 }>; // type: { a: 1; b?: 2 }
 * type Wider = Iso.Rebuilt<{ a: 1; b: unknown }>; // type: { a: 1; b?: unknown }
 * ```
 */
export type Rebuilt<T> = [RequiredUndefined<T>] extends [never]
  ? T
  : Simplify<Omit<T, RequiredUndefined<T>> & Partial<Pick<T, RequiredUndefined<T>>>>;

/** An absent key gives `undefined`. So would a getter or method of a class, which is refused rather than lost. */
export function ownValues(name: string, record: object, keys: readonly PropertyKey[]): unknown[] {
  return keys.map((key) => {
    if (Object.hasOwn(record, key)) return (record as Record<PropertyKey, unknown>)[key];
    if (!(key in record) || key in Object.prototype) return undefined;
    throw new TypeError(`${name}: ${keyText(key)} is inherited, and only own properties are fields`);
  });
}

export function recordOf(keys: readonly PropertyKey[], values: readonly unknown[]): object {
  const record = {};
  for (const [index, key] of keys.entries()) if (values[index] !== undefined) setOwn(record, key, values[index]);
  return record;
}

/** The keys go in a second call: `Iso.keys<T>()('x', 'y')`. This signature only says so. */
export function keys<T extends object>(
  key: Misuse<"Iso.keys: the keys go in a second call, as in Iso.keys<T>()('x', 'y')">,
  ...keys: unknown[]
): Iso<T, unknown[]>;
/**
 * An Iso between a plain object and a tuple. Give the type of the object, and then every key in the order of the tuple.
 * An absent key is `undefined` in the tuple, and an `undefined` in the tuple is an absent key.
 *
 * @example
 * ```ts
 * import { Iso } from 'motley-ts';
 *
 * const pair = Iso.keys<{ id: number; name: string }>()('name', 'id');
 * pair.to({ id: 1, name: 'a' }); // type: [string, number] => ['a', 1]
 * pair.from(['b', 2]); // => { name: 'b', id: 2 }
 * ```
 */
export function keys<T extends object>(): <const Keys extends readonly PropertyKey[]>(
  ...keys: (Refuse<AllKeysProblem<'Iso.keys', T, Keys>> & Keys) | SuggestedKeys<T, Keys>
) => Iso<Rebuilt<T>, ValuesAt<T, Keys>>;
export function keys(...early: unknown[]): unknown {
  if (early.length > 0) throw new TypeError("Iso.keys: the keys go in a second call, as in Iso.keys()('x', 'y')");
  return (...list: PropertyKey[]): Iso<object, unknown[]> => {
    positionsOf('Iso.keys', list);
    return {
      to(record) {
        expectObject('Iso.keys', 'to', record);
        return ownValues('Iso.keys', record, list);
      },
      from(values) {
        expectArray('Iso.keys', 'from', values, list.length);
        return recordOf(list, values);
      },
    };
  };
}
