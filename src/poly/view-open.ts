// The view of a parameter whose arguments are not known yet: that of a case, and any in generic code. It restates what
// a subtype may know better, in terms of `X`: the result of a call or a method, and a field that is `unknown`.
//
// A user's declarations may have to spell out this view, or a part of it, so it does not recurse and its pieces are not exported.
import type { Primitive } from 'type-fest';

/** `'open'` if a subtype of `Bound` may know some part better, and otherwise `'none'`. */
export type OpenKind<Bound> = true extends HasOpenPart<Bound> ? 'open' : 'none';

type HasOpenPart<M> = M extends Primitive
  ? false
  : M extends (...args: never) => unknown
    ? IsOpen<M>
    : { [K in keyof M]-?: IsOpen<M[K]> }[keyof M];

type IsOpen<Part> = unknown extends Part
  ? true
  : [Part] extends [(...args: never) => infer Result]
    ? Restated<Result>
    : false;

/**
 * The parameter of an arrow in a case or in generic code. It is `X` once that is known. You need not write it, but your
 * declarations may mention it.
 *
 * @example
 * ```ts
 * import type { Poly } from 'motley-ts';
 *
 * type Known = Poly.View<Date>; // type: Date
 * ```
 */
// `view-merged.ts` says how one type can be `X` for assignability and the view for looking up members.
export type View<X, Self = X> = X extends unknown
  ? [X, true] extends [unknown, infer Known]
    ? Known extends true
      ? [Self, true] extends [unknown, infer Settled]
        ? Settled extends true
          ? Self
          : X extends string | number | bigint | boolean | symbol | null | undefined
            ? X
            : OpenCall<Self, X> & Fields<Self, X, keyof X> & X
        : never
      : X
    : never
  : never;

// Mapped over `keyof M` itself, an array would become an array of fields.
type Fields<X, M, Keys extends keyof M> = { [K in Keys]: Field<X, K, M[K]> };
type Field<X, K, Part> = unknown extends Part ? Later<X, unknown, X[K & keyof X]> : OpenCall<X[K & keyof X], Part>;

// A generic or overloaded function is left as it is, since this signature would come before its own. So is one that may
// return a primitive, which `&&` would lose. While generic code leaves that open, the signature counts.
type OpenCall<Exact, F> = [F] extends [(...args: infer Params) => infer Result]
  ? (<G>() => G extends F ? 1 : 2) extends <G>() => G extends (...args: Params) => Result ? 1 : 2
    ? [Restated<Result>] extends [infer Known]
      ? Known extends false
        ? unknown
        : (...args: Params) => Later<Exact, Result, Returned<Exact, Params, Result>>
      : never
    : unknown
  : unknown;

type Restated<Result> = unknown extends Result ? true : [Result] extends [object] ? true : false;

// A method of a subtype may take less, as `with` of a `1[]` does. Its result is then no promise about ours.
type Returned<F, Params, Wider> = F extends (...args: infer Taken) => infer Result
  ? Params extends [...Taken, ...unknown[]]
    ? Result
    : Wider
  : Wider;

type Later<X, Meanwhile, Then> = [X, true] extends [unknown, infer Known]
  ? Known extends true
    ? Then
    : Meanwhile
  : never;
