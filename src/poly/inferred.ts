import type { Indexed, List } from '../internal/shape.js';
import type { BoundAfter, Dependent, ParamsAt, Reading } from './instance.js';

/** The type parameters of `F` for these arguments, or `false`: `[Date, …]` for `<T>(xs: T[]) => T` and `[Date[]]`. */
// They are set to `infer` variables, so the compiler's own inference finds them.
export type Inferred<F, Bounds extends Indexed, Args extends List> =
  Args extends Pattern<
    F,
    Bounds,
    [
      infer A extends Bounds[0],
      infer B extends Independent<Bounds[1]>,
      infer C extends Bounds[2],
      infer D extends Bounds[3],
      infer E extends Bounds[4],
      infer G extends Bounds[5],
    ]
  >
    ? Fitting<F, Bounds, Args, [A, Clamped<B, BoundAfter<A, Bounds[1]>>, C, D, E, G]>
    : false;

// The parameters for as long as the variables are open, and then `unknown`.
type Pattern<F, Bounds extends Indexed, Variables extends List> = [Variables[0]] extends [unknown]
  ? unknown
  : AtLeast<AsDeclared<F, ParamsAt<F, Bounds, Variables, Variables[number]>>>;

type Fitting<F, Bounds extends Indexed, Args, Types extends List> =
  Args extends AtLeast<ParamsAt<F, Bounds, Types>> ? Types : false;

// The parameters of `(...args: [T])` are read as optional, which would take the `undefined` out of `T`.
type AsDeclared<F, Params> =
  F extends Reading<infer Own extends List, infer _> ? (Own extends Required<Own> ? Required<Params> : Params) : never;

type AtLeast<Params> = Params extends List ? readonly [...Params, ...unknown[]] : never;

// A constraint that mentions the first type parameter can be applied only once that is known.
type Independent<Bound> = Bound extends Dependent ? unknown : Bound;
type Clamped<Type, Bound> = [Type] extends [Bound] ? Type : Bound;
