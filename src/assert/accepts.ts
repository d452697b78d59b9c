import type { IsAny, IsNever } from 'type-fest';
import type { Signatures } from './inside.js';

/**
 * Whether the plain call `f(...args)` compiles. It follows generic signatures and up to ten overloads. Every member of a
 * union of functions, or of argument lists, must do.
 *
 * @example
 * ```ts
 * import type { Accepts, Expect, Not } from 'motley-ts/assert';
 *
 * type Yes = Expect<Accepts<typeof parseInt, [string, number]>>;
 * type No = Expect<Not<Accepts<typeof parseInt, [number]>>>;
 * ```
 */
export type Accepts<F, Args extends readonly unknown[]> = true extends IsNever<F> | IsNever<Args>
  ? false
  : IsAny<F> extends true
    ? true
    : false extends (Args extends unknown ? AcceptsList<F, Args> : never)
      ? false
      : true;

type Call<Args extends readonly unknown[]> = (this: void, ...args: Args) => unknown;

// Assignability settles the types of the arguments. But a function is also assignable to one that takes more of them,
// where a call with more is an error. So some signature must have room for them all.
type AcceptsList<F, Args extends readonly unknown[]> = [F] extends [Call<Args>]
  ? true extends (F extends unknown ? SomeOverloadTakes<ParametersOf<Signatures<F>[number]>, Args> : never)
    ? true
    : false
  : [F, Function] extends [Function, F]
    ? IsNever<Signatures<F>[number]>
    : false;

type ParametersOf<Signature> = Signature extends [unknown, infer Params, unknown] ? Params : never;

// A generic signature is seen with constraints in place of its type parameters, and may then refuse a callback or
// another object that it really takes. It gets the benefit of the doubt, unless one that is too short explains why the
// function was assignable.
type SomeOverloadTakes<
  Lists,
  Args extends readonly unknown[],
  Verdicts = Verdict<Lists, Args>,
> = 'fits' extends Verdicts ? true : 'too short' extends Verdicts ? false : 'may fit' extends Verdicts ? true : false;

type Verdict<Params, Args extends readonly unknown[]> = Params extends readonly unknown[]
  ? HasRoom<Params, Args> extends true
    ? Fits<Params, Args> extends true
      ? 'fits'
      : Fits<Params, WithoutObjects<Args>> extends true
        ? 'may fit'
        : never
    : Fits<Params, Args> extends true
      ? 'too short'
      : never
  : never;

type Fits<Params extends readonly unknown[], Args extends readonly unknown[]> = ((...args: Params) => void) extends (
  ...args: [...Args]
) => void
  ? true
  : false;

type WithoutObjects<Args extends readonly unknown[]> = [...{ [I in keyof Args]: Exclude<Args[I], object> }];

type Slots<List> = { [I in keyof List]: unknown };

type HasRoom<Params extends readonly unknown[], Args extends readonly unknown[]> = number extends Args['length']
  ? HasRoomForSpread<Params, Args>
  : number extends Params['length']
    ? true
    : Args extends Readonly<Partial<Slots<Params>>>
      ? true
      : false;

// A spread array must start after the required parameters, at an optional one or the rest.
type HasRoomForSpread<Params extends readonly unknown[], Args> = Args extends readonly [...Slots<Params>, ...unknown[]]
  ? number extends Params['length']
    ? true
    : keyof Params & `${number}` extends keyof Args
      ? false
      : true
  : false;
