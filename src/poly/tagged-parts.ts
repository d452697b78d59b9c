// Which parts of the elements get a tag in `view-tagged.ts`: those that all have, and whose types differ.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { Slot, Sole } from './slots.js';

/** Whether any part does. It is `false` for `[Date, URL[]]`, and `true` for `[{ value: Date }, { value: URL }]`. */
export type NeedsTags<Slots extends Slot> = [TaggedKeys<Slots> | TaggedCall<Slots>] extends [never] ? false : true;

/** The keys to tag: `'value'` for `[{ id: number; value: Date }, { id: number; value: URL }]`. */
export type TaggedKeys<Slots extends Slot> = Differing<Slots, keyof KeyHolder<Slots>>;

/** `'call'` or `'new'` if the parts are functions that differ only in their results, and otherwise `never`. */
// The members of a union can be called together only through signatures with the same parameters.
export type TaggedCall<Slots extends Slot> = [Extract<Slots['part'], Function>] extends [never]
  ? never
  : Sole<Calls<Extract<Slots['part'], Function>>> extends [[infer Kind, unknown]]
    ? Sole<ResultSlots<Slots>> extends false
      ? Kind
      : never
    : never;

/** The slots one level down: under a key, after a call, and after `await`. */
export type SlotsAt<Slots extends Slot, K> = Slots extends unknown
  ? Slot<Slots['owner'], Under<Slots['part'], K>>
  : never;
export type ResultSlots<Slots extends Slot> = Slots extends unknown
  ? Slot<Slots['owner'], ReturnedOrMade<Slots['part']>>
  : never;
export type AwaitedSlots<Slots extends Slot> = Slots extends unknown
  ? Slot<Slots['owner'], Awaited<Objects<Slots['part']>>>
  : never;

export type Objects<T> = T extends Primitive ? never : T;

type Under<T, K> = T extends Primitive ? never : K extends keyof T ? T[K] : never;
type ReturnedOrMade<F> = F extends (...args: never) => infer R
  ? R
  : F extends new (...args: never) => infer R
    ? R
    : never;

// One record for each element with an object in it, so that `keyof` gives the keys they all have.
type KeyHolder<Slots extends Slot> = Slots extends unknown
  ? [Objects<Slots['part']>] extends [never]
    ? never
    : { [K in KeysOfAny<Objects<Slots['part']>>]: 0 }
  : never;

export type KeysOfAny<T> = T extends unknown ? keyof T : never;

type ArrayOverloads = 'reduce' | 'reduceRight' | 'every' | 'findLast' | 'concat' | 'splice' | 'toSpliced';

// Methods are tagged unseen, since comparing them costs more than a needless tag. The compiler can call an overloaded one
// on a union of arrays only while it knows it as the array's own.
type Differing<Slots extends Slot, Keys> = Keys extends ArrayOverloads
  ? never
  : boolean extends IsDictionary<Objects<Slots['part']>>
    ? never
    : SlotsAt<Slots, Keys>['part'] extends Function
      ? Keys
      : Sole<SlotsAt<Slots, Keys>> extends false
        ? true extends IsDiscriminant<SlotsAt<Slots, Keys>['part']> | DiffersInAbsence<SlotsAt<Slots, Keys>>
          ? never
          : Keys
        : never;

// Beside a record, a dictionary would be given that record's keys, which would hide its own values.
type IsDictionary<M> = M extends unknown ? (string extends keyof M ? true : false) : never;

// A body can do much with a `string | null` beside a `string`, and `x.name && …` would overlook a tagged `null`.
type DiffersInAbsence<Slots extends Slot> = Slots['part'] extends {}
  ? false
  : Sole<PresentSlots<Slots>> extends false
    ? false
    : true;

type PresentSlots<Slots extends Slot> =
  Slots extends Slot<unknown, null | undefined>
    ? never
    : Slot<Slots['owner'], Exclude<Slots['part'], null | undefined>>;

// `x.kind === 'a'` narrows `x` only if the type of `kind` has no tag. Literals of one kind are taken for such a key.
type IsDiscriminant<Values> = string extends Values
  ? false
  : number extends Values
    ? false
    : true extends
          | AreOnly<Values, string>
          | AreOnly<Values, number>
          | AreOnly<Values, boolean>
          | AreOnly<Values, symbol>
      ? true
      : false;

type AreOnly<Values, Kind> = [Values] extends [Kind | null | undefined] ? true : false;

// A generic or overloaded function is left as it is, since a tagged signature would come before its own.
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
