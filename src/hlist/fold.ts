import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { Inferring, List, Plain, Shaped, Variants } from '../internal/shape.js';
import type { Accumulator, Binary, Repeatable, Result } from '../poly/offers.js';
import type { Reversed } from './reverse.js';
import type { Elements } from './sides.js';
import { type Direction, type Final, runSteps, type Seed, type Steps, type StepsProblem } from './steps.js';

/**
 * The type of `foldLeft`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Nested = HList.FoldLeft<[1, 2], null, <A, X>(acc: A, x: X) => [A, X]>; // type: [[null, 1], 2]
 * ```
 */
export type FoldLeft<T extends List, Initial, F> =
  Final<Plain<T>, FoldWalk<'HList.foldLeft', Variants<Plain<T>>, Initial, F, 'left'>> extends infer Outcome
    ? Outcome
    : never;

/**
 * The type of `foldRight`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Nested = HList.FoldRight<[1, 2], null, <A, X>(acc: A, x: X) => [A, X]>; // type: [[null, 2], 1]
 * ```
 */
export type FoldRight<T extends List, Initial, F> =
  Final<Plain<T>, FoldWalk<'HList.foldRight', Reversed<Variants<Plain<T>>>, Initial, F, 'right'>> extends infer Outcome
    ? Outcome
    : never;

/**
 * The type of `scanLeft`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Trail = HList.ScanLeft<[1, 2], null, <X>(acc: unknown, x: X) => X[]>; // type: [null, 1[], 2[]]
 * ```
 */
export type ScanLeft<T extends List, Initial, F> =
  ScanLeftEach<Plain<T>, Initial, F> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<ScanLeftEach<Plain<T>, Initial, F>>>;

/**
 * The type of `scanRight`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Trail = HList.ScanRight<[1, 2], null, <X>(acc: unknown, x: X) => X[]>; // type: [1[], 2[], null]
 * ```
 */
export type ScanRight<T extends List, Initial, F> =
  ScanRightEach<Plain<T>, Initial, F> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<ScanRightEach<Plain<T>, Initial, F>>>;

type Folder<Initial, T extends List> = Binary<Accumulator<Initial>, Elements<T>>;

// A function that accepts all its own results needs no check at each step, so a long tuple can go eight at a time.
type FoldWalk<Name extends string, V extends List, Initial, F, From extends Direction> = V extends unknown
  ? ['7' extends keyof V ? (number extends V['length'] ? false : Repeatable<F, Initial, V[number]>) : false] extends [
      true,
    ]
    ? Unchecked<F, V, Initial>
    : Steps<Name, V, Initial, F, From>
  : never;

type Unchecked<F, V, Acc> = '7' extends keyof V
  ? V extends Inferring<[infer A, infer B, infer C, infer D, infer E, infer G, infer H, infer I, ...infer Rest]>
    ? Unchecked<F, Rest, Four<F, Four<F, Acc, A, B, C, D>, E, G, H, I>>
    : never
  : V extends readonly [infer A, ...infer Rest]
    ? Unchecked<F, Rest, Result<F, [Acc, A]>>
    : { last: Acc };

type Four<F, Acc, A, B, C, D> = Step<F, Step<F, Step<F, Step<F, Acc, A>, B>, C>, D>;
type Step<F, Acc, Next> = Result<F, [Acc, Next]>;

type LeftWalk<Name extends string, T extends List, Initial, F> = Steps<Name, Variants<Plain<T>>, Initial, F, 'left'>;
type RightWalk<Name extends string, T extends List, Initial, F> = Steps<
  Name,
  Reversed<Variants<Plain<T>>>,
  Initial,
  F,
  'right'
>;

type ScanLeftEach<T extends List, Initial, F> = T extends unknown
  ? LeftWalk<'HList.scanLeft', T, Initial, F> extends infer End
    ? Shaped<T, Trail<End>, StepsProblem<End>>
    : never
  : never;

type ScanRightEach<T extends List, Initial, F> = T extends unknown
  ? RightWalk<'HList.scanRight', T, Initial, F> extends infer End
    ? Shaped<T, Reversed<Trail<End>>, StepsProblem<End>>
    : never
  : never;

type Trail<End> = End extends { all: infer All extends List } ? All : never;

function scan(name: string, from: Direction, tuple: List, initial: unknown, f: unknown): unknown[] {
  const trail = [initial];
  runSteps(name, from, tuple, initial, f, 0, (accumulator) => trail.push(accumulator));
  return trail;
}

/**
 * Combines the elements from the first to the last. The function gets `(accumulator, element)`, and the accumulator
 * may change its type at each step.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.foldLeft([1, 'a'], '', (text, x) => text + x); // type: string => '1a'
 * ```
 */
export function foldLeft<const T extends List, Initial, F extends Folder<Initial, T>>(
  tuple: T,
  initial: Seed<Initial>,
  f: Refuse<StepsProblem<FoldWalk<'HList.foldLeft', Variants<Plain<T>>, Initial, F, 'left'>>> & F,
): FoldLeft<T, Initial, F> {
  return runSteps('HList.foldLeft', 'left', tuple, initial, f) as never;
}

/**
 * Combines the elements from the last to the first. The function gets `(accumulator, element)`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.foldRight([1, 'a'], '', (text, x) => text + x); // type: string => 'a1'
 * ```
 */
export function foldRight<const T extends List, Initial, F extends Folder<Initial, T>>(
  tuple: T,
  initial: Seed<Initial>,
  f: Refuse<StepsProblem<FoldWalk<'HList.foldRight', Reversed<Variants<Plain<T>>>, Initial, F, 'right'>>> & F,
): FoldRight<T, Initial, F> {
  return runSteps('HList.foldRight', 'right', tuple, initial, f) as never;
}

/**
 * Every accumulator of `foldLeft`, starting with the initial value.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.scanLeft([1, 2], 0, (sum, x) => sum + x); // type: [number, number, number] => [0, 1, 3]
 * ```
 */
export function scanLeft<const T extends List, Initial, F extends Folder<Initial, T>>(
  tuple: T,
  initial: Seed<Initial>,
  f: Refuse<StepsProblem<LeftWalk<'HList.scanLeft', T, Initial, F>>> & F,
): ScanLeft<[...T], Initial, F> {
  return scan('HList.scanLeft', 'left', tuple, initial, f) as never;
}

/**
 * Every accumulator of `foldRight`, ending with the initial value.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.scanRight([1, 2], 0, (sum, x) => sum + x); // type: [number, number, number] => [3, 2, 0]
 * ```
 */
export function scanRight<const T extends List, Initial, F extends Folder<Initial, T>>(
  tuple: T,
  initial: Seed<Initial>,
  f: Refuse<StepsProblem<RightWalk<'HList.scanRight', T, Initial, F>>> & F,
): ScanRight<[...T], Initial, F> {
  return scan('HList.scanRight', 'right', tuple, initial, f).reverse() as never;
}
