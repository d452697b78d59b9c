// The view of elements that are objects of any kind.
//
// Over `[{ value: Date }, { value: URL }]`, `x.value` would be `Date | URL` with no trace of `X`. Under this view it is
// `(Tag₁ & Date) | (Tag₂ & URL)`. A tag is `unknown` once `X` is its own element and `never` once it is another, so the
// union becomes the one type that is true. Each element stays in the view as itself, so narrowing works as ever.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { First, Second } from './marks.js';
import type { Absent, Id, Slot, Sole } from './slots.js';

/** `X`, once it is known. Until then, the union of the elements with their tags. */
export type TaggedView<X, Slots extends Slot> = [X, true] extends [unknown, infer Known]
  ? Known extends true
    ? X
    : Elements<Which<X, Slots['owner']>, Slots, Slots>
  : never;

// The owner that `X` is. A type that is none of the elements gets every part, and a bare mark, which is there to find
// flaws, gets none.
type Which<X, Owners> = [X, true] extends [unknown, infer Known]
  ? Known extends true
    ? Id<X> extends Owners
      ? Id<X>
      : Id<X> extends Id<First> | Id<Second>
        ? 'none'
        : Id<any>
    : 'pending'
  : never;

/** Whether the elements have a part that a tag would make exact. */
export type NeedsTags<Slots extends Slot> = [TaggedKeys<Slots> | CallKind<Slots>] extends [never] ? false : true;

// From here on, `W` is `Which<X, …>`.
type Elements<W, Own extends Slot, Slots extends Slot> = Own extends unknown
  ? Member<W, Own['owner'], Own['part'], Slots>
  : never;

type Member<W, Owner, M, Slots extends Slot> = M extends Primitive ? M : Tags<W, Owner, M, Slots> & M;

// What is laid over the object `M`: a tag at each key that needs one, and a signature that tags the result of a call.
type Tags<W, Owner, M, Slots extends Slot> = Keyed<W, Owner, M, Slots, TaggedKeys<Slots> & keyof M> &
  Called<W, Owner, M, Slots, CallKind<Slots>> &
  Mapping<W, Slots, Objects<Slots['part']>>;

// A generic method can be called on a union only through one signature, so all get that of a list of tagged items.
type Mapping<W, Slots extends Slot, All> = [All] extends [readonly unknown[]]
  ? Pick<
      [All] extends [unknown[]] ? Items<W, At<Slots, number>>[] : readonly Items<W, At<Slots, number>>[],
      'map' | 'flatMap' | 'filter' | 'find'
    >
  : [All] extends [Promise<unknown>]
    ? Pick<Promise<Items<W, Settled<Slots>>>, 'then' | 'catch'>
    : unknown;

type Items<W, Slots extends Slot> = Sole<Slots> extends [infer Only] ? Only : Tagged<W, Slots, Slots> | Absent<Slots>;
type Tagged<W, Own extends Slot, Slots extends Slot> = Own extends unknown
  ? Tag<W, Own['owner'], Own['part'], Slots> & Own['part']
  : never;
type Settled<Slots extends Slot> = Slots extends unknown
  ? Slot<Slots['owner'], Awaited<Objects<Slots['part']>>>
  : never;

// A bare `null` or `undefined` keeps `x.value && …` true, since the compiler drops a tagged one there.
type Keyed<W, Owner, M, Slots extends Slot, Keys extends keyof M> = {
  [K in Keys]: Tag<W, Owner, M[K], At<Slots, K>> | Absent<At<Slots, K>> | Included<W, M[K], At<Slots, K>>;
};

// For `unwrap(x)` the compiler infers one element's part and checks the others against it. Where they would pass, that
// part must stand for them too.
type Included<W, Part, Slots extends Slot> = [NonNullable<Slots['part']>] extends [Part]
  ? [Part] extends [Function]
    ? never
    : Tagged<W, Slots, Slots>
  : never;

