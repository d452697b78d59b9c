// The constraints of a function's type parameters, which `instance.ts` needs and no type can read. They are found by
// trial: each shows in the erased parameters, since erasing sets a type parameter to its constraint.
import type { Identical } from '../internal/identical.js';
import type { Indexed } from '../internal/shape.js';
import type { Dependent, ParamsAt } from './instance.js';
import type { First, Second } from './marks.js';
import type { Outputs } from './parts.js';

/** The constraints, or `never`. For `<K extends string, V>(entry: [K, V]) => …` they are `[string, unknown]`. */
export type BoundsOf<F, Params extends readonly unknown[]> = Searched<F, Candidates<Params>, Rounds>;

// The likely and cheap lists come first. `First` and `Second` stand for any candidate.
type Rounds = [
  Unconstrained,
  [First],
  [First, Second] | [First, Dependent<'keyof'>] | [First, Dependent<'subtype'>],
  OneConstrained<Exclude<Unconstrained, [unknown] | [unknown, unknown]>>,
  [First, Second, unknown] | [First, unknown, Second] | [unknown, First, Second],
];

type Unconstrained =
  | [unknown]
  | [unknown, unknown]
  | [unknown, unknown, unknown]
  | [unknown, unknown, unknown, unknown]
  | [unknown, unknown, unknown, unknown, unknown]
  | [unknown, unknown, unknown, unknown, unknown, unknown];

type OneConstrained<Bounds> = Bounds extends unknown[]
  ? { [At in keyof Bounds]: { [K in keyof Bounds]: K extends At ? First : unknown } }[number]
  : never;

type Searched<F, All extends [unknown], Left> = Left extends [infer Lists, ...infer Later]
  ? Accepted<F, WithCandidate<WithCandidate<Lists, First, All>, Second, All>> extends infer Found
    ? [Found] extends [never]
      ? Searched<F, All, Later>
      : Found
    : never
  : never;

// One list for each candidate in the place of the mark.
type WithCandidate<Bounds, Mark, Candidate> = Bounds extends unknown[]
  ? true extends { [K in keyof Bounds]: Identical<Bounds[K], Mark> }[number]
    ? Candidate extends [infer Bound]
      ? { [K in keyof Bounds]: Identical<Bounds[K], Mark> extends true ? Bound : Bounds[K] }
      : never
    : Bounds
  : never;

type Accepted<F, Bounds> = Bounds extends Indexed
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
