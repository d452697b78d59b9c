import type { IsUnion } from 'type-fest';
import { expectArray } from '../internal/expect.js';
import type { Checked, IsFixed, List, Plain, Variants } from '../internal/shape.js';
import type { IsLiteral, IsSameValue, IsUnit } from './unit.js';

/**
 * The type of `indexOf`: every position at which the item may first be found, and `-1` if it may be absent.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Second = HList.IndexOf<['a', 'b'], 'b'>; // type: 1
 * type Unsure = HList.IndexOf<[string, 0, 'b'], 'b'>; // type: 0 | 2
 * ```
 */
export type IndexOf<T extends List, Item> =
  Checked<Plain<T>, Positions<Variants<Plain<T>>, Item>, never> extends infer Found extends number ? Found : never;

/**
 * The type of `includes`. It is `boolean` where only run time can tell.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Yes = HList.Includes<['a', 'b'], 'b'>; // type: true
 * type Unsure = HList.Includes<['a', 'b'], string>; // type: boolean
 * ```
 */
export type Includes<T extends List, Item> =
  Checked<Plain<T>, IsFound<IndexOf<T, Item>>, never> extends infer Found extends boolean ? Found : never;

type IsFound<Position> = Position extends -1 ? false : number extends Position ? boolean : true;

type Positions<V extends List, Item> = V extends unknown
  ? Item extends unknown
    ? FirstOf<{ [K in keyof V]: Mark<K, IsSameValue<V[K], Item>> }[number]>
    : never
  : never;

// A position that may hold the item, and whether it must. Past a rest element, `Key` is `number`.
type Mark<Key, Same> = true extends Same
  ? Key extends `${number}`
    ? { key: Key; sure: false extends Same ? never : Key }
    : { key: number; sure: never }
  : never;

type FirstOf<Marks> = [Marks] extends [{ key: unknown; sure: unknown }]
  ? [Marks['sure']] extends [never]
    ? AsNumber<Marks['key']> | -1
    : AsNumber<Exclude<Marks['key'], number> & KeysThrough<Marks['sure'], [0]>>
  : never;

type AsNumber<Key> = Key extends `${infer Position extends number}` ? Position : number;

// The keys from '0' through the least of `Keys`, eight a step while none of those is near.
type KeysThrough<Keys, Seen extends List> = [Keys & keyof Seen] extends [never]
  ? KeysThrough<Keys, [Keys & keyof [...Seen, ...Eight]] extends [never] ? [...Seen, ...Eight] : [...Seen, 0]>
  : keyof Seen;

type Eight = [0, 0, 0, 0, 0, 0, 0, 0];

// A `false` answer rules out an element's type only if the element is always there and has no other value.
type Narrowing<T extends List, Item> = [IsUnion<T>, IsFixed<T>, { [K in keyof T]: IsLiteral<T[K]> }[number]] extends [
  false,
  true,
  true,
]
  ? boolean extends Includes<T, Item>
    ? unknown
    : never
  : never;

// Literals are compared by value, since the intersection of an enum's member and its value may be `never`.
type Found<Element, Item> = Item extends unknown
  ? IsUnit<Item> extends true
    ? true extends IsSameValue<Element, Item>
      ? Item
      : never
    : Item & Element
  : never;

/**
 * The position of the first element that is the item, or `-1`. It compares as `includes` does, so it finds `NaN`.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.indexOf(['low', 'high'], 'high'); // type: 1 => 1
 * ```
 */
export function indexOf<const T extends List, const Item>(tuple: T, item: Item): IndexOf<T, Item> {
  expectArray('HList.indexOf', 'tuple', tuple);
  return tuple.findIndex((element) => element === item || Object.is(element, item)) as never;
}

/**
 * Whether an element is the item, which may be of any type. A tuple of literals narrows the item.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.includes([1, 'a'], 'a'); // type: true => true
 *
 * const method: string = 'GET';
 * if (HList.includes(['GET', 'HEAD'], method)) {
 *   method; // type: 'GET' | 'HEAD'
 * }
 * ```
 */
export function includes<const T extends List, const Item>(
  tuple: T & Narrowing<T, Item>,
  item: Item,
): item is Item & Found<T[number], Item>;
export function includes<const T extends List, const Item>(tuple: T, item: Item): Includes<T, Item>;
export function includes(tuple: List, item: unknown): boolean {
  expectArray('HList.includes', 'tuple', tuple);
  return tuple.includes(item);
}
