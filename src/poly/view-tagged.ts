// The view of elements that are objects of any kind.
//
// Over `[{ value: Date }, { value: URL }]`, `x.value` would be `Date | URL` with no trace of `X`. Under this view it is
// `(Tag₁ & Date) | (Tag₂ & URL)`. A tag is `unknown` once `X` is its own element and `never` once it is another, so the
// union becomes the one type that is true. Each element stays in the view as itself, so narrowing works as ever.
//
// Below, `Now` is `Which<X, …>`, `Owner` names one element, and `Slots` holds the same part of every element. `Mode` is:
// - `'strict'`: only a value that suits every element, or the element's own part, can be written to the part;
// - `'loose'`: any element's value can, as with the plain union;
// - `'veiled'`: the same, and a generic function sees the part's `null`, which a strict part then no longer takes;
// - `'lookalike'`: loose, and the tag looks like `Part` in the body, whatever it is laid on.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { First, Second, StoodFor } from './marks.js';
import type { Holders, Narrower } from './related-parts.js';
import type { Absent, Common, ElementId, Slot, Sole } from './slots.js';
import type { AwaitedSlots, KeysOfAny, Objects, ResultSlots, SlotsAt, TaggedCall, TaggedKeys } from './tagged-parts.js';
import type { Veiled } from './veil.js';

/** `X`, once it is known. Until then, the union of the elements, each with its tags laid over it. */
export type TaggedView<X, Slots extends Slot> = [X, true] extends [unknown, infer Known]
  ? Known extends true
    ? X
    : Elements<Which<X, Slots['owner']>, Slots, Slots>
  : never;

/** The element that `X` is, or `'pending'`. */
// A type that is none of them gets every part, and a bare mark, which is there to find flaws, gets none.
export type Which<X, Owners> = [X, true] extends [unknown, infer Known]
  ? Known extends true
    ? ElementId<X> extends Owners
      ? ElementId<X>
      : ElementId<X> extends ElementId<First> | ElementId<Second>
        ? 'none'
        : ElementId<StoodFor<X>> extends Owners
          ? ElementId<StoodFor<X>>
          : ElementId<any>
    : 'pending'
  : never;

// The tag on one part of one element.
type Tag<Now, Owner, Part, Slots extends Slot, Mode = 'veiled'> = Verdict<Now, Now, Owner, Part, Slots, Mode>['tag'];

// The compiler looks up members in what this gives for the constraint of `Tested`, while `Now` stays open.
type Verdict<Tested, Now, Owner, Part, Slots extends Slot, Mode> = Tested extends Owner
  ? Kept
  : Tested extends 'pending'
    ? Pending<Now, Owner, Part, Slots, Mode>
    : Dropped;

interface Kept {
  tag: unknown;
}

interface Dropped {
  tag: never;
}

// In the body of the arrow, reading through a tag finds the tags of the next level.
interface Pending<Now, Owner, Part, Slots extends Slot, Mode> {
  get tag(): Nested<Now, Owner, Part, Slots> & (Mode extends 'lookalike' ? Part : unknown);
  set tag(value: Mode extends 'strict' ? Common<Slots> : unknown);
}

type Elements<Now, Own extends Slot, Slots extends Slot> = Own extends unknown
  ? Member<Now, Own['owner'], Own['part'], Slots>
  : never;

// An `Animal` may be a `Dog`, and a guard that says so leaves only the other element in the union.
type Member<Now, Owner, M, Slots extends Slot> = M extends Primitive
  ? M
  : Covered<Now, Owner | Holders<Slots, M>, M, Slots>;

type Covered<Now, Owner, M, Slots extends Slot> =
  HasPositions<Slots> extends true ? Positions<Now, Owner, M, Slots> : Overlay<Now, Owner, M, Slots> & M;

type HasPositions<Slots extends Slot> =
  AreTuples<Slots['part']> extends true
    ? true extends OneHoldsAll<Slots, SlotsAt<Slots, number>['part']>
      ? false
      : true
    : false;

type AreTuples<All> = [Objects<All>] extends [readonly [unknown, ...unknown[]]]
  ? KeysOfAny<Objects<All>> extends keyof unknown[] | `${number}`
    ? true
    : false
  : false;

// Whether the items of one tuple include those of all. `new Set(xs)` then needs the `Included` of an overlay.
type OneHoldsAll<Slots extends Slot, All> = Slots extends unknown
  ? [NonNullable<All>] extends [SlotsAt<Slots, number>['part']]
    ? true
    : false
  : never;

// `([first, ...rest])` keeps the positions only of a bare tuple, so the tags go inside. A position that all have and
// that needs none is left as it is.
type Positions<Now, Owner, M, Slots extends Slot> = {
  [K in keyof M]: K extends Exclude<keyof Objects<Slots['part']>, TaggedKeys<Slots>>
    ? M[K]
    : TaggedPart<Now, Owner, M[K], SlotsAt<Slots, K>>;
};

type Nested<Now, Owner, Part, Slots extends Slot> = [NonNullable<Part>] extends [object]
  ? | (Overlay<Now, Owner, NonNullable<Part>, Slots> & Bindable<Now, Owner, Part, Slots>)
    | Extract<Part, null | undefined>
  : unknown;

// The language's `bind` takes no function whose type is still open.
type Bindable<Now, Owner, Part, Slots extends Slot> = [NonNullable<Part>] extends [Function]
  ? { bind(self: unknown): Tag<Now, Owner, Part, Slots> & OmitThisParameter<NonNullable<Part>> } & Pick<
      CallableFunction,
      'bind'
    >
  : unknown;

