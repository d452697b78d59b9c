// The view of elements that are all functions, or all instances of one generic type. `[Set<Date>, Set<URL>]` looks like
// one `Set<(Tag₁ & Date) | (Tag₂ & URL)>`, with the tags of `view-tagged.ts`. Generic methods and inference then work as
// they do on one set.
import type { Identical } from '../internal/identical.js';
import type { FirstOf, GenericName, Generics, NameOf, SecondOf } from './generics.js';
import type { CommonParams } from './instance.js';
import type { First, Second } from './marks.js';
import type { Common, Slot, Sole } from './slots.js';
import type { ResultSlots } from './tagged-parts.js';
import type { Item, Which } from './view-tagged.js';

/** What the slots have in common: `'function'`, `[the name of a generic type]`, or `false`. */
export type MergedKind<Slots extends Slot> = [Slots['part']] extends [Function]
  ? false extends IsPlainFunction<Slots>
    ? Named<Slots>
    : 'function'
  : Named<Slots>;

type IsPlainFunction<Slots extends Slot> = Slots extends unknown
  ? [Slots['part']] extends [(...args: infer Params) => infer Result]
    ? Identical<Slots['part'], (...args: Params) => Result>
    : false
  : never;

type Named<Slots extends Slot> = [Slots['part']] extends [Generics<any, any>[GenericName]]
  ? [SharedName<Slots>] extends [never]
    ? false
    : [SharedName<Slots>]
  : false;

type SharedName<Slots extends Slot> = Common<Slots extends unknown ? Slot<unknown, NameOf<Slots['part']>> : never>;

/** `Own`, once `X` is known. Until then, the merged type. `Self` is `X` again. */
// The compiler looks up members in what this gives for the constraint of `X`, with `Self` still open. It tests
// assignability on what this gives for an unknown `X` too, so the value can still be passed where the union is expected.
export type MergedView<X, Self, Own, Slots extends Slot, Kind> = X extends unknown
  ? [X, true] extends [unknown, infer Known]
    ? Known extends true
      ? [Self, true] extends [unknown, infer Settled]
        ? Settled extends true
          ? Own
          : MergedMembers<Self, Own, Slots, Kind>
        : never
      : Own & Merged<Self, Slots, Kind, Kind extends 'function' ? 'veiled' : 'loose'>
    : never
  : never;

// What comes out of the merged type is loose: like the union, a copy of it takes any element's values. What goes in is
// strict: `set.add(value)` takes the set's own values, and those that suit every set. `concat` changes nothing, so it
// also takes any list's items, and then gives a list of them all.
type MergedMembers<X, Own, Slots extends Slot, Kind> = Kind extends [infer Name extends GenericName]
  ? Generics<never, never>[Name] extends Function
    ? Merged<X, Slots, Kind, 'strict'>
    : LooseOrStrict<
        Merged<X, Slots, Kind, Name extends Standard ? 'veiled' : 'loose'>,
        Merged<X, Slots, Kind, 'strict'>,
        MergedView<X, X, Own, Slots, Kind>,
        Name
      > &
        (Name extends 'Array' | 'ReadonlyArray' ? Pick<Firsts<Slots, Name>['part'][], 'concat'> : unknown)
  : Merged<X, Slots, Kind, 'veiled'> & { bind(self: unknown): Own } & Pick<CallableFunction, 'bind'>;

// Other types are listed so that an element can be handed its own part, `null` included.
type Standard = 'Array' | 'ReadonlyArray' | 'Promise' | 'Set' | 'ReadonlySet' | 'Map' | 'ReadonlyMap';

type LooseOrStrict<Loose, Strict, Again, Name extends GenericName, Keys extends keyof Loose = keyof Loose> = {
  [K in Keys]: TakesInput<Name, K> extends true
    ? Strict[K & keyof Strict]
    : GivesSameType<Generics<First, Second>[Name], K> extends true
      ? (...args: ParamsOf<Loose, K>) => Again
      : Loose[K];
};

// The result of `slice` is viewed as the list itself is, so it too can be passed where the union is expected.
type GivesSameType<T, K> = Identical<T[K & keyof T], (...args: ParamsOf<T, K>) => T>;

// Whether the method takes less for a narrower argument of the type. Only the last overload can be read, and that of
// `reduce` does not.
type TakesInput<Name extends GenericName, K> = K extends 'reduce' | 'reduceRight'
  ? true
  : [ParamsOf<Generics<First | Second, First | Second>[Name], K>] extends [ParamsOf<Generics<First, First>[Name], K>]
    ? false
    : true;

type ParamsOf<T, K> = T[K & keyof T] extends (...args: infer Params) => unknown ? Params : [];

type Merged<X, Slots extends Slot, Kind, Mode> = Kind extends [infer Name extends GenericName]
  ? Generics<Argument<X, Firsts<Slots, Name>, Mode>, Argument<X, Seconds<Slots, Name>, Mode>>[Name]
  : (...args: Extract<CommonParams<Slots['part']>, unknown[]>) => Argument<X, ResultSlots<Slots>, Mode>;

type Firsts<S extends Slot, Name extends GenericName> = S extends unknown
  ? Slot<S['owner'], FirstOf<S['part'], Name>>
  : never;
type Seconds<S extends Slot, Name extends GenericName> = S extends unknown
  ? Slot<S['owner'], SecondOf<S['part'], Name>>
  : never;

// An argument that can be merged in turn is, so `() => Promise<Date>` and `() => Promise<URL>` give one promise.
type Argument<X, Slots extends Slot, Mode> = [Sole<Slots>, Mode, MergedKind<Slots>] extends [
  false,
  'loose' | 'veiled',
  infer Kind extends 'function' | unknown[],
]
  ? MergedView<X, X, Item<Which<X, Slots['owner']>, Slots, Mode>, Slots, Kind>
  : Item<Which<X, Slots['owner']>, Slots, Mode>;
