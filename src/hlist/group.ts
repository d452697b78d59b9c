import {
  type Copies,
  type Digit,
  expectCount,
  type IsHuge,
  type IsWide,
  type PositiveProblem,
} from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { Refuse, Refused } from '../internal/misuse.js';
import type { List, Parts, Plain, Shaped, Variants } from '../internal/shape.js';
import type { CutAfter } from './cut.js';

/**
 * The type of `group`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Pairs = HList.Group<[1, 2, 3, 4, 5], 2>; // type: [[1, 2], [3, 4], [5]]
 * ```
 */
export type Group<T extends List, Size extends number> = [Plain<T>, Size] extends [unknown, unknown]
  ? GroupEach<Plain<T>, Size>
  : never;

type GroupEach<T extends List, Size extends number> = T extends unknown
  ? Size extends unknown
    ? [GroupSizeProblem<Size>] extends [never]
      ? (`${Size}` extends '1' ? Singles<Variants<T>> : Groups<Variants<T>, Size, []>) extends infer Found extends List
        ? Shaped<T, Found>
        : never
      : Refused<GroupSizeProblem<Size>>
    : never
  : never;

type GroupSizeProblem<Size extends number> = PositiveProblem<'HList.group', Size, 'count', 'makes no group'>;

type Groups<V extends List, Size extends number, Done extends List> = V extends readonly []
  ? Done
  : true extends IsWide<Size> | IsHuge<Size>
    ? Uncounted<V, Done>
    : FourGroups<V, Size> extends [infer Found extends List, infer Rest extends List]
      ? Groups<Rest, Size, [...Done, ...Found]>
      : V extends readonly [...Copies<Size>, ...unknown[]]
        ? Groups<CutAfter<V, Size>[1], Size, [...Done, CutAfter<V, Size>[0]]>
        : number extends V['length']
          ? Size extends Digit
            ? Parts<V> extends [infer Prefix extends List, infer Rest extends List, infer Suffix extends List]
              ? OpenGroups<Prefix, Rest, Suffix, Size, Done>
              : never
            : Uncounted<V, Done>
          : [...Done, [...V]];

type Singles<V extends List> = { -readonly [K in keyof V]: [V[K]] };

// A prefix too short for a group is followed by the suffix, or by one more item of the rest. Without a prefix there are
// full groups and then a last one: `A[]` in twos is `[] | [...[A, A][], [A] | [A, A]]`.
type OpenGroups<
  Prefix extends List,
  Rest extends List,
  Suffix extends List,
  Size extends number,
  Done extends List,
> = Prefix extends []
  ? Suffix extends [...infer Before, infer End]
    ? LastGroups<Rest[number] | Before[number], End, Size, Done>
    : Done | LastGroups<Rest[number], Rest[number], Size, Done>
  : Groups<[...Prefix, ...Suffix] | [...Prefix, Rest[number], ...Rest, ...Suffix], Size, Done>;

type LastGroups<Item, End, Size extends number, Done extends List> = [
  ...Done,
  ...Copies<Size, Item>[],
  [...Shorter<Copies<Size, Item>>, End],
];

// `[A, A]` gives `[A] | []`.
type Shorter<T> = T extends [unknown, ...infer Rest] ? Rest | Shorter<Rest> : never;

type Uncounted<V extends List, Done extends List> = [...Done, ...[V[number], ...V[number][]][]];

// Four groups a step, so that 2,000 elements stay within the compiler's 1,000 steps.
type FourGroups<V extends List, Size extends number, Found extends List = []> = Found['length'] extends 4
  ? [Found, V]
  : V extends readonly [...Copies<Size>, ...unknown[]]
    ? FourGroups<CutAfter<V, Size>[1], Size, [...Found, CutAfter<V, Size>[0]]>
    : false;

/**
 * Cuts the tuple into groups of `size` elements. The last group is shorter if need be: nothing is dropped.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.group([1, 'a', 2], 2); // type: [[1, 'a'], [2]] => [[1, 'a'], [2]]
 * ```
 */
export function group<const T extends List, const Size extends number>(
  tuple: T,
  size: Refuse<GroupSizeProblem<Size>> & Size,
): Group<[...T], Size> {
  expectArray('HList.group', 'tuple', tuple);
  expectCount('HList.group', size);
  if (size === 0) throw new RangeError('HList.group: count 0 makes no group');
  const groups: unknown[] = [];
  for (let start = 0; start < tuple.length; start += size) groups.push(tuple.slice(start, start + size));
  return groups as never;
}
