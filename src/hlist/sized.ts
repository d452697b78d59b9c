import type { IsUnion } from 'type-fest';
import { type Copies, type CountProblem, expectCount, type IsHuge, type IsWide } from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { Refuse, Refused } from '../internal/misuse.js';
import type { List, Parts, Plain, Shaped, Unstuck, Variants } from '../internal/shape.js';

/**
 * A tuple of `N` times `Item`. It is a plain array if `N` is not a literal, or is 10,000 or more.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Point = HList.Sized<number, 3>; // type: [number, number, number]
 * ```
 */
export type Sized<Item, N extends number> = N extends unknown
  ? [CountProblem<'HList.Sized', N>] extends [never]
    ? true extends IsWide<N> | IsHuge<N>
      ? Item[]
      : [...Copies<N, Item>]
    : Refused<CountProblem<'HList.Sized', N>>
  : never;

/** The variants that can have the literal length `N`, as fixed tuples. */
export type Resized<V extends List, N extends number> = V extends unknown
  ? number extends V['length']
    ? Parts<V> extends [infer Prefix extends List, infer Rest extends List, infer Suffix extends List]
      ? Copies<N> extends [...Copies<[...Prefix, ...Suffix]['length']>, ...infer Gap]
        ? [...Prefix, ...Copies<Gap['length'], Rest[number]>, ...Suffix]
        : never
      : never
    : V['length'] extends N
      ? V
      : never
  : never;

/**
 * What `hasLength` narrows to: the forms of `T` that have length `N`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Pair = HList.HasLength<[1, ...string[]], 2>; // type: [1, string]
 * ```
 */
export type HasLength<T extends List, N extends number> = [Plain<T>, N] extends [unknown, unknown]
  ? HasLengthEach<Unstuck<T>, N>
  : never;

type HasLengthEach<T extends List, N extends number> = T extends unknown
  ? [LiteralProblem<N>] extends [never]
    ? Shaped<Plain<T>, IsHuge<N> extends true ? never : Resized<Variants<T>, N>> & Extras<T>
    : Refused<LiteralProblem<N>>
  : never;

// The narrowed array keeps its brand or extra members.
type Extras<T extends List> = keyof T extends keyof Plain<T> ? unknown : T;

// With any other length, a `false` answer would narrow the array to something that it is not.
type LiteralProblem<N extends number> = true extends IsWide<N> | IsUnion<N>
  ? 'HList.hasLength: the length is not one literal'
  : IsHuge<N> extends true
    ? `HList.hasLength: count ${N} is past the limit of 9999`
    : CountProblem<'HList.hasLength', N>;

/**
 * Whether the array has this length. If so, it becomes a tuple.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * const parts = 'a=1'.split('=');
 * if (HList.hasLength(parts, 2)) {
 * parts; // type: [string, string]
 * }
 * ```
 */
export function hasLength<T extends List, const N extends number>(
  array: T,
  length: Refuse<LiteralProblem<N>> & N,
): array is Extract<HasLength<T, N>, T> {
  expectArray('HList.hasLength', 'array', array);
  expectCount('HList.hasLength', length);
  return array.length === length;
}
