// Constraints for a function parameter. Their signature gives an unannotated arrow its parameter types. `Function` lets
// any other function through to our own check, whose message says more than the compiler's.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { Expected } from './expected.js';
import type { Slot, Sole, Whole } from './slots.js';
import type { SpelledOut } from './spelled.js';
import type { OpenKind, View } from './view-open.js';
import type { Viewed, ViewKind } from './view.js';

/** One side of a call: the elements that will be passed there, their union, and how an arrow is to see them. */
interface Side<Slots extends Slot = Slot, Bound = unknown, Kind = unknown, Loose = Bound> {
  readonly slots: Slots;
  readonly bound: Bound;
  readonly kind: Kind;
  /** The bound that generic code goes by. A user's declarations must be able to name it. */
  readonly loose: Loose;
}

/**
 * The side that gets the given elements. Generic code cannot read the slots, and goes by `Bound`, their union, and by
 * `Hint`, a plainer way to write it whose constraint the compiler can follow.
 */
export type Each<Slots extends Slot, Bound = Slots['part'], Hint = unknown> = Side<
  Slots,
  Bound,
  KindFor<Slots>,
  Bound & Hinted<Bound, Hint>
>;

/** The side that gets the given positions or keys, which generic code takes for any of `Loose`. */
export type Places<Slots extends Slot, Loose> = Side<Slots, Slots['part'], KindFor<Slots>, Loose>;

/** The side that gets any subtype of `Bound`, as a case does. */
export type Any<Bound> = Side<never, Bound, OpenKind<Bound>>;

/** The accumulator of a fold. A number or a dictionary stays what it is, and any other may grow. */
export type Accumulator<Initial> = Side<NullableSlot<Initial>, Kindred<Initial>, AccumulatorKind<Initial>>;

/** The accumulator of a reduction. It starts as an element, but a sum of literals is none of them. */
export type Running<Of extends Side> = Side<never, Widened<Of['bound']>, RunningKind<Of['kind']>>;

// With one type there is nothing to keep apart, and the arrow is typed as `Array.prototype.map` would type it.
interface Native<Only> {
  readonly only: Only;
}

type KindFor<Slots extends Slot> = [Slots] extends [never]
  ? 'none'
  : Sole<Slots> extends [infer Only]
    ? Native<Only>
    : ViewKind<Slots>;

type AccumulatorKind<Initial> = [Initial] extends [null | undefined]
  ? 'none'
  : [Initial] extends [Primitive]
    ? Native<Initial>
    : string extends keyof Initial
      ? Native<Initial>
      : 'none';

type RunningKind<Kind> = Kind extends Native<infer Only> ? (Widened<Only> extends Only ? Kind : 'none') : 'none';

// An accumulator that may start as `null` may be so at any step, which `acc && …` must not lose.
type NullableSlot<Initial> = [Initial] extends [{}] ? never : Whole<Initial>;

type Kindred<Initial> = [Initial] extends [null | undefined]
  ? unknown
  : Initial extends readonly never[]
    ? readonly unknown[]
    : Initial;

// After an accumulator that is a tuple, this has `[low, high]` inferred as a pair, which the next step can take apart.
type Step<A extends Side, Otherwise> = [A['slots'], A['bound']] extends [never, [unknown, ...unknown[]]]
  ? []
  : Otherwise;

/** A function of one argument. `Returned` is what its result should be inferred as, if that matters. */
export type Unary<A extends Side, Returned = unknown> =
  | Function
  | ([A['kind']] extends [infer Kind]
      ? Kind extends Native<infer Only>
        ? (x: Only) => Returned
        : <X extends Limit<A, Kind>>(
            x: Parameter<X, A, Kind>,
          ) => unknown extends Returned ? Returns<X, A, Kind> : Returned
      : never);

/** A function of two arguments. */
export type Binary<A extends Side, B extends Side> =
  | Function
  | ([A['kind']] extends [infer Left]
      ? [B['kind']] extends [infer Right]
        ? Pairing<A, Left, B, Right>
        : never
      : never);

// An arrow takes over `this` with the rest, which shows its type parameters even if it omits or annotates a parameter.
type Pairing<A extends Side, Left, B extends Side, Right> =
  Left extends Native<infer P>
    ? Right extends Native<infer Q>
      ? (x: P, y: Q) => unknown
      : <Y extends Limit<B, Right>>(x: Indexable<P>, y: Parameter<Y, B, Right>) => Returns<Y, B, Right>
    : Right extends Native<infer Q>
      ? <X extends Limit<A, Left>>(x: Parameter<X, A, Left>, y: Q) => Step<A, Returns<X, A, Left>>
      : [Overlap<A['bound'], B['bound']>] extends [infer Compared]
        ? <X extends Limit<A, Left>, Y extends Limit<B, Right>>(
            this: void | { arrow: [X, Y] },
            x: Compared extends true
              ? Amended<X, A, Comparable<X, Seen<X, A, Left>, Parameter<Y, B, Right>>>
              : Parameter<X, A, Left>,
            y: Parameter<Y, B, Right>,
          ) => Step<A, Returns<Y, B, Right>>
        : never;

// A type parameter that may be a number can index `{ [key: string]: V }`, but not the same type written as a `Record`.
type Indexable<P> = [P] extends [Record<string, infer Value>]
  ? Identical<P, Record<string, Value>> extends true
    ? { [key: string]: Value }
    : P
  : P;

// A kind that generic code leaves unresolved is inferred as `unknown`.
type Limit<A extends Side, Kind> = unknown extends Kind ? A['loose'] : A['bound'];

// The hint for as long as the bound is unresolved, and then nothing.
type Hinted<Bound, Hint> = [Bound, true] extends [unknown, infer Known] ? (Known extends true ? unknown : Hint) : never;

// The arrow of a case or of generic code stays in a user's types, which must not mention `Expected`.
type Returns<X, A extends Side, Kind> = unknown extends Kind
  ? unknown
  : [A['slots']] extends [never]
    ? unknown
    : Expected<X>;

type Parameter<X, A extends Side, Kind> = unknown extends Kind ? View<X> : Amended<X, A, Seen<X, A, Kind>>;

type Amended<X, A extends Side, Own> = SpelledOut<X, Own, A['bound'], A['slots']>;

type Seen<X, A extends Side, Kind> = Kind extends 'open' ? View<X> : Viewed<X, A['slots'], Kind>;

// `x === y` is refused between two type parameters. This is `Own` but for that comparison, in the way of `MergedView`.
type Comparable<X, Own, Other> = X extends unknown
  ? [X, true] extends [unknown, infer Known]
    ? Known extends true
      ? Own
      : Own | (Own & Other)
    : never
  : never;

type Overlap<A, B> = {} extends A
  ? false
  : [A | B] extends [never]
    ? true
    : [Extract<Widened<B>, Widened<A>> | Extract<Widened<A>, Widened<B>>] extends [never]
      ? false
      : true;

// Not type-fest's `LiteralToPrimitive`, which a user's declarations could not name.
type Widened<X> = X extends string
  ? string
  : X extends number
    ? number
    : X extends bigint
      ? bigint
      : X extends boolean
        ? boolean
        : X;
