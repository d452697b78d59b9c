import { type Copies, expectCount, type IsHuge, type IsWide, type PositiveProblem } from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { Refuse, Refused } from '../internal/misuse.js';
import type { List, Plain, Shaped, Variants } from '../internal/shape.js';
import type { CutAfter } from './cut.js';

/**
 * The type of `windows`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Neighbours = HList.Windows<[1, 2, 3], 2>; // type: [[1, 2], [2, 3]]
 * type Steps = HList.Windows<number[], 2>; // type: [number, number][]
 * ```
 */
export type Windows<T extends List, Size extends number, Step extends number = 1> = [Plain<T>, Size, Step] extends [
  unknown,
  unknown,
  unknown,
]
  ? WindowsEach<Plain<T>, Size, Step>
  : never;

type WindowsEach<T extends List, Size extends number, Step extends number> = T extends unknown
  ? [SizeProblem<Size> | StepProblem<Step>] extends [never]
    ? Shaped<T, Windowed<Variants<T>, Size, Step>>
    : Refused<SizeProblem<Size> | StepProblem<Step>>
  : never;

type SizeProblem<Size extends number> = PositiveProblem<'HList.windows', Size, 'size', 'makes no window'>;
type StepProblem<Step extends number> = PositiveProblem<'HList.windows', Step, 'step', 'never moves on'>;

type Windowed<V extends List, Size extends number, Step extends number> = Size extends unknown
  ? Step extends unknown
    ? V extends readonly []
      ? []
      : true extends IsWide<Size> | IsHuge<Size>
        ? [V[number], ...V[number][]][]
        : true extends IsWide<Step> | IsHuge<Step> | ('200' extends keyof V ? true : false)
          ? Copies<Size, V[number]>[]
          : Slid<V, Size, Step, []> extends infer Found extends List
            ? Found
            : never
    : never
  : never;

// Windows that lie within the fixed front of the tuple are exact. After a rest element, only their size is known.
type Slid<V extends List, Size extends number, Step extends number, Done extends List> = V extends readonly [
  ...Copies<Size>,
  ...unknown[],
]
  ? CutAfter<V, Step>[1] extends infer Rest extends List
    ? Slid<Rest, Size, Step, [...Done, [...CutAfter<V, Size>[0]]]>
    : never
  : number extends V['length']
    ? [...Done, ...Copies<Size, V[number]>[]]
    : Done;

/**
 * Every run of `size` neighbours, each `step` elements after the one before. No window is short: elements that are left
 * over at the end are in none.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.windows([1, 'a', true], 2); // type: [[1, 'a'], ['a', true]] => [[1, 'a'], ['a', true]]
 * HList.windows([1, 2, 3, 4, 5], 2, 2); // type: [[1, 2], [3, 4]] => [[1, 2], [3, 4]]
 * ```
 */
export function windows<const T extends List, const Size extends number>(
  tuple: T,
  size: Refuse<SizeProblem<Size>> & Size,
): Windows<[...T], Size>;
export function windows<const T extends List, const Size extends number, const Step extends number>(
  tuple: T,
  size: Refuse<SizeProblem<Size>> & Size,
  step: Refuse<StepProblem<Step>> & Step,
): Windows<[...T], Size, Step>;
export function windows(tuple: List, size: number, step = 1): unknown {
  expectArray('HList.windows', 'tuple', tuple);
  expectCount('HList.windows', size, 'size');
  expectCount('HList.windows', step, 'step');
  if (size === 0) throw new RangeError('HList.windows: size 0 makes no window');
  if (step === 0) throw new RangeError('HList.windows: step 0 never moves on');
  const found: unknown[] = [];
  for (let start = 0; start + size <= tuple.length; start += step) found.push(tuple.slice(start, start + size));
  return found;
}
