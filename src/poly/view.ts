// The type of an unannotated parameter, where the elements differ. It is the type parameter `X` once that is known. In
// the body of the arrow it looks like something else, the view, whose parts are stated in terms of `X`.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { FirstOf, GenericName, Generics, NameOf, SecondOf } from './generics.js';
import type { CommonParams } from './instance.js';
import type { Mark } from './marks.js';
import type { Absent, AreFew, Common, Slot, Sole, Whole } from './slots.js';
import type { NeedsTags } from './tagged-parts.js';
import type { TaggedView } from './view-tagged.js';

/** Which view suits these elements: `'function'`, `[the name of a generic type]`, `'tagged'` or `'none'`. */
export type ViewKind<Slots extends Slot> = unknown extends Slots['part']
  ? 'none'
  : [Slots['part']] extends [Primitive]
    ? 'none'
    : [Slots['part']] extends [Function]
      ? false extends IsPlainFunction<Slots>
        ? ObjectKind<Slots>
        : 'function'
      : ObjectKind<Slots>;

type ObjectKind<Slots extends Slot> = [Slots['part']] extends [Generics<any, any>[GenericName]]
  ? [SharedName<Slots>] extends [never]
    ? TaggedKind<Slots>
    : [SharedName<Slots>]
  : TaggedKind<Slots>;

// Each result is read past the tags of all elements, which costs the square of their number.
type TaggedKind<Slots extends Slot> =
  NeedsTags<Slots> extends true ? (AreFew<Slots> extends true ? 'tagged' : 'none') : 'none';

type IsPlainFunction<Slots extends Slot> = Slots extends unknown
  ? [Slots['part']] extends [(...args: infer Params) => infer Result]
    ? Identical<Slots['part'], (...args: Params) => Result>
    : false
  : never;

type SharedName<Slots extends Slot> = Common<Slots extends unknown ? Slot<unknown, NameOf<Slots['part']>> : never>;

/** The parameter, for a `ViewKind`. */
export type Viewed<X, Slots extends Slot, Kind> = Kind extends 'none'
  ? X
  : Kind extends 'tagged'
    ? TaggedView<X, Slots>
    : MergedView<X, X, Slots, Kind>;

// The view of elements that are all functions, or all instances of one generic type: `[Set<Date>, Set<URL>]` looks like
// `Set<the argument of X>`, so generic methods and inference work as they do on one set.
//
// The compiler looks up members in what this gives for the constraint of `X`, which is the view. It tests assignability
// on what this gives for an unknown `X` too, so the parameter can still be passed where the union is expected.
type MergedView<X, Self, Slots extends Slot, Kind> = X extends unknown
  ? [X, true] extends [unknown, infer Known]
    ? Known extends true
      ? [Self, true] extends [unknown, infer Settled]
        ? Settled extends true
          ? Self
          : Merged<Self, Slots, Kind>
        : never
      : X
    : never
  : never;

type Merged<X, Slots extends Slot, Kind> = Kind extends [infer Name extends GenericName]
  ? Generics<Argument<FirstOf<X, Name>, Firsts<Slots, Name>>, Argument<SecondOf<X, Name>, Seconds<Slots, Name>>>[Name]
  : (...args: Extract<CommonParams<Slots['part']>, unknown[]>) => Argument<ResultOf<X>, WholeResults<Slots>>;

// A mark stands for its own result.
type ResultOf<F> = F extends (...args: never) => infer Result ? Result : Extract<F, Mark>;

type WholeResults<S extends Slot> = S extends unknown ? Whole<ResultOf<S['part']>> : never;
type Firsts<S extends Slot, Name extends GenericName> = S extends unknown ? Whole<FirstOf<S['part'], Name>> : never;
type Seconds<S extends Slot, Name extends GenericName> = S extends unknown ? Whole<SecondOf<S['part'], Name>> : never;

// An argument of the merged type is a parameter in small: plain if the elements agree on it, and otherwise viewed.
type Argument<Part, Slots extends Slot> =
  Sole<Slots> extends [infer Only]
    ? Only
    : Writable<Viewed<Part, Slots, ViewKind<Slots>>, Slots> | Absent<Slots> | SpelledBound<Part, Slots['part']>;

// `set.has(value)` takes what suits every set, as it does on their union.
type Writable<Part, Slots extends Slot> = ([Part, true] extends [unknown, infer Known]
  ? Known extends true
    ? { part: Part }
    : { get part(): Part; set part(value: Common<Slots>) }
  : never)['part'];

/**
 * To unite with `X`, which it does not change. It spells out members that the compiler overlooks in a type parameter:
 * without them `-x` is a `number` for a bigint, and `x === null` rules out `undefined` too.
 */
export type SpelledBound<X, Bound> = unknown extends Bound ? never : Numeric<X, Bound> | Nullish<X, Bound>;

type Numeric<X, Bound> = [Extract<Bound, bigint>] extends [never]
  ? never
  : Only<X, bigint> | ([Bound] extends [bigint] ? never : Only<X, number>);

type Nullish<X, Bound> = null | undefined extends Bound ? Only<X, null> | Only<X, undefined> : never;

type Only<X, Kind> = Extract<X, Kind> & Kind;
