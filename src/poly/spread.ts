// Turns the compiler's `X & { id: number }` back into the spread that it stands for.
//
// With `X` set to `{ id: string }`, the two `id`s melt into `never` and cannot be told apart. So `X` is set to a stand-in:
// the argument without the keys that clash, and a mark that carries the whole. The mark is then replaced.
import type { Primitive } from 'type-fest';
import type { BuiltIn } from '../internal/guard.js';
import type { Identical } from '../internal/identical.js';
import type { Indexed } from '../internal/shape.js';
import type { FirstOf, GenericName, Generics, NameOf, SecondOf } from './generics.js';
import type { ResultAt } from './instance.js';
import type { First, Mark, MarkKey, Second } from './marks.js';
import type { EitherOrder, Flat, Leads, Rest } from './overlay.js';
import type { Rewritten, Rule } from './rewrite.js';

/**
 * The result of `F` at `Types`, given the `Flaws` that concern spreads. For `(x) => ({ ...x, id: 1 })` it is
 * `{ id: number; a: 1 }` at `{ id: string; a: 1 }`, and the compiler's own `{ a: 1 } & { id: number }` at `{ a: 1 }`.
 */
export type Respread<F, Bounds extends Indexed, Types extends Indexed, Found> = [Found] extends [never]
  ? ResultAt<F, Bounds, Types>
  : [StandInAt<Types, 0, Found, Types[1]>, StandInAt<Types, 1, Found, Types[0]>] extends [infer A, infer B]
    ? Identical<A, Types[0]> | Identical<B, Types[1]> extends true
      ? ResultAt<F, Bounds, Types>
      : IsInReach<F, Bounds, Found> extends true
        ? Rewritten<ResultAt<F, Bounds, [A, B, Types[2], Types[3], Types[4], Types[5]]>, Unmark>
        : unknown
    : never;

// A mark inside a class that `Generics` does not list cannot be replaced, and is seen to differ from the other mark.
type IsInReach<F, Bounds extends Indexed, Found> = Identical<
  Rewritten<ResultAt<F, Bounds, [First, Second, ...unknown[]]>, Erase>,
  Rewritten<ResultAt<F, Bounds, [...Swapped<Found>, ...unknown[]]>, Erase>
>;

type Swapped<Found> = [
  IsSpread<Found, 0> extends true ? Second : First,
  IsSpread<Found, 1> extends true ? First : Second,
];

interface Erase extends Rule {
  readonly replaced: false;
  readonly changed: WithoutMarks<this['node']>;
}

type WithoutMarks<Node> = Node extends Mark ? Flat<Omit<Node, MarkKey>> : Node;

type IsSpread<Found, Place> = [Extract<Found, 'both spread' | [Place, unknown]>] extends [never] ? false : true;

type Clashing<Found, Place, Other> = Found extends [Place, infer Key extends PropertyKey]
  ? Key
  : Found extends 'both spread'
    ? ObjectKeys<Other>
    : never;
type ObjectKeys<T> = T extends Primitive ? never : keyof T;

/** What a mark carries: one member of the argument, the keys left out of its stand-in, and the whole argument. */
interface Spreading<T = unknown, Keys = unknown, Whole = unknown> {
  readonly spread: T;
  readonly keys: Keys;
  readonly whole: Whole;
}

type StandInAt<Types extends Indexed, Place extends 0 | 1, Found, Other> =
  IsSpread<Found, Place> extends false
    ? Types[Place]
    : // A bare `{}` would vanish from the intersection, and the other argument would seem not to be spread.
      [Identical<Types[Place], {}>, [Other] extends [{}] ? false : true] extends [true, true]
      ? Marked<Place, Spreading<{}, never, {}>>
      : StandIn<Types[Place], Place, Clashing<Found, Place, Other>>;

