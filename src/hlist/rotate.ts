import type { CutAt } from './cut.js';
import { type Copies, type CountProblem, expectCount, type IsHuge, type IsWide, type UpTo } from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { List, Parts, Plain, Shaped, Variants } from '../internal/shape.js';

/**
 * The type of `rotateLeft`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Turned = HList.RotateLeft<[1, 2, 3], 1>; // type: [2, 3, 1]
 * ```
 */
export type RotateLeft<T extends List, N extends number> = [Plain<T>, N] extends [unknown, unknown]
  ? Rotate<'HList.rotateLeft', Plain<T>, N, ''>
  : never;

/**
 * The type of `rotateRight`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Turned = HList.RotateRight<[1, 2, 3], 1>; // type: [3, 1, 2]
 * ```
 */
export type RotateRight<T extends List, N extends number> = [Plain<T>, N] extends [unknown, unknown]
  ? Rotate<'HList.rotateRight', Plain<T>, N, '-'>
  : never;

type Rotate<Name extends string, T extends List, N extends number, Sign extends string> = T extends unknown
  ? N extends unknown
    ? [CountProblem<Name, N>] extends [never]
      ? Shaped<T, Rotated<Variants<T>, N, Sign>>
      : Refused<CountProblem<Name, N>>
    : never
  : never;

type Rotated<V extends List, N extends number, Sign extends string> = V extends readonly [] | readonly [unknown]
  ? V
  : true extends IsWide<N> | IsHuge<N>
    ? Overwritten<V, V[number]>
    : number extends V['length']
      ? `${N}` extends UpTo<Parts<V>[Sign extends '-' ? 2 : 0]>
        ? Swapped<V, N, Sign>
        : V[number][]
      : Swapped<V, Remainder<Copies<N>, Copies<V['length']>>, Sign>;

type Overwritten<V extends List, Item> = { [K in keyof V]: Item };

type Swapped<V extends List, N extends number, Sign extends string> = N extends 0
  ? V
  : `${Sign}${N}` extends `${infer Index extends number}`
    ? [...CutAt<V, Index>[1], ...CutAt<V, Index>[0]]
    : never;

// Three whole turns a step, to reach further within the compiler's 1,000 steps.
type Remainder<N extends List, Turn extends List> = N extends [...Turn, ...infer Less]
  ? Less extends [...Turn, ...infer Lesser]
    ? Lesser extends [...Turn, ...infer Least]
      ? Remainder<Least, Turn>
      : Lesser['length']
    : Less['length']
  : N['length'];

function rotated(name: string, tuple: unknown, count: number, sign: 1 | -1): unknown[] {
  expectArray(name, 'tuple', tuple);
  expectCount(name, count);
  const index = sign * (count % tuple.length || 0);
  return [...tuple.slice(index), ...tuple.slice(0, index)];
}

/**
 * Moves the first `count` elements to the end. A count past the length goes round again.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.rotateLeft([1, 'a', true], 1); // type: ['a', true, 1] => ['a', true, 1]
 * ```
 */
export function rotateLeft<const T extends List, const N extends number>(
  tuple: T,
  count: Refuse<ProblemOf<RotateLeft<[...T], N>>> & N,
): RotateLeft<[...T], N> {
  return rotated('HList.rotateLeft', tuple, count, 1) as never;
}

/**
 * Moves the last `count` elements to the front. A count past the length goes round again.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.rotateRight([1, 'a', true], 1); // type: [true, 1, 'a'] => [true, 1, 'a']
 * ```
 */
export function rotateRight<const T extends List, const N extends number>(
  tuple: T,
  count: Refuse<ProblemOf<RotateRight<[...T], N>>> & N,
): RotateRight<[...T], N> {
  return rotated('HList.rotateRight', tuple, count, -1) as never;
}
