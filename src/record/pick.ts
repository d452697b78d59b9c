import type { RefuseKeys } from '../internal/key-list.js';
import type { KeyFor } from '../internal/key.js';
import { ownKeys, setOwn } from '../internal/own.js';
import type { Except, IsClosed, Only } from './fields.js';
import type { KeysIn, OmitInGeneric, PickInGeneric } from './in-generic.js';
import {
  type AnyRecord,
  expectFields,
  expectKeys,
  expectRecord,
  hasField,
  type KeyOfAny,
  type ListProblem,
  type RecordArg,
} from './input.js';
import type { Id } from './key.js';
import type { Selection, Split, SplitProblem } from './split.js';

type PickProblem<Fn extends string, R, Keys extends readonly unknown[]> = ListProblem<
  Fn,
  Keys,
  SplitProblem<Fn, R, Keys>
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
export type Pick<R extends object, Keys extends Selection> = [R, Keys, KeysIn<Keys>] extends [
  infer Known,
  unknown,
  unknown,
]
  ? [Known] extends [object]
    ? PickOf<R, Keys>
    : PickInGeneric<R, Keys>
  : never;

// A union of keys that a closed record has needs no closer look.
type PickOf<R, Keys> = [Keys] extends [infer Common extends keyof R]
  ? R extends unknown
    ? IsClosed<R> extends true
      ? Only<R, Common>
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
  keys: RefuseKeys<PickProblem<'HRecord.pick', R, Keys>, Keys, KeyOfAny<R>> & Keys,
): Pick<R, [...Keys]> {
  const fn = 'HRecord.pick';
  return picked(fn, expectFields(fn, record), expectKeys(fn, keys)) as Pick<R, [...Keys]>;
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
export type Omit<R extends object, Keys extends Selection> = [R, Keys, KeysIn<Keys>] extends [
  infer Known,
  unknown,
  unknown,
]
  ? [Known] extends [object]
    ? OmitOf<R, Keys>
    : OmitInGeneric<R, Keys>
  : never;

type OmitOf<R, Keys> =
  Id<Keys> extends infer Gone extends keyof R
    ? R extends unknown
      ? IsClosed<R> extends true
        ? Except<R, Gone>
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
  keys: RefuseKeys<PickProblem<'HRecord.omit', R, Keys>, Keys, KeyOfAny<R>> & Keys,
): Omit<R, [...Keys]> {
  const fn = 'HRecord.omit';
  return omitted(expectRecord(fn, record), expectKeys(fn, keys)) as Omit<R, [...Keys]>;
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
export type Sculpt<R extends object, Keys extends Selection> = [R, Keys, KeysIn<Keys>] extends [
  infer Known,
  unknown,
  unknown,
]
  ? [Known] extends [object]
    ? Split<'sculpt', R, Keys>
    : [Pick<R, Keys>, Omit<R, Keys>]
  : never;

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
  keys: RefuseKeys<PickProblem<'HRecord.sculpt', R, Keys>, Keys, KeyOfAny<R>> & Keys,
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
