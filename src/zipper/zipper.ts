import { expectArray } from '../internal/expect.js';
import type { Inline } from '../internal/inline.js';
import type { List } from '../internal/shape.js';
import { type Focus, locate } from './place.js';

/**
 * A nested tuple and a place in it. Each index of the path is a step down from the root.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * const second: Zipper.Zipper<[1, 'a'], [1]> = Zipper.down(Zipper.of([1, 'a']), 1);
 * second; // => { tree: [1, 'a'], path: [1] }
 * ```
 */
export interface Zipper<Tree = unknown, Path extends readonly number[] = readonly number[]> {
  /** The whole tree, with every edit so far. */
  readonly tree: Tree;
  readonly path: Readonly<Path>;
}

/**
 * A zipper with the whole tuple in focus.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * Zipper.of([1, ['a']]); // type: Zipper.Zipper<[1, ['a']], []> => { tree: [1, ['a']], path: [] }
 * ```
 */
export function of<Tree extends List & Inline>(tree: Tree): Zipper<Tree, []> {
  expectArray('Zipper.of', 'tree', tree);
  return { tree, path: [] };
}

/**
 * The type of `get`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type Focus = Zipper.Get<Zipper.Zipper<[1, ['a']], [1, 0]>>; // type: 'a'
 * ```
 */
export type Get<Z extends Zipper> = 0 extends 1 & Z ? any : Z extends unknown ? Focus<Z['tree'], Z['path']> : never;

/**
 * The part in focus.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * Zipper.get(Zipper.down(Zipper.of([1, 'a']), 1)); // type: 'a' => 'a'
 * ```
 */
export function get<Z extends Zipper>(zipper: Z): Get<Z> {
  return locate('Zipper.get', zipper).focus as never;
}
