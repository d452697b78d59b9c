import { type IsWide, positionOf } from '../internal/count.js';
import { expectArray } from '../internal/expect.js';
import type { ProblemOf, Refuse, Refused } from '../internal/misuse.js';
import type { Checked, Element, List, Plain, Shaped, Variants } from '../internal/shape.js';
import { caller, type CallProblem, type Each, type Result, type Unary, type Whole } from '../poly/offers.js';
import type { At, ElementAt } from './at.js';
import type { Edit } from './patch.js';

/**
 * The type of `updatedAt`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Changed = HList.UpdatedAt<[1, 2, 3], 1, 'a'>; // type: [1, 'a', 3]
 * ```
 */
export type UpdatedAt<T extends List, Index extends number, Item> = [Plain<T>, Index] extends [unknown, unknown]
  ? Replaced<'HList.updatedAt', Plain<T>, Index, Item>
  : never;

/**
 * The type of `updateAtWith`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Changed = HList.UpdateAtWith<[1, 2], 0, <T>(x: T) => T[]>; // type: [1[], 2]
 * ```
 */
export type UpdateAtWith<T extends List, Index extends number, F> =
  UpdateEach<Plain<T>, Index, F> extends infer Outcome extends List
    ? Outcome
    : Refused<ProblemOf<UpdateEach<Plain<T>, Index, F>>>;

type Replaced<Name extends string, T extends List, Index extends number, Item> = T extends unknown
  ? IsWide<Index> extends true
    ? Shaped<T, AnyReplaced<Variants<T>, Item>>
    : Edit<Name, T, Index, [Item], 1, false>
  : never;

type AnyReplaced<V extends List, Item> = { [K in keyof V]: V[K] | Item };

type UpdateEach<T extends List, Index extends number, F> = T extends unknown
  ? Index extends unknown
    ? [ProblemOf<Replaced<'HList.updateAtWith', T, Index, 0>>] extends [never]
      ? Checked<
          T,
          Replaced<'HList.updateAtWith', T, Index, Result<F, [BoxedAt<T, Index>]>>,
          CallProblem<
            'HList.updateAtWith',
            IsWide<Index> extends true ? 'an element' : `position ${Index}`,
            F,
            [BoxedAt<T, Index>]
          >
        >
      : Replaced<'HList.updateAtWith', T, Index, 0>
    : never
  : never;

// The elements are boxed to tell one that is `undefined` from none.
type BoxedAt<T extends List, Index extends number> = Index extends unknown
  ? Extract<ElementAt<BoxedEach<Variants<T>>, Index>, List>[0]
  : never;
type BoxedEach<V extends List> = { [K in keyof V]: [V[K]] };

/**
 * Replaces the element at an index by an item of any type. Throws a `RangeError` if there is none.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.updatedAt([1, 2, 3], 1, 'a'); // type: [1, 'a', 3] => [1, 'a', 3]
 * ```
 */
export function updatedAt<const T extends List, const Index extends number, const Item>(
  tuple: T,
  index: Refuse<ProblemOf<UpdatedAt<[...T], Index, Item>>> & Index,
  item: Item,
): UpdatedAt<[...T], Index, Item> {
  expectArray('HList.updatedAt', 'tuple', tuple);
  return tuple.with(positionOf('HList.updatedAt', index, tuple.length), item) as never;
}

/**
 * Replaces the element at an index by what the function makes of it. Throws a `RangeError` if there is none.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.updateAtWith([1, 'ab'], 1, (s) => s.length); // type: [1, number] => [1, 2]
 * ```
 */
export function updateAtWith<
  const T extends List,
  const Index extends number,
  F extends Unary<Each<Slots<Plain<T>, Index>, Argument<T, Index>>>,
>(
  tuple: T,
  index: Refuse<ProblemOf<Replaced<'HList.updateAtWith', Plain<[...T]>, Index, 0>>> & Index,
  f: Refuse<ProblemOf<UpdateAtWith<[...T], Index, F>>> & F,
): UpdateAtWith<[...T], Index, F> {
  expectArray('HList.updateAtWith', 'tuple', tuple);
  const call = caller('HList.updateAtWith', f);
  const position = positionOf('HList.updateAtWith', index, tuple.length);
  return tuple.with(position, call(position, tuple[position])) as never;
}

type Slots<T extends List, Index extends number> = T extends unknown
  ? Index extends unknown
    ? [BoxedAt<T, Index>] extends [never]
      ? never
      : Whole<BoxedAt<T, Index>>
    : never
  : never;

// An index out of range is one error: the function should not add another about its parameter.
type Argument<T extends List, Index extends number> = [Extract<At<T, Index>, Element<T>>] extends [never]
  ? any
  : Extract<At<T, Index>, Element<T>>;
