// Restates a parameter, to the same effect once `X` is known, so that the compiler gets the body of an arrow right.
import type { Absent, SharedPrimitive, Slot } from './slots.js';
import type { Veiled } from './veil.js';

/**
 * `Own`, the parameter that stands for `X`, with the members that the compiler would overlook in it. Over
 * `[string | null, string]` they are `X` without `null`, a `null` that only the first element keeps, and `string`.
 */
// What every element may be is there bare, so it can be assigned to the parameter, and `x && …` keeps it.
export type SpelledOut<X, Own, Bound, Slots extends Slot, Spreadable> = unknown extends Bound
  ? Own
  : | (Spreadable extends true
        ? Unabsorbed<X> & (Main<X, Own, Bound, Slots, true> | Unclashing<X, Own, Bound>)
        : Main<X, Own, Bound, Slots, false>)
    | Numeric<X, Bound>
    | Nullish<X, Bound, Slots>
    | Absent<Slots>
    | SharedPrimitive<Slots>;

// The compiler takes `{ ...x, id: 1 }` for a subtype of a bare `x`, and drops it from `test ? { ...x, id: 1 } : x`.
type Unabsorbed<X> = Veiled<X, [X] extends [unknown] ? { tag: unknown } : never>;

// It also drops `{ ...x, id: null }` as impossible, unless the old `id` is `never`. So `X` is there a second time, with
// every field `never` meanwhile. That adds nothing to a field that the body reads.
type Unclashing<X, Own, Bound> = [X, true] extends [unknown, infer Known]
  ? Known extends true
    ? [X] extends [never]
      ? { is: 0 } & { is: 1 }
      : Exclude<X, null | undefined>
    : { [K in FieldKeys<Bound>]: never } & Own & {}
  : never;

type FieldKeys<T> = T extends unknown ? { [K in keyof T]-?: T[K] extends Function ? never : K }[keyof T] : never;

// A generic function that takes `T | null` removes only a `null` that is a member of its own. An object keeps its
// `null` beside a bare one, whose spread is a `{}` that would swallow any other.
type Main<X, Own, Bound, Slots extends Slot, Spreadable> =
  IsSplit<Bound, Slots> extends false
    ? Own
    : [Spreadable, Absent<Slots>] extends [false, unknown] | [true, never]
      ? Present<X, Own>
      : Own;

type IsSplit<Bound, Slots> = [Bound] extends [{}]
  ? false
  : void extends Bound
    ? false
    : [Slots] extends [never]
      ? false
      : true;

type Present<X, Own> = [X, true] extends [unknown, infer Known]
  ? Known extends true
    ? Exclude<X, null | undefined>
    : Own & {}
  : never;

type IfHeld<X, Value> = Value extends unknown ? Veiled<X, HeldTag<X, Value>> & Value : never;

type HeldTag<X, Value> = [X, true] extends [unknown, infer Known]
  ? Known extends true
    ? { tag: Value extends X ? unknown : never }
    : { tag: unknown }
  : never;

// `-x` would be a `number` for a bigint. A member that no element can be would pass every guard, so it is left out.
type Numeric<X, Bound> = [Extract<Bound, bigint>] extends [never]
  ? never
  : Only<X, bigint> | ([Extract<Bound, number>] extends [never] ? never : Only<X, number>);

// `x === null` would rule out `undefined` too. A case stays in a user's types, so it gets the plainer form.
type Nullish<X, Bound, Slots> =
  IsSplit<Bound, Slots> extends true
    ? IfHeld<X, Extract<Bound, null | undefined>>
    : null | undefined extends Bound
      ? Only<X, null> | Only<X, undefined>
      : never;

// The condition keeps this name out of hovers.
type Only<X, Kind> = [Kind] extends [unknown] ? Extract<X, Kind> & Kind : never;
