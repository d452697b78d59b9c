// Restates a parameter, to the same effect once `X` is known, so that the compiler gets the body of an arrow right.
import type { BuiltIn } from '../internal/guard.js';
import type { Absent, SharedPrimitive, Slot } from './slots.js';
import type { Veiled } from './veil.js';

/**
 * `Own`, the parameter that stands for `X`, with the members that the compiler would overlook in it. Over
 * `[string | null, string]` they are `X` without `null`, a `null` that only the first element keeps, and `string`.
 */
// What every element may be is there bare, so it can be assigned to the parameter, and `x && …` keeps it.
export type SpelledOut<X, Own, Bound, Slots extends Slot> = unknown extends Bound
  ? Own
  : WithAbsent<X, Own, Bound, Slots> | Numeric<X, Bound> | SharedPrimitive<Slots>;

// Without these members, `x === null` rules out `undefined` too, and `must<T>(value: T | null): T` removes nothing. A
// case has no slots. It stays in a user's types, so it gets the plainer form.
type WithAbsent<X, Own, Bound, Slots extends Slot> = [Bound] extends [{}]
  ? Own
  : true extends ([Slots] extends [never] ? true : false) | (void extends Bound ? true : false)
    ? Own | (null | undefined extends Bound ? Only<X, null> | Only<X, undefined> : never)
    : Main<X, Own, Bound> | IfHeld<X, Extract<Bound, null | undefined>> | Absent<Slots>;

// A record keeps its `null`. Without it, the compiler would drop the spread from `x ? { ...x, id: null } : null`.
type Main<X, Own, Bound> = [NonNullable<Bound>, Extract<Bound, BuiltIn>] extends [object, never]
  ? Own
  : Present<X, Own>;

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

// The condition keeps this name out of hovers.
type Only<X, Kind> = [Kind] extends [unknown] ? Extract<X, Kind> & Kind : never;
