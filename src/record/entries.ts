import type { IsFinite } from '../internal/key.js';
import { ownKeys } from '../internal/own.js';
import type { Field, Full, Held, HeldUnder, IsClosed, NamedIds } from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';
import type { Name } from './key.js';

/**
 * The result of {@link keys}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Keys = HRecord.Keys<{ a: 1; 7: 2 }>; // type: ('a' | '7')[]
 * ```
 */
export type Keys<R extends object> = [R] extends [infer Known]
  ? unknown extends Known
    ? Unresolved<Known, keyof R>
    : KeysOf<Known>
  : never;

type KeysOf<R> = R extends unknown ? (keyof R extends string ? (keyof R)[] : Name<keyof R>[]) : never;

// In a generic function the compiler sees `unknown` for the record, and then gets an array that it can loop over.
type Unresolved<Known, Item> = 0 extends 1 & Known ? Known : Item[];

/**
 * The own enumerable keys, strings and then symbols. A number key is a string. The result is an array and not a tuple,
 * because a type holds no key order.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const keys = HRecord.keys({ x: 1, y: 2 }); // type: ('x' | 'y')[] => ['x', 'y']
 * ```
 */
export function keys<R extends AnyRecord>(record: RecordArg<'HRecord.keys', R>): Keys<R> {
  return ownKeys(expectRecord('HRecord.keys', record)) as Keys<R>;
}

/**
 * The result of {@link values}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Values = HRecord.Values<{ a: 1; b: 'two' }>; // type: (1 | 'two')[]
 * ```
 */
export type Values<R extends object> = [R] extends [infer Known]
  ? unknown extends Known
    ? Unresolved<Known, R[keyof R]>
    : ValuesOf<Known>
  : never;

type ValuesOf<R> = R extends unknown
  ? IsClosed<R> extends true
    ? undefined extends R[keyof R]
      ? Field<R>[]
      : R[keyof R][]
    : Field<R>[]
  : never;

/**
 * The values, in the order of {@link keys}. For a tuple, use `toHList`.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const values = HRecord.values({ x: 1, y: 'two' }); // type: (1 | 'two')[] => [1, 'two']
 * ```
 */
export function values<R extends AnyRecord>(record: RecordArg<'HRecord.values', R>): Values<R> {
  const fields = expectRecord('HRecord.values', record);
  return ownKeys(fields).map((key) => fields[key]) as Values<R>;
}

type StringEntry<R, Key extends keyof R> = Key extends unknown ? [Key, R[Key]] : never;

type ClosedEntry<R, Key extends keyof R> = Key extends unknown ? [Name<Key>, R[Key]] : never;

type OpenEntry<R, Key> = Key extends unknown ? [Name<Key>, HeldUnder<R, Key>] : never;

type WideName<Key> = Key extends unknown ? (IsFinite<Key> extends true ? never : Name<Key>) : never;

/** One `[key, value]` type for each named field and each index signature of one record. */
export type Entry<R> =
  IsClosed<R> extends true
    ? keyof R extends string
      ? R extends Full<R>
        ? StringEntry<R, keyof R>
        : StringEntry<Held<R>, keyof R>
      : ClosedEntry<Held<R>, keyof R>
    : OpenEntry<R, NamedIds<R>> | OpenEntry<R, WideName<keyof R>>;

/**
 * The result of {@link entries}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Entries = HRecord.Entries<{ a: 1; b: 'two' }>; // type: (['a', 1] | ['b', 'two'])[]
 * ```
 */
export type Entries<R extends object> = [R] extends [infer Known]
  ? unknown extends Known
    ? Unresolved<Known, [keyof R, R[keyof R]]>
    : EntriesOf<Known>
  : never;

type EntriesOf<R> = R extends unknown ? Entry<R>[] : never;

/**
 * The `[key, value]` pairs, in the order of {@link keys}. Testing a pair's key narrows its value.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const entries = HRecord.entries({ x: 1, y: 'two' }); // type: (['x', 1] | ['y', 'two'])[] => [['x', 1], ['y', 'two']]
 * ```
 */
export function entries<R extends AnyRecord>(record: RecordArg<'HRecord.entries', R>): Entries<R> {
  const fields = expectRecord('HRecord.entries', record);
  return ownKeys(fields).map((key) => [key, fields[key]]) as Entries<R>;
}
