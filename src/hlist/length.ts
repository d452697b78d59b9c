import { expectArray } from '../internal/expect.js';
import type { List } from '../internal/shape.js';

/**
 * The type of `length`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Count = HList.Length<[1, 2?]>; // type: 1 | 2
 * ```
 */
export type Length<T extends List> = T['length'];

/**
 * The number of elements, as a literal type where it is known.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.length([1, 'a']); // type: 2 => 2
 * ```
 */
export function length<const T extends List>(tuple: T): Length<T> {
  expectArray('HList.length', 'tuple', tuple);
  return tuple.length;
}
