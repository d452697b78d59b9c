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
