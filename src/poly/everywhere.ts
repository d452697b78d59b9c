import type { Inline } from '../internal/inline.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import type { PartialProblem, Result } from './call.js';
import { partialCaller, Uncovered } from './caller.js';
import type { Any, Unary } from './shapes.js';
import type { CaseProblem, RewrittenTree } from './tree-types.js';
import { walk } from './tree.js';

// The function is offered every node, including any that the type of the tree does not mention.
type NodeProblem<Name extends string, F> = PartialProblem<Name, 'every node', F, [unknown]>;

type Problem<Tree, F> = [NodeProblem<'Poly.everywhere', F>] extends [never]
  ? Function extends F
    ? never
    : CaseProblem<Tree, F>
  : NodeProblem<'Poly.everywhere', F>;

/**
 * The result of `everywhere`. A recursive type stays as it is if `F` keeps the type of every place in it. If not, the
 * places where it recurs become `unknown`.
 *
 * @example
 * ```ts
 * import { Is, Poly } from 'motley-ts';
 *
 * const text = Poly.on(Is.number, (n) => n.toFixed(1));
 * type Texts = Poly.Everywhere<{ a: number; b: [boolean, number] }, typeof text>; // type: { a: string; b: [boolean, string] }
 * ```
 */
// The `infer` hides `Tree` from inference by the expected result, which on TypeScript 5.9 widens an inline tree.
export type Everywhere<Tree, F> = [Problem<Tree, F>] extends [never]
  ? RewrittenTree<Tree, F> extends infer New
    ? New
    : never
  : Misuse<Problem<Tree, F>>;

/**
 * Rewrites a tree from the leaves up, applying `f` at every node that it covers. It looks inside arrays, plain objects,
 * case classes, sets and the values of maps. Any other object with a method, even a plain one, is a leaf. Parts in which
 * nothing changes are shared, and an array in which something does becomes a plain array. A cycle is a `TypeError`, and
 * so is an instance of a class with no methods, whose type cannot be told from a record's.
 *
 * Give an object that has methods a type that shows them: typed as `{ n: number }`, it is still a leaf.
 *
 * @example
 * ```ts
 * import { Is, Poly } from 'motley-ts';
 *
 * const order = { id: 7, lines: [{ name: ' pen ', qty: 2 }] };
 * Poly.everywhere(order, Poly.on(Is.string, (s) => s.trim())); // => { id: 7, lines: [{ name: 'pen', qty: 2 }] }
 * ```
 */
export function everywhere<Tree extends Inline, F extends Unary<Any<unknown>>>(
  tree: Tree,
  f: Refuse<Problem<Tree, F>> & F,
): Everywhere<Tree, F>;
export function everywhere(tree: unknown, f: unknown): unknown {
  const rewrite = partialCaller('Poly.everywhere', f);
  const leave = (node: unknown): unknown => {
    const result = rewrite(node);
    return result instanceof Uncovered ? node : result;
  };
  return walk('Poly.everywhere', tree, () => {}, leave);
}

/**
 * The result of `everything`: a list of whatever `F` can return.
 *
 * @example
 * ```ts
 * import { Is, Poly } from 'motley-ts';
 *
 * const length = Poly.on(Is.string, (s) => s.length);
 * type Lengths = Poly.Everything<typeof length>; // type: number[]
 * ```
 */
export type Everything<F> = [NodeProblem<'Poly.everything', F>] extends [never]
  ? Result<F, [unknown]>[]
  : Misuse<NodeProblem<'Poly.everything', F>>;

/**
 * Queries a tree: the results of `f` for every node that it covers, each parent before its children. It visits the same
 * nodes as `everywhere`.
 *
 * @example
 * ```ts
 * import { Is, Poly } from 'motley-ts';
 *
 * const order = { id: 7, lines: [{ name: 'pen', qty: 2 }] };
 * Poly.everything(order, Poly.on(Is.number, (n) => n)); // type: number[] => [7, 2]
 * ```
 */
export function everything<F extends Unary<Any<unknown>>>(
  tree: unknown,
  f: Refuse<NodeProblem<'Poly.everything', F>> & F,
): Everything<F>;
export function everything(tree: unknown, f: unknown): unknown {
  const query = partialCaller('Poly.everything', f);
  const found: unknown[] = [];
  const enter = (node: unknown): void => {
    const result = query(node);
    if (!(result instanceof Uncovered)) found.push(result);
  };
  walk('Poly.everything', tree, enter, (node) => node);
  return found;
}
