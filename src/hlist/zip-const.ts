import { expectArray } from '../internal/expect.js';
import type { List, Plain, Shaped, Variants } from '../internal/shape.js';
import { mapElements } from './elements.js';

/**
 * The type of `zipConst`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Tagged = HList.ZipConst<[1, 2], 'a'>; // type: [[1, 'a'], [2, 'a']]
 * ```
 */
export type ZipConst<T extends List, Item> = Plain<T> extends unknown ? ZipConstEach<Plain<T>, Item> : never;

type ZipConstEach<T extends List, Item> = T extends unknown ? Shaped<T, WithItem<Variants<T>, Item>> : never;

/**
 * The type of `zipWithIndex`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Numbered = HList.ZipWithIndex<['a', ...'b'[]]>; // type: [['a', 0], ...['b', number][]]
 * ```
 */
export type ZipWithIndex<T extends List> = Plain<T> extends unknown ? ZipWithIndexEach<Plain<T>> : never;

type ZipWithIndexEach<T extends List> = T extends unknown ? Shaped<T, WithIndex<Variants<T>>> : never;

type WithItem<V extends List, Item> = { [K in keyof V]: [V[K], Item] };
type WithIndex<V extends List> = { [K in keyof V]: [V[K], K extends `${infer Index extends number}` ? Index : number] };

/**
 * Pairs each element with the same item.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.zipConst([1, 2], 'a'); // type: [[1, 'a'], [2, 'a']] => [[1, 'a'], [2, 'a']]
 * ```
 */
export function zipConst<const T extends List, const Item>(tuple: T, item: Item): ZipConst<[...T], Item> {
  expectArray('HList.zipConst', 'tuple', tuple);
  return mapElements(tuple, (element) => [element, item]) as never;
}

/**
 * Pairs each element with its position.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.zipWithIndex(['a', 'b']); // type: [['a', 0], ['b', 1]] => [['a', 0], ['b', 1]]
 * ```
 */
export function zipWithIndex<const T extends List>(tuple: T): ZipWithIndex<[...T]> {
  expectArray('HList.zipWithIndex', 'tuple', tuple);
  return mapElements(tuple, (element, position) => [element, position]) as never;
}
