import type { KeyText, Refuse } from '../internal/misuse.js';
import type { UndefinedOf } from '../internal/optional-slot.js';
import type { List, Plain, Variants } from '../internal/shape.js';
import { collect } from './collect.js';
import type { AnyValidated, ErrorOf, Validated, ValueOf } from './validated.js';

/**
 * A tuple, array or record of Validated with each replaced by its value: what `sequence` gives on success.
 *
 * @example
 * ```ts
 * import type { Validated } from 'motley-ts';
 *
 * type Row = Validated.Values<[Validated<number, string>, Validated<Date, Error>]>; // type: [number, Date]
 * ```
 */
// Mapping over `any` would claim a record. The conditional also keeps this name out of hovers.
export type Values<Items> = Items extends unknown
  ? unknown extends Items
    ? Items
    : EachValue<Items extends List ? Plain<Items> : Items>
  : never;

type EachValue<Items> = Items extends unknown
  ? {
      -readonly [K in keyof Items]: undefined extends Items[K]
        ? ValueOf<Items[K]> | UndefinedOf<ValueOf<Items[K]>>
        : ValueOf<Items[K]>;
    }
  : never;

/**
 * The union of the error types in a tuple, array or record of Validated.
 *
 * @example
 * ```ts
 * import type { Validated } from 'motley-ts';
 *
 * type Reason = Validated.Errors<[Validated<number, string>, Validated<Date, Error>]>; // type: string | Error
 * ```
 */
export type Errors<Items> = Items extends readonly unknown[] ? ErrorOf<Items[number]> : ErrorOf<Items[keyof Items]>;

/** Objects that get passed by mistake, whose properties are not fields. */
export type NotRecord = Function | PromiseLike<unknown> | Iterable<unknown> | AnyValidated;

/** A message that names each element or field of `Items` that is not `Allowed`, or `never`. */
export type ItemsProblem<Items, Caller extends string, Allowed = AnyValidated> = Items extends readonly Allowed[]
  ? never
  : Items extends readonly unknown[]
    ? ElementProblem<Present<Items>, Caller, Allowed>
    : Items extends NotRecord
      ? `Validated.${Caller}: the argument is not an array or record`
      : FieldProblem<Required<Items>, Caller, Allowed>;

// Without `exactOptionalPropertyTypes` every optional element admits `undefined`, which is then no reason to refuse it.
type Present<Items extends List> = [undefined] extends [0?] ? Required<Plain<Items>> : Variants<Items>;

type ElementProblem<Items extends readonly unknown[], Caller extends string, Allowed> = {
  [K in keyof Items]: [Items[K]] extends [Allowed]
    ? never
    : `Validated.${Caller}: ${K extends `${number}` ? `the element at position ${K}` : 'an element'} is not a Validated`;
}[number];

type FieldProblem<Items, Caller extends string, Allowed> = [Items[keyof Items]] extends [Allowed]
  ? never
  : {
      [K in keyof Items]: [Items[K]] extends [Allowed]
        ? never
        : `Validated.${Caller}: ${string extends K ? 'an element' : `the element at key ${KeyText<K>}`} is not a Validated`;
    }[keyof Items];

/**
 * Turns a tuple, array or record of Validated into one Validated of the same shape, with every error in input order.
 * An optional element or key may be absent, but not `undefined`.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const { valid, invalid, sequence } = Validated;
 * const pair = sequence([valid(1), valid('a')]); // type: Validated<[number, string], never> => valid([1, 'a'])
 * sequence({ id: invalid('no id'), name: invalid('no name') }); // => invalid('no id', 'no name')
 * ```
 */
export function sequence<const Items extends object>(
  items: Refuse<ItemsProblem<Items, 'sequence'>> & Items,
): Validated<Values<Items>, Errors<Items>>;
export function sequence(items: unknown): AnyValidated {
  return collect(items, 'sequence');
}
