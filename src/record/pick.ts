import type { Position, RefuseKeys } from '../internal/key-list.js';
import type { Misuse } from '../internal/misuse.js';
import { ownKeys, setOwn } from '../internal/own.js';
import type { Element } from '../internal/shape.js';
import type { Except, Flat, IsPlain, KnownIds, NamedIds, NoKey, Only, Within } from './fields.js';
import {
  type AnyRecord,
  expectFields,
  expectKeys,
  expectRecord,
  hasField,
  type KeyFor,
  type KeyOfAny,
  type RecordArg,
} from './input.js';
import type { Id, IsFinite, Meeting, Single, Spelled, Suffix, Unindexed } from './key.js';

/** A list of keys, as the functions take. To a type operator, a union of keys means all of them. */
type Selection = PropertyKey | readonly (PropertyKey | undefined)[];

type Listed<Keys> = Keys extends readonly unknown[] ? Element<Keys> : Keys;

/** The keys that a list certainly holds. */
type Certain<Keys> = Leading<Keys> | Leading<Suffix<Keys>>;

type Leading<Keys> = {
  [I in Position<Keys>]: Keys extends { [P in I]: unknown } ? Single<Keys[I]> : never;
}[Position<Keys>];

// Keeps an operator unresolved, under its own name, while a key in the list is generic.
type Settled<Keys extends readonly unknown[]> = Keys[number] extends unknown ? [...Keys] : never;

type Literals<Key> = Key extends unknown ? Single<Key> : never;

type Problem<Fn extends string, R, Keys> = NoKey<Fn, Listed<Keys>, KnownIds<R>>;

interface Parts<R, Sure, Possible> {
  pick: Picked<R, Sure, Possible>;
  omit: Omitted<R, Sure, Possible>;
  sculpt: [Picked<R, Sure, Possible>, Omitted<R, Sure, Possible>];
}

type Split<Fn extends 'pick' | 'omit' | 'sculpt', R, Keys> = unknown extends R | Listed<Keys>
  ? any
  : [Problem<`HRecord.${Fn}`, R, Keys>] extends [never]
    ? R extends unknown
      ? [Keys] extends [PropertyKey]
        ? Parts<R, Literals<Keys>, Keys>[Fn]
        : Keys extends unknown
          ? Parts<R, Certain<Keys>, Listed<Keys>>[Fn]
          : never
      : never
    : Misuse<Problem<`HRecord.${Fn}`, R, Keys>>;

type IsSimple<R, Sure, Possible> = [Possible] extends [Sure] ? ([Sure] extends [keyof R] ? IsPlain<R> : false) : false;

/** The fields of one record with the keys that are certainly wanted, and those that possibly are. */
export type Picked<R, Sure, Possible> =
  IsSimple<R, Sure, Possible> extends true ? Only<R, Id<Sure> & keyof R> : Filled<R, PickedOutline<R, Sure, Possible>>;

// A key that two of these have is optional only if it is in both. The last has the keys that an index signature supplies.
type PickedOutline<R, Sure, Possible> = { [K in keyof R as Id<K> extends Id<Sure> ? K : never]: unknown } & {
  [K in keyof R as Id<K> extends Id<Possible> ? K : never]?: unknown;
} & { [K in Spelled<Meeting<Possible, keyof R>> as Id<K> extends NamedIds<R> ? never : K]?: unknown };

type Filled<R, Shape> = Shape extends unknown ? { [K in keyof Shape]: Within<R, K> } : never;

type Omitted<R, Sure, Possible> =
  IsSimple<R, Sure, Possible> extends true
    ? Except<R, Id<Sure>>
    : Flat<
        { [K in keyof R as IsFinite<K> extends false ? K : Id<K> extends Id<Possible> ? never : K]: R[K] } & {
          [K in keyof R as IsFinite<K> extends false ? never : Exclude<Meeting<K, Possible>, Meeting<K, Sure>>]?: R[K];
        }
      >;

/**
 * The result of {@link pick}. It takes a list of keys, or a union that means all of its members.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Picked = HRecord.Pick<{ a: 1; b?: 2; c: 3 }, 'a' | 'b'>; // type: { a: 1; b?: 2 }
 * ```
 */
export type Pick<R extends object, Keys extends Selection> = [Keys] extends [infer Common extends keyof R]
  ? R extends unknown
    ? Unindexed extends { [K in keyof R | '']?: unknown }
      ? { [K in Common]: R[K] }
      : Split<'pick', R, Keys>
    : never
  : Split<'pick', R, Keys>;

