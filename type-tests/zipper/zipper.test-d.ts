import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as Z from 'motley-ts/zipper';
import type { Zipper } from 'motley-ts/zipper';

type Tree = [1, ['a', [true]], Date];
declare const tree: Tree;
declare const inner: Zipper<Tree, [1, 0]>;

// Starting and reading
assertType(Z.of(tree)).is<Zipper<Tree, []>>();
assertType(Z.of([1, ['a', []]])).is<Zipper<[1, ['a', []]], []>>();
assertType(Z.of([1, ['a']] as const)).is<Zipper<readonly [1, readonly ['a']], []>>();
assertType(Z.get(Z.of(tree))).is<Tree>();
assertType(Z.get(inner)).is<'a'>();

// Moves
assertType(Z.down(Z.of(tree))).is<Zipper<Tree, [0]>>();
assertType(Z.down(Z.of(tree), -1)).is<Zipper<Tree, [2]>>();
assertType(Z.down(Z.of(tree), -3)).is<Zipper<Tree, [0]>>();
assertType(Z.down(Z.right(Z.down(Z.of(tree))))).is<Zipper<Tree, [1, 0]>>();
assertType(Z.get(Z.down(Z.right(inner)))).is<true>();
assertType(Z.left(Z.right(inner))).is<Zipper<Tree, [1, 0]>>();
assertType(Z.up(inner)).is<Zipper<Tree, [1]>>();
assertType(Z.root(inner)).is<Zipper<Tree, []>>();

// Edits
assertType(Z.set(inner, [0, 'b'])).is<Zipper<[1, [[0, 'b'], [true]], Date], [1, 0]>>();
assertType(Z.set(Z.of(tree), 'all')).is<Zipper<'all', []>>();
assertType(Z.modify(inner, (x) => ({ x })).tree).is<[1, [{ x: 'a' }, [true]], Date]>();
assertType(
  Z.get(
    Z.modify(
      inner,
      Poly.on(Is.string, (s) => s.length),
    ),
  ),
).is<number>();
assertType(Z.insertLeft(inner, 0)).is<Zipper<[1, [0, 'a', [true]], Date], [1, 1]>>();
assertType(Z.insertRight(inner, 0)).is<Zipper<[1, ['a', 0, [true]], Date], [1, 0]>>();
assertType(Z.remove(inner)).is<Zipper<[1, [[true]], Date], [1, 0]>>();
assertType(Z.remove(Z.right(inner))).is<Zipper<[1, ['a'], Date], [1, 0]>>();
assertType(Z.remove(Z.down(Z.right(inner)))).is<Zipper<[1, ['a', []], Date], [1, 1]>>();

// An expected type does not stand in for an index that was left out.
// @ts-expect-error the focus is at index 0
export const misled: Zipper<Tree, [2]> = Z.down(Z.of(tree));

type Open<Part> = Z.Down<Zipper<[Part], [0]>>;
type NoLength = Misuse<'Zipper.down: the tuple in focus has no fixed length (path [0])'>;
type Vague = Misuse<'Zipper.up: the type of the zipper does not tell its path'>;
export type Shapes = [
  Expect<Equal<Z.Set<Zipper<readonly [readonly [1]], [0, 0]>, 2>['tree'], readonly [readonly [2]]>>,
  Expect<Equal<Z.Get<Open<[1, 2] | [3, 4]>>, 1 | 3>>,
  Expect<Equal<Z.Remove<Zipper<[1, 2] | [3, 4], [0]>>['tree'], [2] | [4]>>,
  Expect<Equal<Z.Down<Zipper<Tree, []>, 0 | 2>, Zipper<Tree, [0]> | Zipper<Tree, [2]>>>,
  Expect<Equal<Z.Get<Zipper<Tree, [0]> | Zipper<Tree, [2]>>, 1 | Date>>,
  Expect<Equal<Z.Set<Zipper<[number[], 1], [0]>, 0>['tree'], [0, 1]>>,
  Expect<Equal<Open<number[]>, NoLength>>,
  Expect<Equal<Open<[1, 2?]>, NoLength>>,
  Expect<Equal<Open<[1, ...2[]]>, NoLength>>,
  Expect<Equal<Open<[...2[], 1]>, NoLength>>,
  Expect<Equal<Open<[1] | [1, 2]>, NoLength>>,
  Expect<Equal<Open<any>, NoLength>>,
  Expect<Equal<Z.Get<Zipper<Tree>>, unknown>>,
  Expect<Equal<Z.Root<Zipper<Tree>>, Zipper<Tree, []>>>,
  Expect<Equal<Z.Up<Zipper<Tree>>, Vague>>,
  Expect<Equal<Z.Up<Zipper<Tree, [0 | 1]>>, Vague>>,
  Expect<Equal<Z.Up<Zipper<Tree, [0] | [1, 0]>>, Vague>>,
  Expect<Equal<[Z.Get<any>, Z.Down<any>, Z.Up<any>, Z.Root<any>, Z.Remove<any>], [any, any, any, any, any]>>,
  Expect<Equal<[Z.Get<never>, Z.Down<never>, Z.Left<never>, Z.Set<never, 1>], [never, never, never, never]>>,
];
