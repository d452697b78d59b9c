// The result that an arrow is expected to have. `unknown` would do, but where the expected type is not generic, the
// compiler types `x!` by the constraint of `X`. The price is that a call such as `parse<T>(): T` infers its `T` from it.
import type { First } from './marks.js';

declare const free: unique symbol;

interface Free {
  readonly [free]: true;
}

/** Generic, and no demand on the arrow, whose result is not checked against it. */
export type Expected<X> = [X] extends [unknown] ? Free : Free;

/** `[unknown]` or `[Promise<unknown>]` if the result of an arrow was inferred from `Expected`, and otherwise `never`. */
export type Uninferred<Result> =
  | Takes<Result, Free, First, unknown>
  | Takes<Result, Promise<Free>, Promise<First>, Promise<unknown>>;

// While a type parameter of the user's leaves this unresolved, it counts as `never`.
type Takes<Result, Ours, Other, Meant> = [
  Other[] extends Result[] ? false : Ours[] extends Result[] ? true : false,
] extends [infer Known]
  ? Known extends true
    ? [Meant]
    : never
  : never;
