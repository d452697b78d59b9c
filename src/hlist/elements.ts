import type { Element, List } from '../internal/shape.js';

/** A tuple of `Item`. To the compiler an optional element is also `undefined`, so `UndefinedProblem` has the last word. */
export type ListOf<Item> = readonly (Item | undefined)[];

export type UndefinedProblem<Name extends string, T extends List> = unknown extends T[number]
  ? never
  : ListOf<readonly [unknown, unknown]> extends T
    ? never // The constraint, which stands in for rows that hold inline functions.
    : undefined extends T[number]
      ? undefined extends Element<T>
        ? `${Name}: an element may be undefined`
        : never
      : never;

/** A key of a mapped tuple as a message shows it. */
export type PlaceText<Key> = Key extends `${number}` ? `position ${Key}` : 'a rest element';

/** Like `Array.prototype.map`, but a hole is an `undefined` element and the result is a plain array. */
export function mapElements(tuple: readonly unknown[], f: (element: unknown, position: number) => unknown): unknown[] {
  const results: unknown[] = [];
  for (let position = 0; position < tuple.length; position++) results.push(f(tuple[position], position));
  return results;
}
