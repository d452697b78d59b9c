// Takes apart the intersection that the compiler makes of a spread, and lays one side over the other.
import type { Identical } from '../internal/identical.js';
import type { MarkKey } from './marks.js';

/** The intersection `Node` without its member `M`. */
// Inference drops the member of an intersection that the pattern names.
export type Rest<Node, M> = Node extends M & (infer Others) ? Others : never;

/** Whether `M` is the first member of the intersection `Node`. */
// A union keeps one of two intersections only if their members are in the same order.
export type Leads<Node, M> = Identical<Node | (M & Rest<Node, M>), Node>;

/** The type of `{ ...a, ...b }`. */
export type Spread<A, B> = EitherOrder<A, B, true>;

/** The keys of both. Unless `A` is known to be `Overwritten` by `B`, a key that both have may hold either value. */
export type EitherOrder<A, B, Overwritten, Shape = Outline<A> & Outline<B>> = Flat<{
  -readonly [K in keyof Shape]: [Overwritten, IsRequired<B, K>] extends [true, true]
    ? HeldAt<B, K>
    : string extends K
      ? A[keyof A] | B[keyof B]
      : HeldAt<A, K> | HeldAt<B, K>;
}>;

type Outline<T> = { [K in keyof T as Exclude<K, MarkKey>]: unknown };
type IsRequired<T, K extends PropertyKey> = string extends K ? false : T extends Record<K, unknown> ? true : false;
// As in the language's own spread, an optional key is taken to be absent or to hold its stated type.
type HeldAt<T, K> = K extends keyof T ? Required<T>[K] : never;

/** An intersection as one object type. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;