type Called<W, Owner, M, Slots extends Slot, Kind> = [Kind] extends [never]
  ? unknown
  : [Kind, M] extends ['call', (...args: infer Params) => infer Result]
    ? (...args: Params) => (Tag<W, Owner, Result, Results<Slots>> | Absent<Results<Slots>>) & Result
    : [Kind, M] extends ['new', new (...args: infer Params) => infer Result]
      ? new (...args: Params) => Tag<W, Owner, Result, Results<Slots>> & Result
      : unknown;

// While it is pending, reading through a tag finds the tags of the next level, and anything may be written to it.
type Tag<W, Owner, Part, Slots extends Slot> = Verdict<W, W, Owner, Part, Slots>['tag'];

type Verdict<Now, W, Owner, Part, Slots extends Slot> = Now extends Owner
  ? Kept
  : Now extends 'pending'
    ? Pending<W, Owner, Part, Slots>
    : Dropped;

interface Pending<W, Owner, Part, Slots extends Slot> {
  get tag(): Nested<W, Owner, Part, Slots>;
  set tag(value: unknown);
}

interface Kept {
  tag: unknown;
}

interface Dropped {
  tag: never;
}

type Nested<W, Owner, Part, Slots extends Slot> = [NonNullable<Part>] extends [object]
  ? Tags<W, Owner, NonNullable<Part>, Slots> | Extract<Part, null | undefined>
  : unknown;

type Objects<T> = T extends Primitive ? never : T;

type At<Slots extends Slot, K> = Slots extends unknown ? Slot<Slots['owner'], Under<Slots['part'], K>> : never;
type Under<T, K> = T extends Primitive ? never : K extends keyof T ? T[K] : never;

// The keys that every element with an object in it has, and whose types differ.
type TaggedKeys<Slots extends Slot> = Differing<Slots, keyof KeyHolder<Slots>>;

type KeyHolder<Slots extends Slot> = Slots extends unknown
  ? [Objects<Slots['part']>] extends [never]
    ? never
    : { [K in KeysOfAny<Objects<Slots['part']>>]: 0 }
  : never;

type KeysOfAny<T> = T extends unknown ? keyof T : never;

type Differing<Slots extends Slot, Keys> = Keys extends unknown
  ? [Under<Slots['part'], Keys>] extends [Function]
    ? Keys
    : Sole<At<Slots, Keys>> extends false
      ? IsDiscriminant<Under<Slots['part'], Keys>> extends true
        ? never
        : Keys
      : never
  : never;

// `x.kind === 'a'` narrows `x` only if the type of `kind` has no tag. Literals of one kind are taken for such a key.
type IsDiscriminant<Values> = string extends Values
  ? false
  : number extends Values
    ? false
    : true extends Only<Values, string> | Only<Values, number> | Only<Values, boolean> | Only<Values, symbol>
      ? true
      : false;

type Only<Values, Kind> = [Values] extends [Kind | null | undefined] ? true : false;

// `'call'` or `'new'`, if the functions among the parts differ only in their results. The members of a union can be
// called together only through signatures with the same parameters.
type CallKind<Slots extends Slot> = [Extract<Slots['part'], Function>] extends [never]
  ? never
  : Sole<Calls<Extract<Slots['part'], Function>>> extends [[infer Kind, unknown]]
    ? Sole<Results<Slots>> extends false
      ? Kind
      : never
    : never;

// A generic or overloaded function is left as it is, since our signature would come before its own.
type Calls<F> = F extends (...args: infer Params) => infer Result
  ? Slot<unknown, IsSimply<F, (...args: Params) => Result> extends true ? ['call', Params] : false>
  : F extends new (...args: infer Params) => infer Result
    ? Slot<unknown, IsSimply<F, new (...args: Params) => Result> extends true ? ['new', Params] : false>
    : Slot<unknown, false>;

type IsSimply<F, Signature> = [keyof F] extends [never]
  ? Identical<F, Signature>
  : Signature & Pick<F, keyof F> extends F
    ? true
    : false;

type Results<Slots extends Slot> = Slots extends unknown ? Slot<Slots['owner'], ResultOf<Slots['part']>> : never;
type ResultOf<F> = F extends (...args: never) => infer R ? R : F extends new (...args: never) => infer R ? R : never;
