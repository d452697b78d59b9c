import type { Indexed, List } from '../internal/shape.js';
import type { ParamsAt } from './instance.js';

/** The type parameters of `F` for these arguments, or `false`: `[Date, …]` for `<T>(xs: T[]) => T` and `[Date[]]`. */
// They are set to `infer` variables, so the compiler's own inference finds them.
export type Inferred<F, Bounds extends Indexed, Args extends List> =
  Args extends Pattern<
    F,
    Bounds,
    [infer A extends Bounds[0], infer B extends Bounds[1], infer C extends Bounds[2], infer D extends Bounds[3]]
  >
    ? Args extends AtLeast<ParamsAt<F, Bounds, [A, B, C, D]>>
      ? [A, B, C, D]
      : false
    : false;

// The parameters for as long as the variables are open, and then `unknown`.
type Pattern<F, Bounds extends Indexed, Variables extends List> = [Variables[0]] extends [unknown]
  ? unknown
  : AtLeast<ParamsAt<F, Bounds, Variables, Variables[number]>>;

type AtLeast<Params> = Params extends List ? readonly [...Params, ...unknown[]] : never;
