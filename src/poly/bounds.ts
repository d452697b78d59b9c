// The constraints of a function's type parameters, which `instance.ts` needs and no type can read. They are found by
// trial: each shows in the erased parameters, since erasing sets a type parameter to its constraint.
import type { Indexed } from '../internal/shape.js';
import type { ParamsAt } from './instance.js';
import type { Outputs } from './parts.js';

/** The constraints, or `never`. For `<K extends string, V>(entry: [K, V]) => …` they are `[string, unknown]`. */
export type BoundsOf<F, Params extends readonly unknown[]> =
  Accepted<F, Unconstrained> extends infer Found
    ? [Found] extends [never]
      ? Searched<F, Candidates<Params>>
      : Found
    : never;

type Unconstrained =
  | [unknown]
  | [unknown, unknown]
  | [unknown, unknown, unknown]
  | [unknown, unknown, unknown, unknown];

type Searched<F, One extends [unknown]> = [Accepted<F, One>] extends [never]
  ? Accepted<F, Several<One, One>>
  : Accepted<F, One>;

type Several<A extends [unknown], B extends [unknown]> =
  | (A extends unknown ? (B extends unknown ? [A[0], B[0]] : never) : never)
  | (A extends unknown ? [A[0], unknown, unknown] | [unknown, A[0], unknown] | [unknown, unknown, A[0]] : never);

type Accepted<F, Bounds extends Indexed> = Bounds extends unknown
  ? ParamsAt<F, Bounds, Bounds> extends false
    ? never
    : Bounds
  : never;

// Common constraints, which a rest element or an intersection may hide, and then the parts of the parameters.
type Candidates<Params> = Extract<
  [unknown] | [{}] | [readonly unknown[]] | [unknown[]] | Within<Outputs<Params>, []>,
  [unknown]
>;

type Within<Parts, Depth extends unknown[]> = Parts extends [infer Part]
  ? | Parts
    | [Exclude<Part, null | undefined>]
    | (Depth['length'] extends 2 ? never : Within<Outputs<Part> | ParamList<Part>, [...Depth, 0]>)
  : never;

type ParamList<Part> = Part extends (...args: infer Params) => unknown ? [Params] : never;
