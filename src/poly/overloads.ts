import type { Identical } from '../internal/identical.js';
import type { Substituted } from './guess.js';

export type IsOverloaded<F> =
  Overloads<F> extends [infer Head, ...unknown[], infer Last]
    ? Identical<Head, Last> extends true
      ? false
      : true
    : false;

/**
 * The signature of the overload that a direct call with `Args` picks. If none takes so many, the first which ignores
 * the others. Past eleven overloads the first ones cannot be read, and the result is `unknown`.
 */
export type Overload<F, Args extends readonly unknown[]> =
  Overloads<F> extends [infer Head, infer Next, ...infer Rest]
    ? Identical<Head, Next> extends true
      ? Chosen<[Next, ...Rest], Args> extends [infer Params extends unknown[], infer Erased]
        ? Restored<F, Params, Erased>
        : () => unknown
      : () => unknown
    : never;

type Chosen<List, Args extends readonly unknown[]> =
  Direct<List, Args> extends false
    ? Direct<List, { [K in keyof Args]: never }> extends false
      ? Lenient<List, Args>
      : false
    : Direct<List, Args>;

type Direct<List, Args extends readonly unknown[]> = List extends [infer Head extends unknown[], ...infer Rest]
  ? [...Args] extends Head[0]
    ? Head
    : Direct<Rest, Args>
  : false;

type Lenient<List, Args extends readonly unknown[]> = List extends [
  [infer Params extends unknown[], infer Erased],
  ...infer Rest,
]
  ? ((...args: Params) => unknown) extends (...args: Args) => unknown
    ? [Params, Erased]
    : Lenient<Rest, Args>
  : false;

// A generic overload can be read only erased. So its type parameter is guessed to be the first parameter, or else every
// `unknown`, and that signature is looked for in `F`.
type Restored<F, Params extends unknown[], Erased> =
  Has<F, (...args: Params) => Erased> extends true
    ? (...args: Params) => Erased
    : Has<F, Generalised<Params, Erased, Params[0]>> extends true
      ? Generalised<Params, Erased, Params[0]>
      : Has<F, Generalised<Params, Erased, unknown>> extends true
        ? Generalised<Params, Erased, unknown>
        : (...args: Params) => Erased;

type Generalised<Params, Erased, Bound> = Params extends [infer Head, ...infer Others]
  ? <T extends Bound>(value: Substituted<Head, Bound, T>, ...others: Others) => Substituted<Erased, Bound, T>
  : () => never;

// An intersection leaves out a signature that it already has.
type Has<F, Signature> = Identical<Overloads<F & Signature>, Overloads<F>>;

// The last twelve signatures as `[parameters, result]`, erased. With fewer, the first is repeated.
type Overloads<F> = F extends {
  (...args: infer P1): infer R1;
  (...args: infer P2): infer R2;
  (...args: infer P3): infer R3;
  (...args: infer P4): infer R4;
  (...args: infer P5): infer R5;
  (...args: infer P6): infer R6;
  (...args: infer P7): infer R7;
  (...args: infer P8): infer R8;
  (...args: infer P9): infer R9;
  (...args: infer P10): infer R10;
  (...args: infer P11): infer R11;
  (...args: infer P12): infer R12;
}
  ? [
      [P1, R1],
      [P2, R2],
      [P3, R3],
      [P4, R4],
      [P5, R5],
      [P6, R6],
      [P7, R7],
      [P8, R8],
      [P9, R9],
      [P10, R10],
      [P11, R11],
      [P12, R12],
    ]
  : [];
