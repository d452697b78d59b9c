// The type of an unannotated parameter, where the elements differ. It is the type parameter `X` once that is known. In
// the body of the arrow it looks like something else, the view, whose parts are stated in terms of `X`.
import type { Primitive } from 'type-fest';
import type { BuiltIn } from '../internal/guard.js';
import type { AreFew, Slot } from './slots.js';
import type { NeedsTags } from './tagged-parts.js';
import type { MergedKind, MergedView } from './view-merged.js';
import type { TaggedView } from './view-tagged.js';

/** Which view suits these elements: a `MergedKind`, `'tagged'`, or a `BareKind`. */
export type ViewKind<Slots extends Slot> = unknown extends Slots['part']
  ? 'none'
  : [Slots['part']] extends [Primitive]
    ? 'none'
    : MergedKind<Slots> extends false
      ? NeedsTags<Slots> extends true
        ? IfFew<Slots, 'tagged'>
        : BareKind<Slots['part']>
      : IfFew<Slots, MergedKind<Slots>>;

// Each result is read past the tags of all elements, which costs the square of their number.
type IfFew<Slots extends Slot, Kind> = AreFew<Slots> extends true ? Kind : BareKind<Slots['part']>;

/** For a parameter with no view: `'spreadable'` if it is a record or an instance of the user's, and otherwise `'none'`. */
export type BareKind<Bound> = [NonNullable<Bound>] extends [object]
  ? [Extract<Bound, BuiltIn>] extends [never]
    ? 'spreadable'
    : 'none'
  : 'none';

/** Whether a body may write `{ ...x }`, for a `ViewKind`. */
export type IsSpreadable<Kind, Bound> = (Kind extends 'tagged' ? BareKind<Bound> : Kind) extends 'spreadable'
  ? true
  : false;

/** The parameter, for a `ViewKind`. */
export type Viewed<X, Slots extends Slot, Kind> = Kind extends 'none' | 'spreadable'
  ? X
  : Kind extends 'tagged'
    ? TaggedView<X, Slots>
    : MergedView<X, X, X, Slots, Kind>;
