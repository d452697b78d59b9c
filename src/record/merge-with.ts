import type { Misuse, Refuse } from '../internal/misuse.js';
import type { InSlot } from '../internal/optional-slot.js';
import { ownKeys, setOwn } from '../internal/own.js';
import { type Binary, caller, type CallProblem, type Each, type Result, type Whole } from '../poly/offers.js';
import type { FieldText } from './each-value.js';
import type { Contents, Field, NamedIds } from './fields.js';
import { type AnyRecord, expectRecord, type KeyOfAny, type RecordArg } from './input.js';
import type { Joined, Meetings, Shared } from './join.js';

type FilledWith<Left, Right, F, Shape> = Shape extends unknown
  ? { [K in keyof Shape]: InSlot<Shape, K, ResolvedOutcome<Meetings<Left, Right, K>, F>> }
  : never;

type ResolvedOutcome<Meeting, F> = Meeting extends [infer A, infer B]
  ? Result<F, [A, B]>
  : Meeting extends [infer A]
    ? A
    : never;

/** Each `[key, left value, right value]` that the function may meet. */
type Conflicts<Left, Right> = Left extends unknown
  ? Right extends unknown
    ? Shared<Left, Right, NamedIds<Left> | NamedIds<Right>> | Shared<Left, Right, keyof Left>
    : never
  : never;

type Sides<Conflict, Side extends 1 | 2> = Conflict extends unknown[] ? Whole<Conflict[Side]> : never;

type ConflictProblem<Conflict, F> = Conflict extends [infer Key, infer A, infer B]
  ? CallProblem<'HRecord.mergeWith', FieldText<Key>, F, [A, B]>
  : never;

type MergeWithProblem<Left, Right, F> = unknown extends Left | Right
  ? never
  : ConflictProblem<Conflicts<Left, Right>, F>;

/**
 * The result of {@link mergeWith}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Both = HRecord.MergeWith<{ a: 1; b: 2 }, { b: 3 }, <A, B>(a: A, b: B) => [A, B]>; // type: { a: 1; b: [2, 3] }
 * ```
 */
export type MergeWith<Left extends object, Right extends object, F> =
  Contents<MergeWithOf<Left, Right, F>> extends unknown ? MergeWithOf<Left, Right, F> : never;

type MergeWithOf<Left extends object, Right extends object, F> = unknown extends Left | Right
  ? any
  : [MergeWithProblem<Left, Right, F>] extends [never]
    ? Left extends unknown
      ? Right extends unknown
        ? FilledWith<Left, Right, F, Joined<Left, Right>>
        : never
      : never
    : Misuse<MergeWithProblem<Left, Right, F>>;

/**
 * The fields of both records. Where both have a key, a function makes one value of the left and the right one.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const stock = HRecord.mergeWith({ tea: 2, shop: 'north' }, { tea: 3 }, (a, b) => a + b);
 * stock; // type: { tea: number; shop: 'north' } => { tea: 5, shop: 'north' }
 * ```
 */
export function mergeWith<
  Left extends AnyRecord,
  Right extends AnyRecord,
  F extends Binary<
    Each<Sides<Conflicts<Left, Right>, 1>, Field<Left, KeyOfAny<Right>>>,
    Each<Sides<Conflicts<Left, Right>, 2>, Field<Right, KeyOfAny<Left>>>
  >,
>(
  left: RecordArg<'HRecord.mergeWith', Left>,
  right: RecordArg<'HRecord.mergeWith', Right>,
  f: Refuse<MergeWithProblem<Left, Right, F>> & F,
): MergeWith<Left, Right, F> {
  const fn = 'HRecord.mergeWith';
  const result = { ...expectRecord(fn, left, 'the left record') };
  const fields = expectRecord(fn, right, 'the right record');
  const call = caller(fn, f);
  for (const key of ownKeys(fields)) {
    setOwn(result, key, Object.hasOwn(result, key) ? call(key, result[key], fields[key]) : fields[key]);
  }
  return result as MergeWith<Left, Right, F>;
}
