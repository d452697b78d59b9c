import type { Repaired } from './repair.js';
import type { Fill, PatternFor } from './pattern.js';
import type { IsEqual } from 'type-fest';
import type { Binding, Bindings } from './bindings.js';
import type { Refine } from './refine.js';

/** What an ordinary function returns for arguments that it accepts: exact where possible, and otherwise wider. */
export type PlainResult<F, Args extends readonly unknown[]> =
  PatternFor<F, Args> extends [infer Found] ? Fill<Found, Args[0], Args[1]> : Probed<F, Args>;

type Probed<F, Args extends readonly unknown[]> = F extends (...args: infer Params) => infer Erased
  ? IsOverloaded<F, [Params, Erased]> extends true
    ? Checked<F, Args, FirstOverload<Overloads<F>, Args>, unknown>
    : Bindings<Params, Args> extends infer Bound extends Binding
      ? Repaired<F, Args, Checked<F, Args, Refine<Erased, { fn: F; params: Params; args: Args }, [], Bound>, Erased>>
      : never
  : unknown;

type IsOverloaded<F, Last> =
  Overloads<F> extends [infer First, ...unknown[]] ? (IsEqual<First, Last> extends true ? false : true) : false;

// No guess gets out without the compiler's word that the real signature agrees.
type Checked<F, Args extends readonly unknown[], Guess, Wider> = F extends (...args: Args) => Guess
  ? Guess
  : F extends (...args: Args) => Wider
    ? Wider
    : unknown;

type Overloads<F> = F extends {
  (...args: infer P1): infer R1;
  (...args: infer P2): infer R2;
  (...args: infer P3): infer R3;
  (...args: infer P4): infer R4;
  (...args: infer P5): infer R5;
  (...args: infer P6): infer R6;
}
  ? [[P1, R1], [P2, R2], [P3, R3], [P4, R4], [P5, R5], [P6, R6]]
  : [];

type FirstOverload<List, Args extends readonly unknown[]> = List extends [
  [infer Params extends readonly unknown[], infer Result],
  ...infer Rest,
]
  ? ((...args: Params) => unknown) extends (...args: Args) => unknown
    ? Result
    : FirstOverload<Rest, Args>
  : unknown;
