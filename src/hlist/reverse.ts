import { expectArray } from '../internal/expect.js';
import type { Inferring, List, Parts, Plain, Shaped, Variants } from '../internal/shape.js';

/**
 * The type of `reverse`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Backwards = HList.Reverse<[1, ...string[]]>; // type: [...string[], 1]
 * ```
 */
export type Reverse<T extends List> = Plain<T> extends unknown ? ReverseEach<Plain<T>> : never;

type ReverseEach<T extends List> = T extends unknown ? Shaped<T, Reversed<Variants<T>>> : never;

/** A variant, reversed. */
export type Reversed<V extends List, Done extends List = []> = '7' extends keyof V
  ? V extends Inferring<[infer A, infer B, infer C, infer D, infer E, infer F, infer G, infer H, ...infer Rest]>
    ? Reversed<Rest, [H, G, F, E, D, C, B, A, ...Done]>
    : never
  : V extends readonly [infer A, ...infer Rest]
    ? Reversed<Rest, [A, ...Done]>
    : V extends readonly []
      ? Done
      : Parts<V> extends [unknown, infer Rest extends List, infer Suffix extends List]
        ? Reversed<Suffix, [...Rest, ...Done]>
        : never;

/**
 * The elements in the opposite order.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.reverse([1, 'a', true]); // type: [true, 'a', 1] => [true, 'a', 1]
 * ```
 */
export function reverse<const T extends List>(tuple: T): Reverse<[...T]> {
  expectArray('HList.reverse', 'tuple', tuple);
  return tuple.toReversed() as never;
}