// An argument with nothing to clash is its own stand-in. What a promise, an array or a function holds can be spread too.
type StandIn<T, Place, Keys extends PropertyKey, Whole = T> = T extends Primitive
  ? [Whole] extends [null | undefined]
    ? Marked<Place, Spreading<T, Keys, Whole>>
    : T
  : T extends (...args: infer Params) => infer Result
    ? Identical<T, (...args: Params) => Result> extends true
      ? (...args: Params) => StandIn<Result, Place, Keys>
      : T
    : [NameOf<T>] extends [never]
      ? [(keyof T & Keys) | Extract<Whole, null | undefined>] extends [never]
        ? T
        : Marked<Place, Spreading<T, Keys, Whole>> & Unclashing<T, Keys>
      : HoldingStandIn<T, NameOf<T>, Place, Keys>;

type HoldingStandIn<T, Name extends GenericName, Place, Keys extends PropertyKey> = Generics<
  StandIn<FirstOf<T, Name>, Place, Keys>,
  StandIn<SecondOf<T, Name>, Place, Keys>
>[Name];

type Unclashing<T, Keys> = T extends null | undefined
  ? unknown
  : string extends keyof T
    ? unknown
    : Omit<T, Keys & PropertyKey>;

type Marked<Place, Carried> = Place extends 0 ? First<Carried> : Second<Carried>;

interface Unmark extends Rule {
  readonly replaced: false;
  readonly changed: Gathered<this['node'], Extract<this['node'], Mark>, Exclude<this['node'], Mark>>;
}

// A spread beside other results, as in `x ? { ...x } : null`, is taken to have been narrowed. One beside its own other
// keys, `(X & { n: number }) | { n: number }`, was not: those are what it gives for `null`.
type Gathered<Node, Spreads, Others> = [Spreads] extends [never]
  ? Node
  : [Others] extends [never]
    ? Unmarked<Node, true>
    : [Spreads, Others] extends [Others, Unmarked<Spreads, true>]
      ? Unmarked<Spreads, true>
      : Unmarked<Node, false>;

// The order of an intersection is that of the spread, and what comes first is overwritten.
type Unmarked<Node, Alone> =
  Node extends First<infer A extends Spreading>
    ? Node extends Second<infer B extends Spreading>
      ? Leads<Node, Second<B>> extends true
        ? Over<B, Over<A, Rest<Rest<Node, First<A>>, Second<B>>, false, Alone>, true, Alone>
        : Over<A, Over<B, Rest<Rest<Node, First<A>>, Second<B>>, false, Alone>, Leads<Node, First<A>>, Alone>
      : Single<Node, First<A>, A, Alone>
    : Node extends Second<infer B extends Spreading>
      ? Single<Node, Second<B>, B, Alone>
      : Node;

// A mark that cannot be taken out was copied with the other keys, as by `({ id, ...rest })`. Those left are all there is.
// One that meets a primitive or a built-in object was narrowed, not spread.
type Single<Node, M, S extends Spreading, Alone> =
  Rest<Node, M> extends Mark
    ? Flat<Omit<Node, MarkKey>>
    : Identical<Rest<Node, M>, Unclashing<S['spread'], S['keys']>> extends true
      ? S['spread']
      : Node extends Primitive | BuiltIn
        ? S['spread'] & Rest<Node, M>
        : Over<S, Rest<Node, M>, Leads<Node, M>, Alone>;

type Over<S extends Spreading, Others, Overwritten, Alone> = S['spread'] extends null | undefined
  ? Alone extends true
    ? Others
    : never
  : EitherOrder<
      [Extract<S['whole'], null | undefined>, Alone] extends [never, unknown] | [unknown, false]
        ? S['spread']
        : Partial<S['spread']>,
      string extends keyof S['spread'] ? Others : WithoutOwn<Others, keyof S['spread'], S['keys']>,
      Overwritten
    >;

type WithoutOwn<T, Own, Keys> = { [K in keyof T as K extends Keys ? K : K extends Own ? never : K]: T[K] };