/**
 * Keeps the fields with these keys. A key that is only possibly in the list, or in the record, is optional in the
 * result. In a union of records, a key must be in at least one member.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const flat = HRecord.pick({ x: 1, y: 2, z: 3 }, ['x', 'y']); // type: { x: 1; y: 2 } => { x: 1, y: 2 }
 * ```
 */
export function pick<R extends AnyRecord, const Keys extends readonly (KeyFor<R> | undefined)[]>(
  record: RecordArg<'HRecord.pick', R>,
  keys: RefuseKeys<Problem<'HRecord.pick', R, Keys>, Keys, KeyOfAny<R>> & Keys,
): Pick<R, Settled<Keys>> {
  const fn = 'HRecord.pick';
  return picked(fn, expectFields(fn, record), expectKeys(fn, keys)) as Pick<R, Settled<Keys>>;
}

/**
 * The result of {@link omit}. It takes a list of keys, or a union that means all of its members.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Rest = HRecord.Omit<{ id: 1; a: 1 } | { id: 2; b: 2 }, 'id'>; // type: { a: 1 } | { b: 2 }
 * ```
 */
// The cheap path spells out `Id` and `Except`, since each alias adds to its cost.
export type Omit<R extends object, Keys extends Selection> =
  | `${Keys & (string | number)}`
  | (Keys & symbol) extends infer Gone extends keyof R
  ? R extends unknown
    ? Unindexed extends { [K in keyof R | '']?: unknown }
      ? keyof R extends Gone
        ? {}
        : keyof R extends Gone | (infer Rest extends keyof R)
          ? { [K in Rest]: R[K] }
          : never
      : Split<'omit', R, Keys>
    : never
  : Split<'omit', R, Keys>;

/**
 * Drops the fields with these keys. A key that is only possibly in the list is optional in the result. In a union of
 * records, a key must be in at least one member.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const rest = HRecord.omit({ x: 1, y: 2, z: 3 }, ['x', 'y']); // type: { z: 3 } => { z: 3 }
 * ```
 */
export function omit<R extends AnyRecord, const Keys extends readonly (KeyFor<R> | undefined)[]>(
  record: RecordArg<'HRecord.omit', R>,
  keys: RefuseKeys<Problem<'HRecord.omit', R, Keys>, Keys, KeyOfAny<R>> & Keys,
): Omit<R, Settled<Keys>> {
  const fn = 'HRecord.omit';
  return omitted(expectRecord(fn, record), expectKeys(fn, keys)) as Omit<R, Settled<Keys>>;
}

/**
 * The result of {@link sculpt}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Parts = HRecord.Sculpt<{ a: 1; b: 2 }, 'b'>; // type: [{ b: 2 }, { a: 1 }]
 * ```
 */
export type Sculpt<R extends object, Keys extends Selection> =
  Split<'sculpt', R, Keys> extends infer Result ? Result : never;

/**
 * Splits a record into the fields with these keys and the remainder.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * HRecord.sculpt({ x: 1, y: 2, z: 3 }, ['z', 'x']); // => [{ z: 3, x: 1 }, { y: 2 }]
 * ```
 */
export function sculpt<R extends AnyRecord, const Keys extends readonly (KeyFor<R> | undefined)[]>(
  record: RecordArg<'HRecord.sculpt', R>,
  keys: RefuseKeys<Problem<'HRecord.sculpt', R, Keys>, Keys, KeyOfAny<R>> & Keys,
): Sculpt<R, Keys> {
  const fn = 'HRecord.sculpt';
  const fields = expectRecord(fn, record);
  const names = expectKeys(fn, keys);
  return [picked(fn, fields, names), omitted(fields, names)] as Sculpt<R, Keys>;
}

function picked(fn: string, record: Record<PropertyKey, unknown>, keys: readonly PropertyKey[]): object {
  const result = {};
  for (const key of keys) if (hasField(fn, record, key)) setOwn(result, key, record[key]);
  return result;
}

function omitted(record: Record<PropertyKey, unknown>, keys: readonly PropertyKey[]): object {
  const gone = new Set(keys);
  const result = {};
  for (const key of ownKeys(record)) if (!gone.has(key)) setOwn(result, key, record[key]);
  return result;
}
