// Which parts of the elements include those of others, as `Animal` includes `Dog`. A guard for the narrower type may accept
// a value of the wider one, but the compiler drops a tagged `Animal` from a union in which it finds a `Dog`.
import type { Slot } from './slots.js';
import type { KeysOfAny, Objects } from './tagged-parts.js';

/** Each member of any slot that a guard can tell from a wider one in `Part`: `['a']` for `string` beside `'a' | 1`. */
export type Narrower<Slots extends Slot, Part> = Slots extends unknown ? NarrowerMember<Slots['part'], Part> : never;

type NarrowerMember<Other, Part> = Other extends Part
  ? true extends Excludes<Other, Objects<Part>>
    ? never
    : Refining<Other, Part>
  : never;

// Intersected with such a member, the other would have no keys left to read.
type Excludes<Other, Member> = Member extends unknown ? ([Other & Member] extends [never] ? true : false) : never;

// Two lists, or two instances of one generic type, would together have each method twice, and could not be called.
type Refining<Other, Wide> = Wide extends Other | readonly unknown[]
  ? never
  : Other extends Wide
    ? [Other, HasMoreKeys<Other, Wide>] extends [object, false]
      ? never
      : [Other]
    : never;

/** The owners of the slots that may hold an `M`, though their type lacks some of its keys. */
export type Holders<Slots extends Slot, M> = Slots extends unknown
  ? M extends Slots['part']
    ? HasMoreKeys<M, Slots['part']> extends true
      ? Slots['owner']
      : never
    : never
  : never;

type HasMoreKeys<A, B> = keyof A extends KeysOfAny<B> ? false : true;
