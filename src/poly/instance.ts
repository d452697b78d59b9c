// Sets the type parameters of a generic function, as `typeof f<number>` does for a value.
//
// The language has no such operator for a type, but it follows from two of its rules:
// 1. A union of two generic functions has one signature, if their type parameters have the same constraints. That
//    signature has the type parameters of the overloaded member, and the parameters and results of both.
// 2. `infer` reads a generic signature with each type parameter set to its constraint.
// So `F` is united with a `Setter`, whose constraints pass for those of `F` under rule 1 and are the wanted types under
// rule 2. The setter takes nothing and returns `never`, so what `infer` reads is all from `F`.
/* oxlint-disable no-unused-vars -- A setter's type parameters appear only in their own constraints. */
import type { Indexed } from '../internal/shape.js';

/**
 * The result of `F` with its type parameters set to `Types`. `Bounds` must be their constraints.
 *
 * `ResultAt<<T extends object>(x: T) => T[], [object], [Date]>` is `Date[]`.
 */
export type ResultAt<F, Bounds extends Indexed, Types extends Indexed> =
  United<F, Setter<Bounds, Types, never>> extends Returning<infer Result, infer _> ? Result : never;

/** The same for one type parameter, at less cost. */
export type ResultAtOne<F, Bound, Type> =
  United<F, Setter1<Bound, Type>> extends Returning<infer Result, infer _> ? Result : never;

/**
 * The same for its parameters: `[x: Date]`. It is `false` if `Bounds` are not the constraints of `F`. `Types` may be
 * `infer` variables, if `Variables` is their union.
 */
export type ParamsAt<F, Bounds extends Indexed, Types extends Indexed, Variables = never> =
  United<F, Setter<Bounds, Types, Variables>> extends Taking<infer Params>
    ? unknown extends Params
      ? false
      : Params
    : never;

/** The parameters of a call that suits every member of a union of functions. */
export type CommonParams<Functions> = United<Functions, never> extends Taking<infer Params> ? Params : never;

/** Stands for the second of two constraints where it mentions the first type parameter: `keyof T`, or `T` itself. */
export interface Dependent<How extends 'keyof' | 'subtype' = 'keyof' | 'subtype'> {
  readonly dependsOnFirst: How;
}

/** The second constraint, for this first type. */
export type BoundAfter<First, Bound> = [Bound] extends [Dependent<infer How>]
  ? [How] extends ['keyof']
    ? keyof First
    : [How] extends ['subtype']
      ? First
      : Bound
  : Bound;

// `infer` would take a bare union apart and read each member alone.
type United<A, B> = NoInfer<A | B> & Undivided;
type Undivided = { readonly whole?: never };

// These infer and then become `unknown`, which spares the compiler a comparison of the signatures. The result may be
// a type parameter of the user's, so a spare variable tells when inference is over.
type Returning<Result, Open> = Open extends unknown ? unknown : () => Result;
export type Reading<Params extends readonly unknown[], Result> = [Params] extends [unknown]
  ? unknown
  : (...args: Params) => Result;
export type Receiving<This> = [This] extends [unknown] ? unknown : (this: This) => unknown;
type Taking<Params> = [Params] extends [unknown] ? unknown : (...args: Params & unknown[]) => unknown;

// While `Open` depends on the setter's own type parameter, this simplifies to `Bound`. Rule 2 replaces that parameter
// inside its constraint too. `Open` then becomes `string`, which swallows the key, and the type is `Type`.
type Disguised<Open extends PropertyKey, Bound, Type> = {
  [K in 'bound' | Open]: K extends 'bound' ? Bound : Type;
}['bound'];

// One type parameter is replaced by `any`. One of several is replaced by its type, which may be an `infer` variable.
type Settled<P, Variables> = { is: P } extends { is: Variables } ? string : string;

type Setter<B extends Indexed, T extends Indexed, V> = B['length'] extends 1
  ? Setter1<B[0], T[0]>
  : Setters<B, T, V>[B['length']];

// The first overload is there only to make two.
interface Setter1<Bound, Type> {
  (): never;
  <P extends Disguised<keyof P, Bound, Type>>(): never;
}

interface Setters<B extends Indexed, T extends Indexed, V> {
  2: {
    (): never;
    <
      P extends Disguised<Settled<P, V>, B[0], T[0]>,
      Q extends Disguised<Settled<Q, V>, BoundAfter<P, B[1]>, T[1]>,
    >(): never;
  };
  3: {
    (): never;
    <
      P extends Disguised<Settled<P, V>, B[0], T[0]>,
      Q extends Disguised<Settled<Q, V>, B[1], T[1]>,
      R extends Disguised<Settled<R, V>, B[2], T[2]>,
    >(): never;
  };
  4: {
    (): never;
    <
      P extends Disguised<Settled<P, V>, B[0], T[0]>,
      Q extends Disguised<Settled<Q, V>, B[1], T[1]>,
      R extends Disguised<Settled<R, V>, B[2], T[2]>,
      S extends Disguised<Settled<S, V>, B[3], T[3]>,
    >(): never;
  };
  5: {
    (): never;
    <
      P extends Disguised<Settled<P, V>, B[0], T[0]>,
      Q extends Disguised<Settled<Q, V>, B[1], T[1]>,
      R extends Disguised<Settled<R, V>, B[2], T[2]>,
      S extends Disguised<Settled<S, V>, B[3], T[3]>,
      U extends Disguised<Settled<U, V>, B[4], T[4]>,
    >(): never;
  };
  6: {
    (): never;
    <
      P extends Disguised<Settled<P, V>, B[0], T[0]>,
      Q extends Disguised<Settled<Q, V>, B[1], T[1]>,
      R extends Disguised<Settled<R, V>, B[2], T[2]>,
      S extends Disguised<Settled<S, V>, B[3], T[3]>,
      U extends Disguised<Settled<U, V>, B[4], T[4]>,
      W extends Disguised<Settled<W, V>, B[5], T[5]>,
    >(): never;
  };
}
