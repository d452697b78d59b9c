// The type of an unannotated parameter, where the elements differ. It is the type parameter `X` once that is known. In
// the body of the arrow it looks like something else, the view, whose parts are stated in terms of `X`.
import type { Primitive } from 'type-fest';
import type { AreFew, Slot } from './slots.js';
import type { NeedsTags } from './tagged-parts.js';
import type { MergedKind, MergedView } from './view-merged.js';
import type { TaggedView } from './view-tagged.js';

/** Which view suits these elements: a `MergedKind`, `'tagged'` or `'none'`. */
export type ViewKind<Slots extends Slot> = unknown extends Slots['part']
  ? 'none'
  : [Slots['part']] extends [Primitive]
    ? 'none'
    : MergedKind<Slots> extends false
      ? NeedsTags<Slots> extends true
        ? IfFew<Slots, 'tagged'>
        : 'none'
      : IfFew<Slots, MergedKind<Slots>>;

// Each result is read past the tags of all elements, which costs the square of their number.
type IfFew<Slots, Kind> = AreFew<Slots> extends true ? Kind : 'none';

/** The parameter, for a `ViewKind`. */
export type Viewed<X, Slots extends Slot, Kind> = Kind extends 'none'
  ? X
  : Kind extends 'tagged'
    ? TaggedView<X, Slots>
    : MergedView<X, X, X, Slots, Kind>;

/**
 * To unite with `X`, which it does not change. It spells out members that the compiler overlooks in a type parameter:
 * without them `-x` is a `number` for a bigint, and `x === null` rules out `undefined` too.
 */
export type SpelledBound<X, Bound> = unknown extends Bound ? never : Numeric<X, Bound> | Nullish<X, Bound>;

/**
 * The same for a `null` or `undefined` that every element may be. The bare one keeps `x && …` true. Beside that alone,
 * a spread would take `X` for an optional object with no keys.
 */
export type SpelledAbsent<X, Value> = Value extends unknown ? Value | Only<X, Value> : never;

// A member that no element can be would pass every guard, and be narrowed to in the place of `X`.
type Numeric<X, Bound> = [Extract<Bound, bigint>] extends [never]
  ? never
  : Only<X, bigint> | ([Extract<Bound, number>] extends [never] ? never : Only<X, number>);

type Nullish<X, Bound> = null | undefined extends Bound ? Only<X, null> | Only<X, undefined> : never;

// The condition keeps this name out of hovers.
type Only<X, Kind> = [Kind] extends [unknown] ? Extract<X, Kind> & Kind : never;
