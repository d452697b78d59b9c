// The type of one record laid over another, for `merge`, `mergeAll` and `set`.
import type { Except, Flat, Full, IsPlain } from './fields.js';
import type { Joined, Meetings } from './join.js';

/** The merge of two records, neither a union. */
export type Merged<Left, Right> =
  AreSimple<Left, Right> extends true
    ? Flat<Except<Left, keyof Right> & Right>
    : FilledMerge<Left, Right, Joined<Left, Right>>;

/** Whether each right field simply takes the place of the left one. */
export type AreSimple<Left, Right> =
  Right extends Full<Right> ? (IsPlain<Left> extends true ? IsPlain<Right> : false) : false;

type FilledMerge<Left, Right, Shape> = Shape extends unknown
  ? { [K in keyof Shape]: Winner<Meetings<Left, Right, K>> }
  : never;

type Winner<Meeting> = Meeting extends [unknown, infer Right] ? Right : Meeting extends [infer Only] ? Only : never;
