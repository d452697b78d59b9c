// Every edit at an index is a patch: take out some elements there, and put others in.
import {
  type Copies,
  type CountInProblem,
  type CountProblem,
  expectCount,
  type IndexProblem,
  positionOf,
} from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse } from '../internal/misuse.js';
import type { Inferring, IsFixed, List, Plain, Shaped, Variants } from '../internal/shape.js';
import type { CutAfter, CutAt } from './cut.js';

/**
 * The type of `patch`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Patched = HList.Patch<[1, 2, 3], 1, ['a', 'b'], 1>; // type: [1, 'a', 'b', 3]
 * ```
 */
export type Patch<T extends List, Index extends number, Items extends List, Count extends number> = [
  Plain<T>,
  Index,
  Plain<Items>,
  Count,
] extends [unknown, unknown, unknown, unknown]
  ? Edit<'HList.patch', Plain<T>, Index, Inserted<Plain<Items>>, Count, true>
  : never;

type Inserted<Items extends List> = 0 extends 1 & Items ? unknown[] : Variants<Items>;

/**
 * The type of `insertAt`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Longer = HList.InsertAt<[1, 3], 1, 2>; // type: [1, 2, 3]
 * ```
 */
export type InsertAt<T extends List, Index extends number, Item> = [Plain<T>, Index] extends [unknown, unknown]
  ? Edit<'HList.insertAt', Plain<T>, Index, [Item], 0, true>
  : never;

/**
 * The type of `removeAt`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Shorter = HList.RemoveAt<[1, 2, 3], -1>; // type: [1, 2]
 * ```
 */
export type RemoveAt<T extends List, Index extends number> = [Plain<T>, Index] extends [unknown, unknown]
  ? Edit<'HList.removeAt', Plain<T>, Index, [], 1, false>
  : never;

/** Replaces `Count` elements at an index. `Past` admits the index of the gap after the last element. */
export type Edit<
  Name extends string,
  T extends List,
  Index extends number,
  Items extends List,
  Count extends number,
  Past,
> = T extends unknown
  ? Index extends unknown
    ? Count extends unknown
      ? Direct<[...T], Index, Items, Count> extends infer Done extends List
        ? Shaped<T, Done>
        : Shaped<T, Edited<Variants<T>, Index, Items, Count, Past>, EditProblem<Name, T, Index, Count, Past>>
      : never
    : never
  : never;

// The common case, an edit inside a fixed tuple, takes two inferences. The first finds nothing if the tuple is too short.
type Direct<
  T extends List,
  Index extends number,
  Items extends List,
  Count extends number,
> = `${Index | Count}` extends keyof T
  ? IsFixed<T> extends true
    ? T extends Inferring<[...Copies<Index>, ...Copies<Count>, ...infer Back]>
      ? unknown[] extends Back
        ? false
        : T extends Inferring<[...infer Front, ...Copies<Count>, ...Back]>
          ? [...Front, ...Items, ...Back]
          : never
      : never
    : false
  : false;

type Edited<V extends List, Index extends number, Items extends List, Count extends number, Past> = V extends unknown
  ? Allows<V, Index, Count, Past> extends true
    ? [...CutAt<V, Index>[0], ...Items, ...CutAfter<CutAt<V, Index>[1], Count>[1]]
    : never
  : never;

// A variant that is too short throws, so it adds nothing to the result.
type Allows<V extends List, Index extends number, Count extends number, Past> = V extends unknown
  ? [IndexProblem<'', V, Index, Past> | CountInProblem<'', CutAt<V, Index>[1], Count>] extends [never]
    ? true
    : false
  : never;

type EditProblem<Name extends string, T extends List, Index extends number, Count extends number, Past> =
  true extends Allows<Variants<T>, Index, Count, Past>
    ? never
    : [IndexProblem<Name, Required<T>, Index, Past>] extends [never]
      ? [CountProblem<Name, Count>] extends [never]
        ? `${Name}: count ${Count} at index ${Index} is out of range (length ${Required<T>['length']})`
        : CountProblem<Name, Count>
      : IndexProblem<Name, Required<T>, Index, Past>;

/**
 * Replaces `count` elements, starting at an index, by the items. Throws a `RangeError` if they are not all there.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.patch([1, 2, 3], 1, ['a', 'b'], 1); // type: [1, 'a', 'b', 3] => [1, 'a', 'b', 3]
 * ```
 */
export function patch<
  const T extends List,
  const Index extends number,
  const Items extends List,
  const Count extends number,
>(
  tuple: T,
  index: Refuse<ProblemOf<Patch<[...T], Index, Items, Count>>> & Index,
  items: Items,
  count: Count,
): Patch<[...T], Index, Items, Count> {
  expectArray('HList.patch', 'tuple', tuple);
  expectArray('HList.patch', 'items', items);
  expectCount('HList.patch', count);
  const start = positionOf('HList.patch', index, tuple.length, true);
  if (start + count > tuple.length) {
    throw new RangeError(`HList.patch: count ${count} at index ${index} is out of range (length ${tuple.length})`);
  }
  return [...tuple.slice(0, start), ...items, ...tuple.slice(start + count)] as never;
}

/**
 * Inserts an item before the element at an index, or at the end if the index is the length.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.insertAt([1, 3], 1, 'a'); // type: [1, 'a', 3] => [1, 'a', 3]
 * ```
 */
export function insertAt<const T extends List, const Index extends number, const Item>(
  tuple: T,
  index: Refuse<ProblemOf<InsertAt<[...T], Index, Item>>> & Index,
  item: Item,
): InsertAt<[...T], Index, Item> {
  expectArray('HList.insertAt', 'tuple', tuple);
  return tuple.toSpliced(positionOf('HList.insertAt', index, tuple.length, true), 0, item) as never;
}

/**
 * Removes the element at an index. Throws a `RangeError` if there is none.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.removeAt([1, 'a', true], 1); // type: [1, true] => [1, true]
 * ```
 */
export function removeAt<const T extends List, const Index extends number>(
  tuple: T,
  index: Refuse<ProblemOf<RemoveAt<[...T], Index>>> & Index,
): RemoveAt<[...T], Index> {
  expectArray('HList.removeAt', 'tuple', tuple);
  return tuple.toSpliced(positionOf('HList.removeAt', index, tuple.length), 1) as never;
}
