import { expectArray } from '../internal/expect.js';
import type { List, Plain, Shaped, Variants } from '../internal/shape.js';
import { type Chained, appendAll } from './chain.js';

/**
 * The type of `flatten`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Flat = HList.Flatten<[[1, 2], 3, [[4]]]>; // type: [1, 2, 3, [4]]
 * ```
 */
export type Flatten<T extends List> = Plain<T> extends unknown ? FlattenEach<Plain<T>> : never;

type FlattenEach<T extends List> = T extends unknown ? Shaped<T, Chained<Chunks<Variants<T>>>> : never;

type Chunks<V extends List> = V extends readonly List[] ? (unknown extends V[number] ? Wrapped<V> : V) : Wrapped<V>;
type Wrapped<V extends List> = { [K in keyof V]: Chunk<V[K]> };

// An element such as `unknown` or `object` may be an array of anything.
type Chunk<X> = [X] extends [List]
  ? 0 extends 1 & X
    ? X[]
    : X
  : true extends MayHideArray<X>
    ? unknown[]
    : Extract<X, List> | [Exclude<X, List>];

/** Whether a type that is no array, such as `object`, admits one. */
export type MayHideArray<X> = X extends List ? false : never[] extends X ? true : false;

/**
 * Spreads each element that is an array, one level deep. Other elements stay.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.flatten([[1, 2], 'a', []]); // type: [1, 2, 'a'] => [1, 2, 'a']
 * ```
 */
export function flatten<const T extends List>(tuple: T): Flatten<[...T]> {
  expectArray('HList.flatten', 'tuple', tuple);
  const flat: unknown[] = [];
  for (const element of tuple) {
    if (Array.isArray(element)) appendAll(flat, element);
    else flat.push(element);
  }
  return flat as never;
}
