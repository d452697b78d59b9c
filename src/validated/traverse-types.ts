import type { KeyText } from '../internal/misuse.js';
import type { Element, List, Plain } from '../internal/shape.js';
import type { CallProblem, Each, Places, Result, Suits, Whole } from '../poly/offers.js';
import type { NotRecord } from './sequence.js';
import type { AnyValidated } from './validated.js';

// Each traversal has two signatures. The first is for a list whose elements share one type: the compiler's own inference
// is exact there, cheap, and works in generic code. The second computes a result for each position or key.

/** Makes a parameter refuse a tuple. */
export type NotTuple<Items> = [TuplesIn<Items>] extends [never] ? unknown : never;

type TuplesIn<Items> = Items extends readonly (infer Element)[] ? (Element[] extends Items ? never : Items) : never;

type Unwrapped<Items> = Items extends List ? Plain<Items> : Items;

// What the function may be given at `K`. Before TypeScript 7, `Required` drops an `undefined` that a tuple declares.
type ElementAt<Items, K extends keyof Items> = undefined extends Items[K]
  ? { [P in K]: undefined } extends Pick<Items, K>
    ? Items[K]
    : Required<Items>[K]
  : Items[K];

// A position is a number, and a number key is a string, as at run time.
type KeyAt<Items, K> = Items extends List
  ? K extends `${infer Position extends number}`
    ? Position
    : number
  : K extends number
    ? `${K}`
    : K;

type ArgsAt<Items, K extends keyof Items, Keyed> = Keyed extends true
  ? [ElementAt<Items, K>, KeyAt<Items, K>]
  : [ElementAt<Items, K>];

// The union of the values of something mapped over the items.
type AnyOf<Mapped> = Mapped extends List ? Mapped[number] : Mapped[keyof Mapped];

/** The side of a call that gets the elements or the values. */
export type ItemSide<Items, Given = Items> = Each<AnyOf<ElementSlots<Unwrapped<Items>>>, ElementOf<Items>, Hint<Given>>;

/** The side that gets the positions or the keys. */
export type PlaceSide<Items> = Places<AnyOf<PlaceSlots<Unwrapped<Items>>>, PlaceOf<Items>>;

type Hint<Items> = Items extends readonly unknown[] ? Items[number] : Items[keyof Items];
type ElementSlots<Items> = { [K in keyof Items]-?: Whole<ElementAt<Items, K>> };
type PlaceSlots<Items> = { [K in keyof Items]-?: Whole<KeyAt<Items, K>> };
type PlaceOf<Items> = Items extends readonly unknown[]
  ? number
  : Exclude<keyof Items, number> | `${keyof Items & number}`;

// Not `List`, which a user's declarations could not name.
type ElementOf<Items> = Items extends readonly unknown[]
  ? Element<Items>
  : { a: undefined } extends { a?: 1 }
    ? Items[keyof Items]
    : Required<Items>[keyof Items];

/**
 * A tuple, array or record with each element replaced by what `F` returns for it.
 *
 * @example
 * ```ts
 * import type { Validated } from 'motley-ts';
 *
 * type Checked = Validated.Results<[1, 'a'], <T>(x: T) => Validated<T, 0>>; // type: [Validated<1, 0>, Validated<'a', 0>]
 * ```
 */
export type Results<Items, F> = Items extends unknown
  ? unknown extends Items
    ? Items
    : Called<Unwrapped<Items>, F, false>
  : never;

/**
 * The same for a function that gets each position or key too.
 *
 * @example
 * ```ts
 * import type { Validated } from 'motley-ts';
 *
 * type Checked = Validated.ResultsWithKey<{ a: 1 }, <T, K>(x: T, key: K) => Validated<T, K>>; // type: { a: Validated<1, 'a'> }
 * ```
 */
export type ResultsWithKey<Items, F> = Items extends unknown
  ? unknown extends Items
    ? Items
    : Called<Unwrapped<Items>, F, true>
  : never;

type Called<Items, F, Keyed> = Items extends unknown
  ? { [K in keyof Items]: Function extends F ? AnyValidated : Result<F, ArgsAt<Items, K, Keyed>> }
  : never;

type PlaceText<Items, K> = Items extends readonly unknown[]
  ? K extends `${number}`
    ? `position ${K}`
    : 'an element'
  : string extends K
    ? 'an element'
    : `key ${KeyText<K>}`;

type PlaceProblem<Name extends string, Place extends string, F, Args extends List, Allowed> = [
  CallProblem<Name, Place, F, Args>,
] extends [never]
  ? [Result<F, Args>] extends [Allowed]
    ? never
    : `${Name}: the result for ${Place} is not a Validated`
  : CallProblem<Name, Place, F, Args>;

type PlaceProblems<Name extends string, Items, F, Allowed, Keyed> = {
  [K in keyof Items]-?: PlaceProblem<Name, PlaceText<Items, K>, F, ArgsAt<Items, K, Keyed>, Allowed>;
};

/** Why the function cannot traverse the items, or `never`. */
export type TraverseProblem<Name extends string, Items, F, Allowed = AnyValidated, Keyed = false> = Function extends F
  ? never
  : Items extends List
    ? ItemProblems<Name, Items, F, Allowed, Keyed>
    : Items extends NotRecord
      ? `${Name}: the argument is not an array or record`
      : ItemProblems<Name, Items, F, Allowed, Keyed>;

// Two questions about all the items settle the usual case.
type ItemProblems<Name extends string, Items, F, Allowed, Keyed> = [Keyed, Suits<F, [ElementOf<Items>]>] extends [
  false,
  true,
]
  ? AnyOf<Called<Unwrapped<Items>, F, Keyed>> extends Allowed
    ? never
    : AnyOf<PlaceProblems<Name, Unwrapped<Items>, F, Allowed, Keyed>>
  : AnyOf<PlaceProblems<Name, Unwrapped<Items>, F, Allowed, Keyed>>;
