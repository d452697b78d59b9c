import type { Except, Flat, Full, IsPlain } from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';
import type { Joined, Meetings } from './join.js';

/** The merge of two records, neither a union. */
export type Merged<Left, Right> =
  AreSimple<Left, Right> extends true
    ? Flat<Except<Left, keyof Right> & Right>
    : Filled<Left, Right, Joined<Left, Right>>;

/** Whether each right field simply takes the place of the left one. */
export type AreSimple<Left, Right> =
  Right extends Full<Right> ? (IsPlain<Left> extends true ? IsPlain<Right> : false) : false;

type Filled<Left, Right, Shape> = Shape extends unknown
  ? { [K in keyof Shape]: Winner<Meetings<Left, Right, K>> }
  : never;

type Winner<Meeting> = Meeting extends [unknown, infer Right] ? Right : Meeting extends [infer Only] ? Only : never;

/**
 * The result of {@link merge}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Merged = HRecord.Merge<{ a: 1; b: 2 }, { b: 'two'; c?: 3 }>; // type: { a: 1; b: 'two'; c?: 3 }
 * ```
 */
// The `infer` hides the arguments from inference by the expected result, which would widen an inline record.
export type Merge<Left extends object, Right extends object> =
  MergeOf<Left, Right> extends infer Outcome extends object ? Outcome : never;

type MergeOf<Left extends object, Right extends object> = unknown extends Left | Right
  ? any
  : Left extends unknown
    ? Right extends unknown
      ? Merged<Left, Right>
      : never
    : never;

/**
 * The fields of both records. Where both have a key the right value wins, even if it is `undefined`.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const merged = HRecord.merge({ a: 1, b: 2 }, { b: 'two' }); // type: { a: 1; b: 'two' } => { a: 1, b: 'two' }
 * ```
 */
export function merge<Left extends AnyRecord, Right extends AnyRecord>(
  left: RecordArg<'HRecord.merge', Left>,
  right: RecordArg<'HRecord.merge', Right>,
): Merge<Left, Right> {
  return {
    ...expectRecord('HRecord.merge', left, 'the left record'),
    ...expectRecord('HRecord.merge', right, 'the right record'),
  } as Merge<Left, Right>;
}
