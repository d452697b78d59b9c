import { unexpected } from '../internal/expect.js';

declare const holds: unique symbol;

/**
 * A key that says what its value is. Any map may hold one, whatever its relation.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * const required = <T>(map: HMap<never>, key: HMap.Key<T>): T => {
 *   const value = HMap.get(map, key);
 *   if (value === undefined) throw new Error(`no ${key.name}`);
 *   return value;
 * };
 * required(HMap.empty(), HMap.key<number>('retries')); // throws: no retries
 * ```
 */
export interface Key<in out T> {
  /** For people to read. Two keys with one name are still two keys. */
  readonly name: string;
  readonly [holds]: (value: T) => T;
}

export type AnyKey = Key<any>;

/** What the typed keys among these hold. */
export type Carried<Keys> = 0 extends 1 & Keys ? never : Keys extends Key<infer T> ? T : never;

// Registered, so that a second copy of this package knows the keys of the first.
const mark = Symbol.for('motley-ts/hmap/key');

/**
 * A new key for values of type `T`, which equals no other key. Its entry is outside the map's relation, so iteration and
 * the functions over all values do not see it.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * const retries = HMap.key<number>('retries');
 * HMap.get(HMap.set(HMap.empty(), retries, 3), retries); // type: number | undefined => 3
 * ```
 */
export function key<T>(name: string): Key<T> {
  if (typeof name !== 'string') throw unexpected('HMap.key', 'the name', 'a string', name);
  return Object.freeze(Object.defineProperty({ name }, mark, { value: true })) as Key<T>;
}

export function isKey(value: unknown): value is AnyKey {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, mark);
}
