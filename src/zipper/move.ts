import type { Drop } from '../hlist/offers.js';
import { expectInteger, type IndexProblem, type IsWide } from '../internal/count.js';
import { kindOf } from '../internal/describe.js';
import type { KindText } from '../internal/kind-text.js';
import type { ProblemOf, Refuse } from '../internal/misuse.js';
import type { IsFixed, List } from '../internal/shape.js';
import { type Focus, type Indices, locate, type Next, parentOf, type Previous, type Stuck, stuck } from './place.js';
import type { Exact, FocusIndex, InTuple, ParentPath, Siblings } from './surroundings.js';
import type { Zipper } from './zipper.js';

/**
 * The type of `down`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.Down<Zipper.Zipper<[1, 2], []>, -1>; // type: Zipper.Zipper<[1, 2], [1]>
 * ```
 */
export type Down<Z extends Zipper, Index extends number = 0> = Z extends unknown
  ? Exact<'Zipper.down', Z, Into<Z['tree'], Z['path'], Focus<Z['tree'], Z['path']>, Index>>
  : never;

type Into<Tree, Path extends Indices, Part, Index extends number> = [Part] extends [List]
  ? OneLength<Part> extends true
    ? Index extends unknown
      ? IsWide<Index> extends true
        ? Stuck<'Zipper.down', 'the index is not a literal', Path>
        : [IndexProblem<'', Part, Index>] extends [never]
          ? Zipper<
              Tree,
              [...Path, `${Index}` extends `-${infer Back extends number}` ? Drop<Part, Back>['length'] : Index]
            >
          : Stuck<'Zipper.down', `no index ${Index} in a tuple of ${Part['length']}`, Path>
      : never
    : Stuck<'Zipper.down', 'the tuple in focus has no fixed length', Path>
  : Stuck<'Zipper.down', `expected a tuple in focus, got ${KindText<Part>}`, Path>;

type OneLength<T extends List, Lengths = T['length']> = T extends unknown
  ? [Lengths] extends [T['length']]
    ? IsFixed<T>
    : false
  : never;

/**
 * Moves into the tuple in focus, to its first element or to the one at an index. A negative index counts from the end.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * Zipper.get(Zipper.down(Zipper.of([1, 'a', true]), -1)); // type: true => true
 * ```
 */
export function down<Z extends Zipper, const Index extends number = 0>(
  zipper: Refuse<ProblemOf<Down<Z, Index>>> & Z,
  // Overloads would lose the type as a step of `pipe`, and an optional parameter would let `undefined` pass for an index.
  ...index: [] | [index: Index]
): Down<Z, NoInfer<Index>>;
export function down(zipper: Zipper, index = 0): Zipper {
  const { focus, path } = locate('Zipper.down', zipper);
  expectInteger('Zipper.down', 'index', index);
  if (!Array.isArray(focus)) throw stuck('Zipper.down', `expected a tuple in focus, got ${kindOf(focus)}`, path);
  if (index < -focus.length || index >= focus.length) {
    throw stuck('Zipper.down', `no index ${index} in a tuple of ${focus.length}`, path);
  }
  return { tree: zipper.tree, path: [...path, index < 0 ? index + focus.length : Math.abs(index)] };
}

/**
 * The type of `up`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.Up<Zipper.Zipper<[1, [2]], [1, 0]>>; // type: Zipper.Zipper<[1, [2]], [1]>
 * ```
 */
export type Up<Z extends Zipper> = Z extends unknown
  ? InTuple<'Zipper.up', Z, Zipper<Z['tree'], ParentPath<Z>>>
  : never;

/**
 * Moves to the tuple that holds the focus.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * Zipper.get(Zipper.up(Zipper.down(Zipper.of([1, 'a'])))); // => [1, 'a']
 * ```
 */
export function up<Z extends Zipper>(zipper: Refuse<ProblemOf<Up<Z>>> & Z): Up<Z> {
  const { path } = parentOf('Zipper.up', zipper);
  return { tree: zipper.tree, path } as never;
}

/**
 * The type of `left`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.Left<Zipper.Zipper<[1, 2], [1]>>; // type: Zipper.Zipper<[1, 2], [0]>
 * ```
 */
export type Left<Z extends Zipper> = Z extends unknown
  ? InTuple<'Zipper.left', Z, Beside<'left', Z, FocusIndex<Z> extends 0 ? -1 : Previous<FocusIndex<Z>>>>
  : never;

/**
 * The type of `right`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.Right<Zipper.Zipper<[1, 2], [0]>>; // type: Zipper.Zipper<[1, 2], [1]>
 * ```
 */
export type Right<Z extends Zipper> = Z extends unknown
  ? InTuple<'Zipper.right', Z, Beside<'right', Z, Next<FocusIndex<Z>>>>
  : never;

type Beside<Side extends string, Z extends Zipper, Index extends number> = `${Index}` extends keyof Siblings<Z>
  ? Zipper<Z['tree'], [...ParentPath<Z>, Index]>
  : Stuck<`Zipper.${Side}`, `nothing to the ${Side}`, Z['path']>;

function beside(side: 'left' | 'right', zipper: Zipper): Zipper {
  const name = `Zipper.${side}`;
  const { focus: siblings, path, index } = parentOf(name, zipper);
  const target = side === 'left' ? index - 1 : index + 1;
  if (target < 0 || target === siblings.length) throw stuck(name, `nothing to the ${side}`, zipper.path);
  return { tree: zipper.tree, path: [...path, target] };
}

/**
 * Moves to the element before the focus.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * Zipper.get(Zipper.left(Zipper.down(Zipper.of([1, 'a']), 1))); // type: 1 => 1
 * ```
 */
export function left<Z extends Zipper>(zipper: Refuse<ProblemOf<Left<Z>>> & Z): Left<Z> {
  return beside('left', zipper) as never;
}

/**
 * Moves to the element after the focus.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * Zipper.get(Zipper.right(Zipper.down(Zipper.of([1, 'a'])))); // type: 'a' => 'a'
 * ```
 */
export function right<Z extends Zipper>(zipper: Refuse<ProblemOf<Right<Z>>> & Z): Right<Z> {
  return beside('right', zipper) as never;
}

/**
 * The type of `root`.
 *
 * @example
 * ```ts
 * import type { Zipper } from 'motley-ts';
 *
 * type After = Zipper.Root<Zipper.Zipper<[1, [2]], [1, 0]>>; // type: Zipper.Zipper<[1, [2]], []>
 * ```
 */
export type Root<Z extends Zipper> = 0 extends 1 & Z ? any : Z extends unknown ? Zipper<Z['tree'], []> : never;

/**
 * Moves to the whole tree.
 *
 * @example
 * ```ts
 * import { Zipper } from 'motley-ts';
 *
 * Zipper.root(Zipper.down(Zipper.down(Zipper.of([[1]])))); // => { tree: [[1]], path: [] }
 * ```
 */
export function root<Z extends Zipper>(zipper: Z): Root<Z> {
  locate('Zipper.root', zipper);
  return { tree: zipper.tree, path: [] } as never;
}
