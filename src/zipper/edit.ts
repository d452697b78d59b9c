import type { InsertAt, RemoveAt } from '../hlist/offers.js';
import { kindOf } from '../internal/describe.js';
import type { Inline } from '../internal/inline.js';
import type { Misuse, ProblemOf, Refuse } from '../internal/misuse.js';
import {
  type CallProblem,
  type Each,
  partialCaller,
  type Result,
  type Unary,
  Uncovered,
  type Whole,
} from '../poly/offers.js';
import { locate, type Next, parentOf, type Previous, type Put, put } from './place.js';
import type { Exact, FocusIndex, InTuple, ParentPath, Siblings } from './surroundings.js';
import type { Get, Zipper } from './zipper.js';

/**
 * The type of `set`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.Set<Zipper.Zipper<[1, 2], [0]>, 'a'>; // type: Zipper.Zipper<['a', 2], [0]>
 * ```
 */
export type Set<Z extends Zipper, Item> = Z extends unknown ? Exact<'Zipper.set', Z, Replaced<Z, Item>> : never;

// The condition makes a hover show `Zipper` and not this alias.
type Replaced<Z extends Zipper, Item> = Z extends unknown
  ? Zipper<Put<Z['tree'], Z['path'], Item>, [...Z['path']]>
  : never;

/**
 * Replaces the focus by an item of any type.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * const first = Zipper.down(Zipper.of([1, 'a']));
 * Zipper.set(first, [true]).tree; // type: [[true], 'a'] => [[true], 'a']
 * ```
 */
export function set<Z extends Zipper, Item extends Inline>(
  zipper: Refuse<ProblemOf<Set<Z, 0>>> & Z,
  item: Item,
): Set<Z, Item> {
  const place = locate('Zipper.set', zipper);
  return { tree: put(place, item), path: place.path } as never;
}

/**
 * The type of `modify`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.Modify<Zipper.Zipper<[1, 2], [0]>, <T>(x: T) => T[]>; // type: Zipper.Zipper<[1[], 2], [0]>
 * ```
 */
export type Modify<Z extends Zipper, F> = Z extends unknown
  ? Exact<
      'Zipper.modify',
      Z,
      [FocusProblem<Z, F>] extends [never] ? Replaced<Z, Result<F, [Get<Z>]>> : Misuse<FocusProblem<Z, F>>
    >
  : never;

type FocusSide<Z extends Zipper> = Each<Z extends unknown ? Whole<Get<Z>> : never, Get<Z>>;

type FocusProblem<Z extends Zipper, F> = CallProblem<'Zipper.modify', 'the focus', F, [Get<Z>]>;

/**
 * Replaces the focus by what a function of any of the three kinds makes of it.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * const first = Zipper.down(Zipper.of([1, 'a']));
 * Zipper.modify(first, (n) => n.toFixed(1)).tree; // type: [string, 'a'] => ['1.0', 'a']
 * ```
 */
export function modify<Z extends Zipper, F extends Unary<FocusSide<Z>>>(
  zipper: Z,
  f: Refuse<ProblemOf<Modify<Z, F>>> & F,
): Modify<Z, F> {
  const place = locate('Zipper.modify', zipper);
  const result = partialCaller('Zipper.modify', f)(place.focus);
  if (result instanceof Uncovered)
    throw new TypeError(`Zipper.modify: no case covers the focus (${kindOf(place.focus)})`);
  return { tree: put(place, result), path: place.path } as never;
}

/**
 * The type of `insertLeft`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.InsertLeft<Zipper.Zipper<[1, 2], [0]>, 'a'>; // type: Zipper.Zipper<['a', 1, 2], [1]>
 * ```
 */
export type InsertLeft<Z extends Zipper, Item> = Z extends unknown
  ? InTuple<'Zipper.insertLeft', Z, WithSiblings<Z, InsertAt<Siblings<Z>, FocusIndex<Z>, Item>, [Next<FocusIndex<Z>>]>>
  : never;

/**
 * The type of `insertRight`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.InsertRight<Zipper.Zipper<[1, 2], [0]>, 'a'>; // type: Zipper.Zipper<[1, 'a', 2], [0]>
 * ```
 */
export type InsertRight<Z extends Zipper, Item> = Z extends unknown
  ? InTuple<'Zipper.insertRight', Z, WithSiblings<Z, InsertAt<Siblings<Z>, Next<FocusIndex<Z>>, Item>, [FocusIndex<Z>]>>
  : never;

type WithSiblings<Z extends Zipper, Tuple, Below extends number[]> = Z extends unknown
  ? Zipper<Put<Z['tree'], ParentPath<Z>, Tuple>, [...ParentPath<Z>, ...Below]>
  : never;

/**
 * Inserts an item before the focus, which stays on the same element.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * const first = Zipper.down(Zipper.of([1, 'a']));
 * Zipper.insertLeft(first, 0); // => { tree: [0, 1, 'a'], path: [1] }
 * ```
 */
export function insertLeft<Z extends Zipper, Item extends Inline>(
  zipper: Refuse<ProblemOf<InsertLeft<Z, 0>>> & Z,
  item: Item,
): InsertLeft<Z, Item> {
  const parent = parentOf('Zipper.insertLeft', zipper);
  const { focus: siblings, path, index } = parent;
  return { tree: put(parent, siblings.toSpliced(index, 0, item)), path: [...path, index + 1] } as never;
}

/**
 * Inserts an item after the focus, which stays on the same element.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * const first = Zipper.down(Zipper.of([1, 'a']));
 * Zipper.insertRight(first, 2); // => { tree: [1, 2, 'a'], path: [0] }
 * ```
 */
export function insertRight<Z extends Zipper, Item extends Inline>(
  zipper: Refuse<ProblemOf<InsertRight<Z, 0>>> & Z,
  item: Item,
): InsertRight<Z, Item> {
  const parent = parentOf('Zipper.insertRight', zipper);
  const { focus: siblings, path, index } = parent;
  return { tree: put(parent, siblings.toSpliced(index + 1, 0, item)), path: [...path, index] } as never;
}

/**
 * The type of `remove`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.Remove<Zipper.Zipper<[1, 2], [1]>>; // type: Zipper.Zipper<[1], [0]>
 * ```
 */
export type Remove<Z extends Zipper> = Z extends unknown
  ? InTuple<
      'Zipper.remove',
      Z,
      WithSiblings<Z, RemoveAt<Siblings<Z>, FocusIndex<Z>>, Nearest<Siblings<Z>, FocusIndex<Z>>>
    >
  : never;

type Nearest<Tuple, Index extends number> = `${Next<Index>}` extends keyof Tuple
  ? [Index]
  : Index extends 0
    ? []
    : [Previous<Index>];

/**
 * Removes the focus. It moves to the next element, or else to the one before, or else to the tuple that is now empty.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * const first = Zipper.down(Zipper.of([1, 'a']));
 * Zipper.remove(first); // => { tree: ['a'], path: [0] }
 * ```
 */
export function remove<Z extends Zipper>(zipper: Refuse<ProblemOf<Remove<Z>>> & Z): Remove<Z> {
  const parent = parentOf('Zipper.remove', zipper);
  const { focus: siblings, path, index } = parent;
  const others = siblings.toSpliced(index, 1);
  const nearest = others.length === 0 ? [] : [Math.min(index, others.length - 1)];
  return { tree: put(parent, others), path: [...path, ...nearest] } as never;
}
