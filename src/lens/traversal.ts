import { expectArray, expectFunction } from '../internal/expect.js';

// Without this, an `Each` could not be told from a traversal of one kind of array.
declare const anyArray: unique symbol;

/**
 * Reads and replaces any number of parts of a value at once. The functions work detached.
 *
 * @example
 * ```ts
 * import { Lens } from 'motley-ts';
 *
 * type Post = { tags: string[] };
 * const tags = Lens.compose(Lens.path<Post>()('tags'), Lens.each<string>()); // type: Lens.Traversal<Post, string>
 * tags.modify({ tags: ['a', 'b'] }, (tag) => `#${tag}`); // => { tags: ['#a', '#b'] }
 * ```
 */
export interface Traversal<in out Source, in out A> {
  /** The parts that are present, in order. */
  readonly getAll: (source: Source) => A[];
  /** Puts the value in the place of every part. */
  readonly set: (source: Source, value: A) => Source;
  /** Replaces every part by what `f` makes of it. */
  readonly modify: (source: Source, f: (value: A) => A) => Source;
}

/**
 * A traversal that starts at any array of `Item`. An update that changes nothing gives the array itself, so a readonly
 * array gives a readonly one.
 *
 * @example
 * ```ts
 * import { Lens } from 'motley-ts';
 *
 * type Line = { qty: number };
 * const quantities = Lens.compose(Lens.each<Line>(), Lens.path<Line>()('qty')); // type: Lens.Each<Line, number>
 * quantities.getAll([{ qty: 1 }, { qty: 2 }]); // => [1, 2]
 * ```
 */
export interface Each<in out Item, in out A> {
  /** The parts that are present, in order. */
  readonly getAll: (source: readonly Item[]) => A[];
  /** Puts the value in the place of every part. */
  readonly set: <Items extends readonly Item[]>(source: Items, value: A) => ArrayAs<Items, Item>;
  /** Replaces every part by what `f` makes of it. */
  readonly modify: <Items extends readonly Item[]>(source: Items, f: (value: A) => A) => ArrayAs<Items, Item>;
  readonly [anyArray]: true;
}

type ArrayAs<Items, Item> = [Items] extends [unknown[]] ? Item[] : readonly Item[];

/** Completes a traversal. Its parts are those that `modify` visits. */
export function traversalOf({ set, modify }: Omit<Traversal<unknown, unknown>, 'getAll'>): Traversal<unknown, unknown> {
  return {
    getAll(source) {
      const parts: unknown[] = [];
      modify(source, (part) => {
        parts.push(part);
        return part;
      });
      return parts;
    },
    set,
    modify(source, f) {
      expectFunction('Lens.modify', 'f', f);
      return modify(source, f);
    },
  };
}

function modifyEach(source: unknown, f: (item: unknown) => unknown): unknown {
  // A path may end at an array that is not there.
  if (source === null || source === undefined) return source;
  expectArray('Lens.each', 'the source', source);
  let copy: unknown[] | undefined;
  source.forEach((before, index) => {
    const after = f(before);
    if (!Object.is(before, after)) (copy ??= source.slice())[index] = after;
  });
  return copy ?? source;
}

/**
 * Every element of an array. Whatever is composed with it is a traversal too.
 *
 * @example
 * ```ts
 * import { Lens } from 'motley-ts';
 *
 * Lens.each<number>().modify([1, 2], (n) => n * 10); // type: number[] => [10, 20]
 * ```
 */
export function each<Item>(): Each<Item, Item> {
  return traversalOf({ set: (source, value) => modifyEach(source, () => value), modify: modifyEach }) as never;
}
