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
// While a type parameter of the user's leaves this unresolved, it counts as `never`.
export type Uninferred<Result> = [Meant<Result[]>] extends [infer Known]
  ? Known extends [unknown]
    ? Known
    : never
  : never;

type Meant<Results> = (Free & Promise<Free>)[] extends Results
  ? (First & Promise<First>)[] extends Results
    ? false
    : Free[] extends Results
      ? [unknown]
      : [Promise<unknown>]
  : false;
