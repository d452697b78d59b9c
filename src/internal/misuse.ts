declare const misuse: unique symbol;

/**
 * What a type operator gives, and what a function asks for, when it is used wrongly. No value has this type, so the
 * compiler reports the call and shows the message.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 * import type { Equal, Expect, Misuse } from 'motley-ts/assert';
 *
 * type Refused = Expect<Equal<HList.Head<[]>, Misuse<'HList.head: the tuple is empty'>>>;
 * ```
 */
export interface Misuse<Message> {
  readonly [misuse]: Message;
}

/**
 * Intersect this with a parameter to refuse the call when `Problem`, a message, is not `never`.
 *
 * The indexed access lets generic wrappers through: the compiler reads an unresolved one as the union of both branches.
 */
export type Refuse<Problem> = ([Problem] extends [never]
  ? { gate: unknown }
  : { gate: Misuse<Spelled<Problem>> })['gate'];

/**
 * The `Misuse` for a problem. While the problem is unresolved this counts as `never`, so generic code can pass the
 * result of one operator on to the next.
 */
export type Refused<Problem> = [Problem] extends [infer Known]
  ? unknown extends Known
    ? never
    : Misuse<Spelled<Known>>
  : never;

// A union of messages without its alias, which an error would show in their place.
type Spelled<Problem> = (Problem extends unknown ? [Problem] : never) extends [infer Message] ? Message : never;

/** The message of any `Misuse` in `Result`, for a function that refuses whatever its type operator refuses. */
export type ProblemOf<Result> = 0 extends 1 & Result ? never : Result extends Misuse<infer Message> ? Message : never;

/** A key as a message shows it. */
export type KeyText<Key> = Key extends string ? `'${Key}'` : Key extends number ? `${Key}` : 'a symbol';
