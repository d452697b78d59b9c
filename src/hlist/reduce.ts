import { expectArray } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import type { List, Parts, Plain, Variants } from '../internal/shape.js';
import type { Binary, Running } from '../poly/offers.js';
import type { Reversed } from './reverse.js';
import type { Elements } from './sides.js';
import { type Direction, type Final, runSteps, type Steps, type StepsProblem } from './steps.js';

/**
 * The type of `reduceLeft`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Nested = HList.ReduceLeft<[1, 2, 3], <A, X>(acc: A, x: X) => [A, X]>; // type: [[1, 2], 3]
 * ```
 */
export type ReduceLeft<T extends List, F> =
  Final<Plain<T>, Reduce<'HList.reduceLeft', Plain<T>, F, 'left'>> extends infer Outcome ? Outcome : never;

/**
 * The type of `reduceRight`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Nested = HList.ReduceRight<[1, 2, 3], <A, X>(acc: A, x: X) => [A, X]>; // type: [[3, 2], 1]
 * ```
 */
export type ReduceRight<T extends List, F> =
  Final<Plain<T>, Reduce<'HList.reduceRight', Plain<T>, F, 'right'>> extends infer Outcome ? Outcome : never;

type Reduce<Name extends string, T extends List, F, From extends Direction> = T extends readonly []
  ? { problem: `${Name}: the tuple is empty` }
  : FromFirst<Name, From extends 'left' ? Variants<T> : Reversed<Variants<T>>, F, From>;

// An empty variant throws. Where a rest element comes first, the walk starts with one of its items or with the suffix.
type FromFirst<Name extends string, V extends List, F, From extends Direction> = V extends readonly [
  infer First,
  ...infer Rest,
]
  ? Steps<Name, Rest, First, F, From, [0]>
  : V extends readonly []
    ? never
    : Steps<Name, V, Parts<V>[1][number], F, From, 0[]> | FromFirst<Name, Parts<V>[2], F, From>;

type Reducer<T extends List> = Binary<Running<Elements<T>>, Elements<T>>;

function reduce(name: string, from: Direction, tuple: List, f: unknown): unknown {
  expectArray(name, 'tuple', tuple);
  if (tuple.length === 0) throw new RangeError(`${name}: the tuple is empty`);
  return runSteps(name, from, tuple, tuple.at(from === 'left' ? 0 : -1), f, 1);
}

/**
 * `foldLeft` with the first element as the initial value. Throws a `RangeError` if there turns out to be none.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.reduceLeft([1, 2, 3], (sum, x) => sum + x); // type: number => 6
 * ```
 */
export function reduceLeft<const T extends List, F extends Reducer<T>>(
  tuple: T,
  f: Refuse<StepsProblem<Reduce<'HList.reduceLeft', Plain<T>, F, 'left'>>> & F,
): ReduceLeft<T, F> {
  return reduce('HList.reduceLeft', 'left', tuple, f) as never;
}

/**
 * `foldRight` with the last element as the initial value. Throws a `RangeError` if there turns out to be none.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.reduceRight(['a', 'b', 'c'], (text, x) => text + x); // type: string => 'cba'
 * ```
 */
export function reduceRight<const T extends List, F extends Reducer<T>>(
  tuple: T,
  f: Refuse<StepsProblem<Reduce<'HList.reduceRight', Plain<T>, F, 'right'>>> & F,
): ReduceRight<T, F> {
  return reduce('HList.reduceRight', 'right', tuple, f) as never;
}
