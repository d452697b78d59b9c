import { expectKey } from '../internal/expect.js';
import type { RefuseKey, RefuseKeys } from '../internal/key-list.js';
import type { KeyFor } from '../internal/key.js';
import type { Misuse } from '../internal/misuse.js';
import type { Element } from '../internal/shape.js';
import type { IsClosed, IsPresent, NoKeyInEach, Within } from './fields.js';
import { type AnyRecord, expectFields, expectKeys, hasField, type ListProblem, type RecordArg } from './input.js';

/**
 * The result of {@link get}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Price = HRecord.Get<Record<string, number>, 'tea'>; // type: number | undefined
 * ```
 */
export type Get<R extends object, Key extends PropertyKey> = Key extends keyof R
  ? R extends unknown
    ? IsClosed<R> extends true
      ? R[Key]
      : Checked<R, Key>
    : never
  : Checked<R, Key>;

// See in-generic.ts for this opening.
type Checked<R, Key> = [R, Key] extends [infer Known, unknown]
  ? [Known] extends [object]
    ? Read<R, Key>
    : ReadInGeneric<R, Key>
  : never;

/** The field of the constraint. Where that is not enough, or the key is generic, the language's type or nothing. */
type ReadInGeneric<R, Key> = R extends infer Bound
  ? [Key] extends [infer KnownKey]
    ? [Bound, KnownKey] extends [object, PropertyKey]
      ? Read<Bound, Key>
      : R[Key & keyof R] | undefined
    : never
  : never;

type Read<R, Key> = R extends unknown
  ? 0 extends 1 & R
    ? R
    : [NoKeyInEach<'HRecord.get', R, Key>] extends [never]
      ? Within<R, Key> | (IsPresent<R, Key> extends true ? never : undefined)
      : Misuse<NoKeyInEach<'HRecord.get', R, Key>>
  : never;

/**
 * Reads a field. One that is optional or comes from an index signature may be `undefined`, whatever the compiler's
 * flags are. What every object inherits, such as `toString`, counts as absent.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const port = HRecord.get({ host: 'localhost', port: 80 }, 'port'); // type: 80 => 80
 * ```
 */
export function get<R extends AnyRecord, Key extends KeyFor<R>>(
  record: RecordArg<'HRecord.get', R>,
  key: RefuseKey<NoKeyInEach<'HRecord.get', R, Key>, Key, keyof R> & Key,
): Get<R, Key> {
  return read('HRecord.get', expectFields('HRecord.get', record), expectKey('HRecord.get', key)) as Get<R, Key>;
}

function read(fn: string, record: Record<PropertyKey, unknown>, key: PropertyKey): unknown {
  return hasField(fn, record, key) ? record[key] : undefined;
}

/**
 * The result of {@link toHList}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Row = HRecord.ToHList<{ a: 1; b: 2 }, ['b', 'a']>; // type: [2, 1]
 * ```
 */
export type ToHList<R extends object, Keys extends readonly (PropertyKey | undefined)[]> = [R, Keys[number]] extends [
  infer Known,
  unknown,
]
  ? [Known] extends [object]
    ? ToHListOf<R, Keys>
    : Row<R, Keys>
  : never;

type Row<R extends object, Keys> = { -readonly [I in keyof Keys]: Get<R, Keys[I] & PropertyKey> };

type ToHListOf<R extends object, Keys extends readonly (PropertyKey | undefined)[]> = unknown extends R | Keys
  ? any
  : NoKeyInEach<'HRecord.toHList', R, Element<Keys>> extends infer Problem
    ? [Problem] extends [never]
      ? R extends unknown
        ? Row<R, Keys>
        : never
      : Misuse<Problem>
    : never;

/**
 * Reads fields into a tuple, in the order of the keys.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const row = HRecord.toHList({ x: 1, y: 2, z: 3 }, ['z', 'x']); // type: [3, 1] => [3, 1]
 * ```
 */
export function toHList<R extends AnyRecord, const Keys extends readonly (KeyFor<R> | undefined)[]>(
  record: RecordArg<'HRecord.toHList', R>,
  keys: RefuseKeys<
    ListProblem<'HRecord.toHList', Keys, NoKeyInEach<'HRecord.toHList', R, Element<Keys>>>,
    Keys,
    keyof R
  > &
    Keys,
): ToHList<R, Keys> {
  const fields = expectFields('HRecord.toHList', record);
  return expectKeys('HRecord.toHList', keys).map((key) => read('HRecord.toHList', fields, key)) as never;
}
