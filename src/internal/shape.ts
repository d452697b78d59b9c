// The one decomposition of tuple types. `Plain` strips what is no part of the elements. `Variants` turns optional
// elements into a union, which leaves two forms for an operator to handle: a fixed tuple, and an open one,
// `[...Prefix, ...Rest[], ...Suffix]`, which `Parts` takes apart. `Shaped` then gives the result what the input had.
import type { Refused } from './misuse.js';
import type { UndefinedOf } from './optional-slot.js';

/** Any tuple or array. */
export type List = readonly unknown[];

/** A tuple that may be indexed by any key without a check, which would cost a pass over its keys each time. */
export type Indexed = { readonly [key: PropertyKey]: any };

/**
 * A tuple pattern that infers but does not test, for a tuple known to fit. The compiler infers to both branches, and then
 * finds `unknown`. The test would cost an instantiation for each element.
 */
export type Inferring<Pattern> = Pattern extends unknown ? unknown : Pattern;

/** Whether the tuple has exactly one possible length. With optional elements, the shortest length is also an index. */
export type IsFixed<T extends List> = number extends T['length']
  ? false
  : [`${T['length']}` & keyof T] extends [never]
    ? true
    : false;

/**
 * The tuple or array itself, without a brand, extra members or `NoInfer`, any of which would defeat a mapped type or
 * an inferred rest: `[1, 2] & Brand` is `[1, 2]`, and `interface Row extends Array<A>` is `A[]`. It keeps `readonly`.
 * While unresolved it counts as `T`, in one step, which leaves room for a long chain of operators in generic code.
 */
export type Plain<T extends List> = [Odd<T>[] extends never[] ? [...T] : Bare<Unstuck<T>>] extends [infer Known]
  ? Known extends List
    ? Known
    : T
  : never;

// `never` for the usual input, a mutable tuple that its own spread fits, which spares it the work below.
type Odd<T extends List> = [...T] extends T ? (T extends unknown[] ? never : true) : true;

/**
 * `[...NoInfer<X>]` as `[...X]`, and any other tuple as it is. The compiler takes that spread for a generic one, and
 * would wait for ever to resolve a condition on it, but not one on an array that holds it. A generic `[...T]` fails the
 * test at once, since it would with `any` for `T`.
 */
export type Unstuck<T extends List> = Probe<T> extends Stuck ? Unspread<T> : T;

// `0` counts as `never` here for as long as the compiler puts the condition off. `T` keeps a type parameter undecided.
type Probe<T> = [
  (T | [] extends unknown ? 0 : never) extends infer Mark ? (unknown extends Mark ? never : Mark) : never,
  T,
][];
type Stuck = [never, List][];

// An unresolved type that is known to be a list passes the test too. The mapped type waits for it, to test it again.
type Unspread<T extends List> = { [K in keyof T]: 0 } extends unknown
  ? Probe<T> extends Stuck
    ? T[] extends [...infer Inner extends List][]
      ? [...Bare<Inner>]
      : T
    : T
  : never;

// A rest is inferred only from a real tuple or array, so the copy of anything else does not fit it.
type Bare<T extends List> =
  T extends Inferring<readonly [...infer Copy]>
    ? Copy extends T
      ? 0 extends 1 & T
        ? any
        : T extends Copy
          ? Copy
          : readonly [...Copy]
      : T extends unknown[]
        ? Rebuilt<T, []>
        : readonly [...Rebuilt<T, []>]
    : never;

// Reads the required elements key by key. Any others become a rest element.
type Rebuilt<T extends List, Done extends unknown[]> =
  T extends Record<Done['length'], infer Next>
    ? Rebuilt<T, [...Done, Next]>
    : T['length'] extends Done['length']
      ? Done
      : [...Done, ...T[number][]];

/** The union of tuples without optional elements that `T` stands for: `[A, B?]` is `[A] | [A, B]`. `any` has none. */
export type Variants<T extends List> = T extends unknown
  ? IsFixed<T> extends true
    ? T
    : 0 extends 1 & T
      ? never
      : Leading<Plain<T>> extends [infer Prefix extends List, infer Remainder extends List]
        ? [...Prefix, ...Optionals<Remainder, [], never>]
        : never
  : never;

