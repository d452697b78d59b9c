import type { KeyText } from '../internal/misuse.js';
import type { CallProblem, Result } from '../poly/call.js';
import type { NotRecord } from './sequence.js';
import type { AnyValidated } from './validated.js';

// Each traversal has two signatures. The first is for a list whose elements share one type: the compiler's own inference
// is exact there, cheap, and works in generic code. The second computes a result for each position or key.

/** Makes a parameter refuse a tuple. */
export type NotTuple<Items> = [TuplesIn<Items>] extends [never] ? unknown : never;

type TuplesIn<Items> = Items extends readonly (infer Element)[] ? (Element[] extends Items ? never : Items) : never;

/** What the function may be given at `K`. Without `exactOptionalPropertyTypes`, an optional one may be `undefined`. */
type ElementAt<Items, K extends keyof Items> = { a: undefined } extends { a?: 1 } ? Items[K] : Required<Items>[K];

/** The union of the elements of a tuple, or of the fields of a record. */
export type ElementOf<Items> = Items extends readonly unknown[]
  ? ElementAt<Items, number>
  : ElementAt<Items, keyof Items>;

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
    : { [K in keyof Items]: Function extends F ? AnyValidated : Result<F, [ElementAt<Items, K>]> }
  : never;

type PlaceText<Items, K> = Items extends readonly unknown[]
  ? K extends `${number}`
    ? `position ${K}`
    : 'an element'
  : string extends K
    ? 'an element'
    : `key ${KeyText<K>}`;

type PlaceProblem<Name extends string, Place extends string, F, Element, Allowed> = [
  CallProblem<Name, Place, F, [Element]>,
] extends [never]
  ? [Result<F, [Element]>] extends [Allowed]
    ? never
    : `${Name}: the result for ${Place} is not a Validated`
  : CallProblem<Name, Place, F, [Element]>;

type PlaceProblems<Name extends string, Items, F, Allowed> = {
  [K in keyof Items]-?: PlaceProblem<Name, PlaceText<Items, K>, F, ElementAt<Items, K>, Allowed>;
};

/** Why `F` does not give an `Allowed` for each element of `Items`, or `never`. */
export type TraverseProblem<Name extends string, Items, F, Allowed = AnyValidated> = Function extends F
  ? never
  : Items extends readonly unknown[]
    ? PlaceProblems<Name, Items, F, Allowed>[number & keyof Items]
    : Items extends NotRecord
      ? `${Name}: the argument is not an array or record`
      : PlaceProblems<Name, Items, F, Allowed>[keyof Items];
