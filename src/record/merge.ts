import type { MergeInGeneric } from './in-generic.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';
import type { Merged } from './merged.js';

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
export type Merge<Left extends object, Right extends object> = [Left, Right] extends [infer KnownLeft, infer KnownRight]
  ? [KnownLeft, KnownRight] extends [object, object]
    ? MergeOf<KnownLeft, KnownRight>
    : MergeInGeneric<Left, Right>
  : never;

type MergeOf<Left, Right> = unknown extends Left | Right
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