/**
 * The type of any element. Unlike `T[number]`, it has `undefined` only if a value may really hold it.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Any = HList.Element<[1, 'a'?]>; // type: 1 | 'a'
 * ```
 */
export type Element<T extends List> = (T extends unknown ? Variants<[...Plain<T>]> : never)[number];

/** A variant as `[Prefix, Rest[], Suffix]`. A fixed one is all prefix. */
export type Parts<V extends List> = number extends V['length']
  ? Leading<V> extends [infer Prefix extends List, infer Remainder]
    ? Trailing<Remainder, []> extends [infer Rest extends List, infer Suffix extends List]
      ? [Prefix, Rest, Suffix]
      : never
    : never
  : [V, [], []];

// Eight elements a step: far fewer instantiations, and eight times the reach within the compiler's 1,000 steps.
type Leading<T, Done extends List = []> = T extends readonly [
  infer A,
  infer B,
  infer C,
  infer D,
  infer E,
  infer F,
  infer G,
  infer H,
  ...infer Rest,
]
  ? Leading<Rest, [...Done, A, B, C, D, E, F, G, H]>
  : T extends readonly [infer A, ...infer Rest]
    ? Leading<Rest, [...Done, A]>
    : [Done, T];

type Trailing<T, Done extends List> = T extends readonly [
  ...infer Rest,
  infer A,
  infer B,
  infer C,
  infer D,
  infer E,
  infer F,
  infer G,
  infer H,
]
  ? Trailing<Rest, [A, B, C, D, E, F, G, H, ...Done]>
  : T extends readonly [...infer Rest, infer A]
    ? Trailing<Rest, [A, ...Done]>
    : [T, Done];

type Optionals<T extends List, Done extends List, Found extends List> = '0' extends keyof T
  ? T extends readonly [unknown?, ...infer Rest]
    ? Optionals<Rest, [...Done, Present<T>], Found | Done>
    : never
  : Found | [...Done, ...T];

// What the first element, an optional one, holds when it is there. `Required` alone would not do: before TypeScript 7
// it also removes an `undefined` that was declared, and without `exactOptionalPropertyTypes` one is always allowed.
type Present<T extends List> = [undefined] extends T ? T[0] : Required<T>[0];

/** The result of an operator that gives no tuple: `any` for `any`, and a `Misuse` if there is a problem. */
export type Checked<T, Result, Problem> = 0 extends 1 & T ? any : [Problem] extends [never] ? Result : Refused<Problem>;

/** The same for a tuple, which is readonly if `T` is, and has optional elements again where `T` had and it can. */
export type Shaped<T extends List, Result extends List, Problem = never> = 0 extends 1 & T
  ? any
  : [Problem] extends [never]
    ? T extends unknown[]
      ? [...Refolded<T, Result>]
      : readonly [...Refolded<T, Result>]
    : Refused<Problem>;

type Refolded<T extends List, Result extends List> =
  IsFixed<T> extends true
    ? Result
    : Leading<T> extends [unknown, infer Remainder]
      ? '0' extends keyof Remainder
        ? Refold<Result, [], false, Result>
        : Result
      : Result;

// `[A] | [A, B]` becomes `[A, B?]`. A union that is not such a chain stays whole.
type Refold<Left extends List, Done extends List, Optional, Whole extends List> = [Left] extends [readonly []]
  ? Done
  : Exclude<Left, readonly []> extends infer Longer extends List
    ? [Longer] extends [readonly [unknown, ...unknown[]]]
      ? false extends SameHead<Longer, Longer[0]>
        ? Whole
        : [] extends Left
          ? Refold<Tails<Longer>, [...Done, (Longer[0] | UndefinedOf<Longer[0]>)?], true, Whole>
          : Optional extends true
            ? Whole
            : Refold<Tails<Longer>, [...Done, Longer[0]], false, Whole>
      : Longer[number][] extends Longer
        ? [...Done, ...Longer]
        : Whole
    : never;

type SameHead<T extends List, Head> = T extends unknown ? ([Head] extends [T[0]] ? true : false) : never;
type Tails<T> = T extends readonly [unknown, ...infer Rest] ? Rest : never;
