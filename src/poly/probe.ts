// Asks the compiler about one place in the result of a call. It cannot tell what a generic function returns, but it can
// tell whether the result fits a given type, and to do so it instantiates the real signature.
import type { Validated } from '../internal/validated.js';

/** A call under examination. */
export interface Site {
  readonly fn: unknown;
  /** The parameters with their type parameters erased. */
  readonly params: readonly unknown[];
  readonly args: readonly unknown[];
}

/** The way from a place out to the whole result, innermost step first. */
export type Path = readonly (readonly [kind: keyof Around<never, never>, detail?: unknown])[];

/** Whether the result of the call fits `Guess` at that place. */
export type Fits<At extends Site, Way extends Path, Guess> = At['fn'] extends (...args: At['args']) => Wrap<Way, Guess>
  ? true
  : false;

/** Whether the place fits anything, as `any` does and a type parameter that no argument decides. No guess means anything there. */
export type IsFree<Fn, Params extends readonly unknown[], Way extends Path> = Fn extends (
  ...args: Params
) => Wrap<Way, Hole<'unrelated'>>
  ? true
  : false;

declare const hole: unique symbol;

/** A mark that no real type has. Put on an argument, it shows where that argument ends up in the result. */
export interface Hole<Position> {
  readonly [hole]: Position;
}

type Wrap<Way, Guess> = Way extends readonly []
  ? Guess
  : Way extends readonly [infer Step extends Path[number], ...infer Outer]
    ? Wrap<Outer, Around<Guess, Step[1]>[Step[0]]>
    : Guess;

// For each kind of step, a type that says nothing except that `Guess` is found there.
interface Around<Guess, Detail> {
  key: { readonly [K in Detail & PropertyKey]: Guess };
  optionalKey: { readonly [K in Detail & PropertyKey]?: Guess };
  element: Detail extends unknown[] ? Guess[] : readonly Guess[];
  member: Guess | Detail;
  promise: Promise<Guess>;
  set: ReadonlySet<Guess>;
  mapKey: ReadonlyMap<Guess, unknown>;
  mapValue: ReadonlyMap<unknown, Guess>;
  valid: Validated<Guess, unknown>;
  invalid: Validated<unknown, Guess>;
  result: (...args: never) => Guess;
  parameter: Detail extends readonly [infer Params extends readonly unknown[], infer Index]
    ? (...args: OnlyAt<Params, Index, Guess>) => unknown
    : never;
}

type OnlyAt<Params extends readonly unknown[], Index, Guess> = { [K in keyof Params]: K extends Index ? Guess : never };
