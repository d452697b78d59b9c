import { expectInteger, type IndexProblem, type IsWide } from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse } from '../internal/misuse.js';
import type { IsFixed, List, Plain, Shaped, Variants } from '../internal/shape.js';
import type { CutAfter, CutAt, From, Until } from './cut.js';

/**
 * The type of `slice`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Middle = HList.Slice<[1, 2, 3, 4], 1, -1>; // type: [2, 3]
 * ```
 */
export type Slice<T extends List, Start extends number, End extends number | undefined = undefined> = [
  Plain<T>,
  Start,
  End,
] extends [unknown, unknown, unknown]
  ? SliceEach<Plain<T>, Start, End>
  : never;

type SliceEach<T extends List, Start extends number, End> = T extends unknown
  ? Start extends unknown
    ? End extends number
      ? Shaped<T, Between<Variants<T>, Start, End>, RangeProblem<T, Start, End>>
      : Shaped<T, From<Variants<T>, Start>, IndexProblem<'HList.slice', T, Start, true>>
    : never
  : never;

// The second cut must count from an end that the first left in place.
type Between<V extends List, Start extends number, End extends number> = V extends unknown
  ? `${Start}` extends `-${string}`
    ? `${End}` extends `-${string}`
      ? CutAt<CutAt<V, Start>[1], End>[0]
      : CutAfter<CutAt<V, End>[0], CutAt<V, Start>[0]['length']>[1]
    : From<Until<V, End>, Start>
  : never;

type RangeProblem<T extends List, Start extends number, End extends number> =
  | IndexProblem<'HList.slice', T, Start, true>
  | IndexProblem<'HList.slice', T, End, true> extends infer Problem
  ? [Problem, IsFixed<T>, IsWide<Start | End>] extends [never, true, false]
    ? `${CutAt<T, End>[0]['length']}` extends keyof CutAt<T, Start>[0]
      ? `HList.slice: index ${End} is before the start (${Start})`
      : never
    : Problem
  : never;

/**
 * The elements from `start` up to but not including `end`. A negative index counts from the end. Where only run time
 * knows the length, the indices are clamped.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.slice([1, 'a', true, null], 1, -1); // type: ['a', true] => ['a', true]
 * ```
 */
export function slice<const T extends List, const Start extends number>(
  tuple: T,
  start: Refuse<ProblemOf<Slice<[...T], Start>>> & Start,
): Slice<[...T], Start>;
export function slice<const T extends List, const Start extends number, const End extends number | undefined>(
  tuple: T,
  start: Refuse<ProblemOf<Slice<[...T], Start, End>>> & Start,
  end: End,
): Slice<[...T], Start, End>;
export function slice(tuple: List, start: number, end?: number): unknown {
  expectArray('HList.slice', 'tuple', tuple);
  expectInteger('HList.slice', 'index', start);
  if (end !== undefined) expectInteger('HList.slice', 'index', end);
  return tuple.slice(start, end);
}
