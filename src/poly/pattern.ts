// The cheap way to the result of a call. Most functions only put their arguments into objects and tuples. That pattern
// is found and proved once for all arguments, after which a call costs no more than filling it in.
import type { Hole } from './probe.js';
import type { Validated } from '../internal/validated.js';
import type { Refine } from './refine.js';

/**
 * `[the pattern of F]` if it has one and accepts these one or two arguments, and otherwise `false`. For a whole tuple,
 * pass the union of its elements.
 */
export type PatternFor<F, Args extends readonly unknown[]> =
  PatternOf<F> extends [infer Result, infer Accepted] ? ([Args] extends [Accepted] ? [Result] : false) : false;

// A function with properties is a Poly or has overloads.
type PatternOf<F> = [F, keyof F] extends [(...args: infer Params) => infer Erased, never]
  ? Params extends [infer P]
    ? Unary<F, Params, P, Erased>
    : Params extends [infer P, infer Q]
      ? Binary<F, Params, P, Q, Erased>
      : Params extends []
        ? Unary<F, Params, unknown, Erased>
        : false
  : false;

type Unary<F, Params extends unknown[], P, Erased> =
  Candidate<F, Params, Erased, [P & Hole<0>], [P, P & Hole<0>]> extends [infer Result]
    ? Proved<
        F,
        <A extends P>(a: A) => Fill<Result, A, never>,
        Erased,
        Fill<Result, P, never>,
        [Result, readonly [P, ...unknown[]]]
      >
    : false;

type Binary<F, Params extends unknown[], P, Q, Erased> =
  Candidate<F, Params, Erased, [P & Hole<0>, Q & Hole<1>], [P, P & Hole<0>] | [Q, Q & Hole<1>]> extends [infer Result]
    ? Proved<
        F,
        <A extends P, B extends Q>(a: A, b: B) => Fill<Result, A, B>,
        Erased,
        Fill<Result, P, Q>,
        [Result, readonly [P, Q, ...unknown[]]]
      >
    : false;

// Assignability alone would take a spread, `X & { id: number }`, for `X`. The erased results must be identical too.
type Proved<F, Signature, Erased, Refilled, Found> = [F, Signature] extends [Signature, F]
  ? (<G>() => G extends Erased ? 1 : 2) extends <G>() => G extends Refilled ? 1 : 2
    ? Found
    : false
  : false;

// A result is constant if the erased signature can stand in for the real one. The compiler lets it do so for `T['id']`
// too, which gives itself away by vanishing with `T`, and for a spread that has become `never`, which `any` does not fit. Any other result is tried with holes for arguments.
type Candidate<F, Params extends unknown[], Erased, Holes extends unknown[], Bound extends [unknown, unknown]> = ((
  ...args: Params
) => Erased) extends F
  ? F extends (...args: never[]) => never
    ? false
    : F extends (...args: any[]) => Erased
      ? [Constant<Erased>]
      : false
  : F extends (...args: Holes) => Hole<0>
    ? [Hole<0>]
    : F extends (...args: Holes) => Hole<1>
      ? [Hole<1>]
      : Marked<Refine<Erased, { fn: F; params: Params; args: Holes }, [], Bound>, []> extends infer Result
        ? [Result] extends [Constant<unknown>]
          ? false
          : [Result]
        : never;

interface Constant<Type> extends Hole<'none'> {
  readonly constant: Type;
}

// Wraps each part without a hole, so that filling does not look into it and it keeps its name.
type Marked<Node, Depth extends unknown[]> = 0 extends 1 & Node
  ? Constant<Node>
  : true extends HasHole<Node, Depth>
    ? MarkedMembers<Node, Depth>
    : Constant<Node>;

type MarkedMembers<Node, Depth extends unknown[]> =
  Node extends Hole<infer Position>
    ? Hole<Position>
    : true extends HasHole<Node, Depth>
      ? { [K in keyof Node]: Marked<Node[K], [...Depth, 0]> }
      : Constant<Node>;

type HasHole<Node, Depth extends unknown[]> =
  Node extends Hole<unknown>
    ? true
    : Depth['length'] extends 4
      ? false
      : Node extends Validated<unknown, unknown>
        ? false // Filling it in would lose its name.
        : Node extends readonly unknown[]
          ? { [K in keyof Node]: HasHole<Node[K], [...Depth, 0]> }[number]
          : Node extends Record<string, unknown>
            ? { [K in keyof Node]: HasHole<Node[K], [...Depth, 0]> }[keyof Node]
            : false;

/** The result of a pattern for the arguments `A` and `B`. */
export type Fill<Node, A, B> =
  Node extends Hole<0>
    ? A
    : Node extends Hole<1>
      ? B
      : Node extends Constant<infer Type>
        ? Type
        : { [K in keyof Node]: Fill<Node[K], A, B> };