// What is laid over the object `M`: tags for its fields, for the result of calling it, and for its items.
type Overlay<Now, Owner, M, Slots extends Slot> = Keyed<Now, Owner, M, Slots, TaggedKeys<Slots> & keyof M> &
  Called<Now, Owner, M, Slots, TaggedCall<Slots>> &
  Mapping<Now, Slots, Objects<Slots['part']>>;

// The compiler drops a tagged `null` from `x.value && …` and `{ ...x.value }`. So one that all elements share is bare,
// and so is the `undefined` of an optional key.
type Keyed<Now, Owner, M, Slots extends Slot, Keys extends keyof M> = [Keys] extends [never]
  ? unknown
  : {
      [K in Keys]:
        | Tags<Now, Owner, M[K], SlotsAt<Slots, K>>
        | Absent<SlotsAt<Slots, K>>
        | (M extends Record<K, unknown> ? never : undefined)
        | Included<Now, M[K], SlotsAt<Slots, K>>;
    };

// For `unwrap(x)` the compiler infers one element's part and checks the others against it. Where they would pass, that
// part must stand for them too.
type Included<Now, Part, Slots extends Slot> = [Part] extends [Function]
  ? never
  : [NonNullable<Slots['part']>] extends [Part]
    ? EachOwn<Now, Slots, Slots>
    : never;

type EachOwn<Now, Own extends Slot, Slots extends Slot> = Own extends unknown
  ? OwnTags<Now, Own['owner'], Own['part'], Slots, 'veiled'> & Own['part']
  : never;

type Called<Now, Owner, M, Slots extends Slot, Kind> = [Kind] extends [never]
  ? unknown
  : [Kind, M] extends ['call', (...args: infer Params) => infer Result]
    ? Invocable<ThisParameterType<M>, Params, TaggedPart<Now, Owner, Result, ResultSlots<Slots>>>
    : [Kind, M] extends ['new', new (...args: infer Params) => infer Result]
      ? new (...args: Params) => Tag<Now, Owner, Result, ResultSlots<Slots>> & Result
      : unknown;

// The language's `call` and `apply` would infer the result of one element, and refuse the others.
interface Invocable<Self, Params extends readonly unknown[], Result> {
  (...args: Params): Result;
  call(self: Self, ...args: Params): Result;
  apply(self: Self, ...args: [] extends Params ? [args?: Params] : [args: Params]): Result;
}

// A generic method can be called on a union only through one signature, so all get that of a list of tagged items. A
// sum of items is none of them, so those of `reduce` have no tags.
type Mapping<Now, Slots extends Slot, All> = [All] extends [readonly unknown[]]
  ? Pick<
      [All] extends [unknown[]] ? Item<Now, SlotsAt<Slots, number>>[] : readonly Item<Now, SlotsAt<Slots, number>>[],
      'map' | 'flatMap' | 'filter' | 'find'
    > &
      Pick<All[number][], 'reduce' | 'reduceRight'>
  : [All] extends [Promise<unknown>]
    ? Chainable<Item<Now, AwaitedSlots<Slots>>>
    : unknown;

// `await` would intersect `Value` with the promise's own. It skips a `then` unless the promise is a subtype of its
// `this`, which the optional key prevents, while a call needs only assignability.
interface Chainable<Value> extends Pick<Promise<Value>, 'catch'> {
  then<Fulfilled = Value, Rejected = never>(
    this: { then: unknown; unawaited?: never },
    onFulfilled?: ((value: Value) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejected?: ((reason: any) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected>;
}

/** The union of the parts, each with its tag, or the one type that they all have. */
export type Item<Now, Slots extends Slot, Mode = 'veiled'> =
  Sole<Slots> extends [infer Only] ? Only : EachTagged<Now, Slots, Slots, Mode>;

type EachTagged<Now, Own extends Slot, Slots extends Slot, Mode = 'veiled'> = Own extends unknown
  ? TaggedPart<Now, Own['owner'], Own['part'], Slots, Mode>
  : never;

// A `null` or `undefined` that all the slots share needs no tag.
type TaggedPart<Now, Owner, Part, Slots extends Slot, Mode = 'veiled'> = [Absent<Slots>] extends [never]
  ? Tags<Now, Owner, Part, Slots, Mode> & Part
  : (Tags<Now, Owner, Part, Slots, Mode> & Exclude<Part, Absent<Slots>>) | Absent<Slots>;

// To intersect with the part.
type Tags<Now, Owner, Part, Slots extends Slot, Mode = 'veiled'> = Mode extends 'strict'
  ? Tag<Now, Owner, Part, Slots, Mode>
  : OwnTags<Now, Owner, Part, Slots, Mode> | Lookalikes<Now, Owner, Part, Slots, Mode, Narrower<Slots, Part>>;

// `must<T>(value: T | null): T` would overlook a `null` under a plain tag.
type OwnTags<Now, Owner, Part, Slots extends Slot, Mode> = [Part] extends [{}]
  ? Tag<Now, Owner, Part, Slots, Mode>
  : [Mode, void extends Part ? true : false] extends ['veiled', false]
    ? | (Tag<Now, Owner, Part, Slots> & {})
      | (Veiled<Now, Verdict<Now, Now, Owner, Part, Slots, Mode>> & (null | undefined))
    : Tag<Now, Owner, Part, Slots, Mode>;

// Beside another element's `Dog`, an `Animal` is there a second time, looking like a `Dog`, so that it passes a guard. A
// literal can be there as itself, since `string | 'a'` is just `string`.
type Lookalikes<Now, Owner, Part, Slots extends Slot, Mode, Others> = Others extends [infer Other]
  ? [unknown extends Part ? true : false, Identical<Part | Other, Part>] extends [false, true]
    ? Tag<Now, Owner, Part, Slots, Mode> & Other
    : Tag<Now, Owner, Other, Slots, 'lookalike'> & (Other extends {} ? {} : unknown)
  : never;
