// Finding and replacing the part of a tree at a path, in types and at run time.
import type { UpdatedAt } from '../hlist/offers.js';
import type { Copies } from '../internal/count.js';
import { expectArray, expectObject } from '../internal/expect.js';
import type { Misuse } from '../internal/misuse.js';
import type { List } from '../internal/shape.js';

export type Indices = readonly number[];

export type Focus<Tree, Path> = Path extends readonly [infer Index, ...infer Rest]
  ? Focus<Index extends keyof Tree ? Tree[Index] : unknown, Rest>
  : Path extends readonly []
    ? Tree
    : unknown;

export type Put<Tree, Path, Item> = Path extends readonly [infer Index extends number, ...infer Rest]
  ? Tree extends List
    ? UpdatedAt<Tree, Index, Put<Tree[Index], Rest, Item>>
    : unknown
  : Item;

export type Next<Index extends number> = Extract<[...Copies<Index>, unknown]['length'], number>;
export type Previous<Index extends number> = Copies<Index> extends [unknown, ...infer Rest] ? Rest['length'] : never;

/** A `Misuse` that names the path, at which the operation `Name` is not possible. */
export type Stuck<
  Name extends string,
  Cause extends string,
  Path,
> = Misuse<`${Name}: ${Cause} (path [${Joined<Path>}])`>;

type Joined<Path> = Path extends readonly [infer Index extends number, ...infer Rest]
  ? Rest extends []
    ? `${Index}`
    : `${Index}, ${Joined<Rest>}`
  : '';

/** The error that `Stuck` stands for. */
export function stuck(name: string, cause: string, path: Indices): RangeError {
  return new RangeError(`${name}: ${cause} (path [${path.join(', ')}])`);
}

interface Place {
  /** The tuples on the way to the focus, from the root down. */
  readonly ancestors: readonly List[];
  readonly path: Indices;
  readonly focus: unknown;
}

/** Follows the path of a zipper, and refuses what is no zipper. */
export function locate(name: string, zipper: unknown): Place {
  expectObject(name, 'zipper', zipper);
  const { tree, path } = zipper as { tree?: unknown; path?: Indices };
  expectArray(name, 'zipper.path', path);
  const ancestors: List[] = [];
  let focus = tree;
  for (const index of path) {
    if (!Array.isArray(focus) || !Number.isInteger(index) || index < 0 || index >= focus.length) {
      throw stuck(name, `the tree has no part at step ${ancestors.length}`, path);
    }
    ancestors.push(focus);
    focus = focus[index];
  }
  return { ancestors, path, focus };
}

/** The tuple that holds the focus, as a place of its own, and the index of the focus in it. */
export function parentOf(name: string, zipper: unknown): Place & { readonly focus: List; readonly index: number } {
  const { ancestors, path } = locate(name, zipper);
  const [focus, index] = [ancestors.at(-1), path.at(-1)];
  if (focus === undefined || index === undefined) throw stuck(name, 'the focus is the root', path);
  return { ancestors: ancestors.slice(0, -1), path: path.slice(0, -1), focus, index };
}

/** The tree with another item at the place. It shares everything off the path. */
export function put({ ancestors, path }: Place, item: unknown): unknown {
  return ancestors.reduceRight<unknown>((child, tuple, depth) => tuple.with(path[depth]!, child), item);
}
