import { type CountInProblem, expectCount } from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse } from '../internal/misuse.js';
import type { Checked, List, Plain, Shaped, Variants } from '../internal/shape.js';
import type { CutAfter, From } from './cut.js';

/**
 * The type of `take`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Front = HList.Take<[1, 2, 3], 2>; // type: [1, 2]
 * ```
 */
export type Take<T extends List, N extends number> = [Plain<T>, N] extends [unknown, unknown]
  ? TakeEach<Plain<T>, N>
  : never;

/**
 * The type of `drop`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Back = HList.Drop<[1, 2, ...string[]], 1>; // type: [2, ...string[]]
 * ```
 */
export type Drop<T extends List, N extends number> = [Plain<T>, N] extends [unknown, unknown]
  ? DropEach<Plain<T>, N>
  : never;

/**
 * The type of `splitAt`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Halves = HList.SplitAt<[1, 2, 3], 1>; // type: [[1], [2, 3]]
 * ```
 */
export type SplitAt<T extends List, N extends number> = [Plain<T>, N] extends [unknown, unknown]
  ? SplitEach<Plain<T>, N>
  : never;

type TakeEach<T extends List, N extends number> = T extends unknown
  ? N extends unknown
    ? Shaped<T, CutAfter<Variants<T>, N>[0], CountInProblem<'HList.take', T, N>>
    : never
  : never;

type DropEach<T extends List, N extends number> = T extends unknown
  ? N extends unknown
    ? Shaped<T, From<Variants<T>, N>, CountInProblem<'HList.drop', T, N>>
    : never
  : never;

type SplitEach<T extends List, N extends number> = T extends unknown
  ? N extends unknown
    ? Checked<T, [TakeEach<T, N>, DropEach<T, N>], CountInProblem<'HList.splitAt', T, N>>
    : never
  : never;

/**
 * The first `count` elements. An array that turns out to be shorter is given whole.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.take([1, 'a', true], 2); // type: [1, 'a'] => [1, 'a']
 * ```
 */
export function take<const T extends List, const N extends number>(
  tuple: T,
  count: Refuse<ProblemOf<Take<[...T], N>>> & N,
): Take<[...T], N> {
  expectArray('HList.take', 'tuple', tuple);
  expectCount('HList.take', count);
  return tuple.slice(0, count) as never;
}

/**
 * All but the first `count` elements. An array that turns out to be shorter gives `[]`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.drop([1, 'a', true], 2); // type: [true] => [true]
 * ```
 */
export function drop<const T extends List, const N extends number>(
  tuple: T,
  count: Refuse<ProblemOf<Drop<[...T], N>>> & N,
): Drop<[...T], N> {
  expectArray('HList.drop', 'tuple', tuple);
  expectCount('HList.drop', count);
  return tuple.slice(count) as never;
}

/**
 * Both `take` and `drop`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.splitAt([1, 'a', true], 1); // type: [[1], ['a', true]] => [[1], ['a', true]]
 * ```
 */
export function splitAt<const T extends List, const N extends number>(
  tuple: T,
  count: Refuse<ProblemOf<SplitAt<[...T], N>>> & N,
): SplitAt<[...T], N> {
  expectArray('HList.splitAt', 'tuple', tuple);
  expectCount('HList.splitAt', count);
  return [tuple.slice(0, count), tuple.slice(count)] as never;
}
