import type { List } from '../internal/shape.js';

/**
 * The type of `of`: the tuple of its arguments.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Row = HList.Of<[1, 'a']>; // type: [1, 'a']
 * ```
 */
export type Of<Items extends List> = Items;

/**
 * Builds a tuple that keeps the literal type of each item.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.of(1, 'a'); // type: [1, 'a'] => [1, 'a']
 * ```
 */
export function of<const Items extends unknown[]>(...items: Items): Items {
  return items;
}
