import { expectKey } from '../internal/expect.js';
import type { Inline } from '../internal/inline.js';
import type { IsFinite, KeyFor } from '../internal/key.js';
import type { IsPlain } from './fields.js';
import type { MergeInGeneric } from './in-generic.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';
import type { Id } from './key.js';
import type { Merged } from './merged.js';

/** A plain record with another type under one of its keys. */
export type Replaced<R, Key, Value> = R extends unknown ? { [K in keyof R]: Key extends K ? Value : R[K] } : never;

/** The new field. It is readonly if the one it replaces is. */
type Added<R, Key extends PropertyKey, Value> =
  IsFinite<Key> extends true
    ? { readonly [K in Key]: Value } & Writability<R, Key> extends infer Shape
      ? { [K in keyof Shape]: Value }
      : never
    : { [K in Key]: Value };

type Writability<
  R,
  Key extends PropertyKey,
  Old = { [K in keyof R as Id<K> extends Id<Key> ? K : never]?: unknown },
> = [keyof Old] extends [never] ? { [K in Key]: unknown } : Old;

/**
 * The result of {@link set}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Changed = HRecord.Set<{ a?: 1; b: 2 }, 'a', 'one'>; // type: { a: 'one'; b: 2 }
 * ```
 */
export type Set<R extends object, Key extends PropertyKey, Value> = [R, Key] extends [infer Known, unknown]
  ? [Known] extends [object]
    ? SetOf<R, Key, Value>
    : Key extends unknown
      ? MergeInGeneric<R, { [K in Key]: Value }>
      : never
  : never;

type SetOf<R, Key extends PropertyKey, Value> = Key extends keyof R
  ? R extends { [K in Key]: unknown }
    ? IsPlain<R> extends true
      ? Replaced<R, Key, Value>
      : Extended<R, Key, Value>
    : Extended<R, Key, Value>
  : Extended<R, Key, Value>;

type Extended<R, Key extends PropertyKey, Value> = R extends unknown
  ? 0 extends 1 & (R | Key)
    ? any
    : Merged<R, Added<R, Key, Value>>
  : never;

/**
 * Adds a field or replaces one, with a value of any type. A key whose type is a union gives a union of records.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const point = HRecord.set({ x: 1 }, 'y', 2); // type: { x: 1; y: 2 } => { x: 1, y: 2 }
 * const named = HRecord.set(point, 'x', 'left'); // type: { x: 'left'; y: 2 } => { x: 'left', y: 2 }
 * ```
 */
export function set<R extends AnyRecord, Key extends KeyFor<R>, Value extends Inline>(
  record: RecordArg<'HRecord.set', R>,
  key: Key,
  value: Value,
): Set<R, Key, Value> {
  return { ...expectRecord('HRecord.set', record), [expectKey('HRecord.set', key)]: value } as Set<R, Key, Value>;
}
