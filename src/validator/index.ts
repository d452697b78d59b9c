/**
 * Validators build typed records from untrusted input, and report every problem at once, each with its path. A field
 * may be one of these validators, a plain function that returns a `Validated`, or any Standard Schema, and every
 * validator is a Standard Schema itself.
 *
 * @module
 */
// A user's declarations name these, and cannot reach a dependency of ours that they have not installed themselves.
export type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
export type { Tagged } from 'type-fest';

export { all, firstOf } from './alternatives.js';
export { array, type ArrayInput, tuple, type TupleInput, type TupleOutput } from './array.js';
export { allAsync, firstOfAsync } from './async/alternatives.js';
export { arrayAsync, type ArrayAsyncOptions, tupleAsync } from './async/array.js';
export { dictionaryAsync } from './async/dictionary.js';
export { lazyAsync } from './async/lazy.js';
export { checkAsync, pipeAsync } from './async/pipe.js';
export { crossCheckAsync, partialAsync, recordAsync, salvageAsync } from './async/record.js';
export { limitIssuesAsync, withMessageAsync } from './async/report.js';
export { variantAsync } from './async/variant.js';
export { mapAsync, nullableAsync, optionalAsync, withDefaultAsync } from './async/wrappers.js';
export { compile } from './compile/compile.js';
export { brand, check, fromGuard, type Reason } from './check.js';
export { max, maxLength, min, minLength, pattern } from './constraints.js';
export { crossCheck } from './cross-check.js';
export { date, isoDate, isoDateTime } from './dates.js';
export { enumOf } from './enum.js';
export type { Details } from './details.js';
export { dictionary, type DictionaryInput, type DictionaryOutput } from './dictionary.js';
export { lazy, type LazyOptions } from './lazy.js';
export { limitIssues } from './limit-issues.js';
export { partial } from './partial.js';
export type { Piped } from './pipe-types.js';
export { pipe } from './pipe.js';
export { boolean, integer, literal, number, string } from './primitives.js';
export { formatIssues, issuesByPath } from './format.js';
export { salvage, type Salvaged } from './salvage.js';
export type { VariantInput, VariantOutput } from './variant-types.js';
export { variant } from './variant.js';
export { withMessage } from './with-message.js';
export type { Sent } from './standard/sent.js';
export { standard, type Standard, type StandardMaker, type StandardOptions } from './standard/standard.js';
export { map, nullable, optional, withDefault } from './wrappers.js';
export type { CheckMark, ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
export type { CustomIssue, Issue } from './issue.js';
export { record, type RecordOptions } from './record.js';
export type { FieldsOf, RecordInput, RecordOutput } from './record-types.js';
export type {
  AsyncCheck,
  AsyncRecordValidator,
  AsyncValidator,
  Check,
  ContextArgument,
  RecordValidator,
  Validator,
} from './validator.js';
