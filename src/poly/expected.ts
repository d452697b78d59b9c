// The result that an arrow is expected to have. `unknown` would do, but where the expected type is not generic, the
// compiler types `x!` by the constraint of `X`. The price is that a call such as `parse<T>(): T` infers its `T` from it.
import type { First } from './marks.js';

declare const free: unique symbol;

// Awaited, it is `unknown`. So an async arrow expects nothing, and `get<T = Json>(): Promise<T>` falls back on its default.
interface Free {
  readonly [free]: true;
  then(onValue: (value: unknown) => void): void;
}

/** Generic, and no demand on the arrow, whose result is not checked against it. */
export type Expected<X> = ([X] extends [unknown] ? typeof free : typeof free) | Free;

/** Whether the result of an arrow was inferred from `Expected`. */
export type Uninferred<Result> = IsFree<Result[]>;

type IsFree<Results> = Free[] extends Results ? (First[] extends Results ? false : true) : false;
