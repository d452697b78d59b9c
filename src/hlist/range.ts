import type { LessThan } from 'type-fest';
import { type Copies, expectInteger, type IsHuge, type IsWide } from '../internal/count.js';
import type { Refuse, Refused } from '../internal/misuse.js';
import type { List } from '../internal/shape.js';
import type { CutAfter, CutAt } from './cut.js';
import type { Reversed } from './reverse.js';

/**
 * The type of `range`. It is `number[]` unless both bounds are literals from -999 to 9,999.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Quarters = HList.Range<1, 5>; // type: [1, 2, 3, 4]
 * ```
 */
export type Range<Start extends number, End extends number> = [Start, End] extends [unknown, unknown]
  ? RangeEach<Start, End> extends infer Numbers extends number[]
    ? Numbers
    : Refused<EndsProblem<Start, End>>
  : never;

type RangeEach<Start extends number, End extends number> = [EndsProblem<Start, End>] extends [never]
  ? Start extends unknown
    ? End extends unknown
      ? true extends IsWide<Start | End> | IsHuge<Start> | IsHuge<End>
        ? number[]
        : [...NumbersBetween<Start, End>]
      : never
    : never
  : false;

type NumbersBetween<Start extends number, End extends number> = `${Start}` extends `-${infer Depth extends number}`
  ? `${End}` extends `-${string}`
    ? CutAt<Negatives<Start, Depth>, End>[0]
    : [...Negatives<Start, Depth>, ...Numbered<Copies<End>, ''>]
  : CutAfter<Numbered<Copies<End>, ''>, Start>[1];

// From `Start` up to -1.
type Negatives<Start, Depth extends number> =
  Numbered<Copies<Depth>, '-'> extends [unknown, ...infer Falling] ? [Start, ...Reversed<Falling>] : never;

type Numbered<T extends List, Sign extends string> = {
  [K in keyof T]: `${Sign}${K & string}` extends `${infer N extends number}` ? N : never;
};

type EndsProblem<Start extends number, End extends number> = [Fraction<'start', Start> | Fraction<'end', End>] extends [
  never,
]
  ? Backwards<Start, End>
  : Fraction<'start', Start> | Fraction<'end', End>;

type Fraction<Noun extends string, N extends number> = N extends unknown
  ? IsWide<N> extends true
    ? never
    : `${N}` extends `${bigint}`
      ? never
      : `HList.range: ${Noun} ${N} is not an integer`
  : never;

type Backwards<Start extends number, End extends number> = Start extends unknown
  ? End extends unknown
    ? true extends IsWide<Start | End> | IsHuge<Start> | IsHuge<End>
      ? never
      : LessThan<End, Start> extends true
        ? `HList.range: end ${End} is before the start (${Start})`
        : never
    : never
  : never;

/**
 * The integers from `start` up to, but without, `end`. An end that turns out to be before the start gives `[]`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.range(-1, 2); // type: [-1, 0, 1] => [-1, 0, 1]
 * ```
 */
export function range<const Start extends number, const End extends number>(
  start: Start,
  end: Refuse<EndsProblem<Start, End>> & End,
): Range<Start, End> {
  expectInteger('HList.range', 'start', start);
  expectInteger('HList.range', 'end', end);
  if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end) || end - start >= 2 ** 32) {
    throw new RangeError(`HList.range: no array can hold the integers from ${start} to ${end as number}`);
  }
  const numbers: number[] = [];
  for (let offset = 0; offset < end - start; offset++) numbers.push(start + offset);
  return numbers as never;
}
