import { type Copies, type CountProblem, expectCount } from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { IsFixed, List, Parts, Plain, Shaped, Variants } from '../internal/shape.js';
import type { Chained } from './chain.js';
import type { Sized } from './sized.js';

/**
 * The type of `fill`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Zeros = HList.Fill<2, 0>; // type: [0, 0]
 * ```
 */
export type Fill<N extends number, Item> = N extends unknown
  ? [CountProblem<'HList.fill', N>] extends [never]
    ? Sized<Item, N>
    : Refused<CountProblem<'HList.fill', N>>
  : never;

/**
 * The type of `repeat`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Twice = HList.Repeat<[1, 'a'], 2>; // type: [1, 'a', 1, 'a']
 * ```
 */
export type Repeat<T extends List, N extends number> = [Plain<T>, N] extends [unknown, unknown]
  ? RepeatEach<Plain<T>, N>
  : never;

type RepeatEach<T extends List, N extends number> = T extends unknown
  ? N extends unknown
    ? Shaped<T, RepeatedVariant<Variants<T>, N>, CountProblem<'HList.repeat', N>>
    : never
  : never;

type RepeatedVariant<V extends List, N extends number> = V extends unknown
  ? Sized<V, N> extends infer Chunks extends readonly List[]
    ? Chained<Chunks>
    : never
  : never;

/**
 * The type of `padTo`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Padded = HList.PadTo<[1], 3, null>; // type: [1, null, null]
 * ```
 */
export type PadTo<T extends List, N extends number, Item> = [Plain<T>, N] extends [unknown, unknown]
  ? PadEach<Plain<T>, N, Item>
  : never;

type PadEach<T extends List, N extends number, Item> = T extends unknown
  ? N extends unknown
    ? Shaped<T, Padded<Variants<T>, N, Item>, CountProblem<'HList.padTo', N> | TooLong<T, N>>
    : never
  : never;

type TooLong<T extends List, N extends number> = [IsFixed<T>, `${N}`] extends [true, keyof T]
  ? `HList.padTo: count ${N} is less than the length (${T['length']})`
  : never;

type Padded<V extends List, N extends number, Item> = V extends unknown
  ? Parts<V> extends [infer Prefix extends List, infer Rest extends List, infer Suffix extends List]
    ? Sized<unknown, N> extends infer Wanted extends List
      ? number extends Wanted['length']
        ? [...V, ...Item[]]
        : Wanted extends [...Copies<[...Prefix, ...Suffix]['length']>, unknown, ...unknown[]]
          ? Wanted extends [...Copies<Prefix['length']>, ...infer Gap]
            ? [...Prefix, ...Copies<Gap['length'], Rest[number] | Suffix[number] | Item>, ...Surplus<Rest, Suffix>]
            : never
          : V
      : never
    : never
  : never;

type Surplus<Rest extends List, Suffix extends List> = Rest extends [] ? [] : (Rest[number] | Suffix[number])[];

/**
 * A tuple of `count` times the same value.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.fill(3, 'a'); // type: ['a', 'a', 'a'] => ['a', 'a', 'a']
 * ```
 */
export function fill<const N extends number, const Item>(
  count: Refuse<ProblemOf<Fill<N, Item>>> & N,
  item: Item,
): Fill<N, Item> {
  expectCount('HList.fill', count);
  return Array.from({ length: count }, () => item) as never;
}

/**
 * The elements, `count` times over.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.repeat([1, 'a'], 2); // type: [1, 'a', 1, 'a'] => [1, 'a', 1, 'a']
 * ```
 */
export function repeat<const T extends List, const N extends number>(
  tuple: T,
  count: Refuse<ProblemOf<Repeat<[...T], N>>> & N,
): Repeat<[...T], N> {
  expectArray('HList.repeat', 'tuple', tuple);
  expectCount('HList.repeat', count);
  return Array.from({ length: tuple.length * count }, (_, position) => tuple[position % tuple.length]) as never;
}

/**
 * Appends the item until there are `count` elements. An array that is already longer is not cut.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.padTo([1], 3, null); // type: [1, null, null] => [1, null, null]
 * ```
 */
export function padTo<const T extends List, const N extends number, const Item>(
  tuple: T,
  count: Refuse<ProblemOf<PadTo<[...T], N, Item>>> & N,
  item: Item,
): PadTo<[...T], N, Item> {
  expectArray('HList.padTo', 'tuple', tuple);
  expectCount('HList.padTo', count);
  const padded: unknown[] = [...tuple];
  while (padded.length < count) padded.push(item);
  return padded as never;
}
