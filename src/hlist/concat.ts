import { expectArray } from '../internal/expect.js';
import type { IsFixed, List, Plain, Shaped, Unstuck, Variants } from '../internal/shape.js';

/**
 * The type of `prepend`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Row = HList.Prepend<[2, 3?], 1>; // type: [1, 2, 3?]
 * ```
 */
export type Prepend<T extends List, Item> = 0[] extends T[]
  ? any
  : // A condition on `T[]` is decided even for a generic tuple, so `[...T]` gives `[Item, ...T]` at once.
    T[] extends unknown[][]
    ? [Item, ...T]
    : T extends unknown[]
      ? [Item, ...T]
      : readonly [Item, ...T];

/**
 * The type of `append`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Row = HList.Append<[1, 2?], 3>; // type: [1, 3] | [1, 2, 3]
 * ```
 */
export type Append<T extends List, Item> = [Joined<Unstuck<T>, [Item]>] extends [infer Found]
  ? Found extends [unknown]
    ? Found[0]
    : Spread<T, [Item]>
  : never;

/**
 * The type of `concat`. It is readonly if `Left` is.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Row = HList.Concat<[1], [2, ...string[]]>; // type: [1, 2, ...string[]]
 * ```
 */
export type Concat<Left extends List, Right extends List> = [Joined<Unstuck<Left>, Unstuck<Right>>] extends [
  infer Found,
]
  ? Found extends [unknown]
    ? Found[0]
    : Spread<Left, Right>
  : never;

// The compiler's own spread is wrong after an optional element, and adds `undefined` to one that follows a rest. So
// after a generic tuple the result stays unresolved, to be exact for the caller. Until then `Found` is `unknown`, and
// the result counts as the spread.
type Joined<Left extends List, Right extends List> = 0[] extends Right[]
  ? [any]
  : Left extends unknown
    ? IsFixed<Left> extends true
      ? [Spread<Left, Right>]
      : Right extends unknown
        ? [Shaped<Plain<Left>, [...Variants<Left>, ...Variants<Plain<Right>>]>]
        : never
    : never;

type Spread<Left extends List, Right extends List> = Left[] extends unknown[][]
  ? [...Left, ...Right]
  : readonly [...Left, ...Right];

/**
 * Adds an item at the front.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.prepend([2, 3], 'a'); // type: ['a', 2, 3] => ['a', 2, 3]
 * ```
 */
export function prepend<const T extends List, const Item>(tuple: T, item: Item): Prepend<[...T], Item> {
  expectArray('HList.prepend', 'tuple', tuple);
  return [item, ...tuple] as never;
}

/**
 * Adds an item at the end.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.append([1, 2], 'a'); // type: [1, 2, 'a'] => [1, 2, 'a']
 * ```
 */
export function append<const T extends List, const Item>(tuple: T, item: Item): Append<[...T], Item> {
  expectArray('HList.append', 'tuple', tuple);
  return [...tuple, item] as never;
}

/**
 * Joins two tuples.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.concat([1], ['a', true]); // type: [1, 'a', true] => [1, 'a', true]
 * ```
 */
export function concat<const Left extends List, const Right extends List>(
  left: Left,
  right: Right,
): Concat<[...Left], [...Right]> {
  expectArray('HList.concat', 'left', left);
  expectArray('HList.concat', 'right', right);
  return [...left, ...right] as never;
}
