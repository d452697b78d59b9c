declare const domain: unique symbol;

/**
 * Extend this to declare a type function for `Poly.typed`. Write `result` in terms of `this['arg']` and, for a zip or a
 * fold, `this['second']`. The type parameters restrict what the function accepts.
 *
 * @example
 * ```ts
 * import type { Poly } from 'motley-ts';
 *
 * interface Upper extends Poly.Fn<string> {
 *   result: Uppercase<this['arg']>;
 * }
 * ```
 */
export interface Fn<Arg = unknown, Second = unknown> {
  // Arguments arrive by intersection under other names, or these would read `Arg & Given`.
  readonly arg: this extends { '~arg': infer Given extends Arg } ? Given : Arg;
  readonly second: this extends { '~second': infer Given extends Second } ? Given : Second;
  readonly result: unknown;
  readonly [domain]: [Arg, Second];
}

export interface AnyFn {
  readonly result: unknown;
  readonly [domain]: [unknown, unknown];
}

type ResultFor<Declared extends AnyFn, Arg, Second> = (Declared & { '~arg': Arg; '~second': Second })['result'];

/** The declared result for these arguments. */
export type Applied<Declared, Args extends readonly unknown[]> = Declared extends AnyFn
  ? ResultFor<Declared, Args[0], Args[1]>
  : never;

/** A function type that accepts what the declaration does. */
export type AcceptedBy<Declared> = Declared extends { readonly [domain]: [infer Arg, infer Second] }
  ? undefined extends Second
    ? (arg: Arg, second?: Second) => unknown
    : (arg: Arg, second: Second) => unknown
  : never;

/** A function that gives the declared result for every argument. */
export type Implementation<Declared extends AnyFn> = <
  Arg extends Declared[typeof domain][0],
  Second extends Declared[typeof domain][1],
>(
  arg: Arg,
  second: Second,
) => ResultFor<Declared, Arg, Second>;
