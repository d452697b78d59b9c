import type { IsEqual } from 'type-fest';
import type { Binding, Bindings } from './bindings.js';
import type { Refine } from './refine.js';

/** What an ordinary function returns for arguments that it accepts: exact where possible, and otherwise wider. */
export type PlainResult<F, Args extends readonly unknown[]> =
  Signature<F> extends [infer Params extends readonly unknown[], infer Erased, infer Kind]
    ? Kind extends 'overloaded'
      ? Checked<F, Args, FirstOverload<Overloads<F>, Args>, unknown>
      : [Kind, F] extends ['fixed', (...args: Args) => Erased]
        ? Erased
        : Bindings<Params, Args> extends infer Bound extends Binding
          ? Checked<F, Args, Refine<Erased, { fn: F; params: Params; args: Args }, [], Bound>, Erased>
          : never
    : unknown;

// A result is fixed if the erased signature can stand in for the real one. The compiler lets it do so for `T['id']`
// too, which gives itself away by vanishing with `T`.
type Signature<F> = F extends (...args: infer Params) => infer Erased
  ? [
      Params,
      Erased,
      ((...args: Params) => Erased) extends F
        ? F extends (...args: never[]) => never
          ? 'generic'
          : 'fixed'
        : Overloads<F> extends [infer First, ...unknown[]]
          ? IsEqual<First, [Params, Erased]> extends true
            ? 'generic'
            : 'overloaded'
          : 'generic',
    ]
  : 'opaque';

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
