/**
 * Validators build typed records from untrusted input, and report every problem at once, each with its path. A field
 * may be one of these validators, a plain function that returns a `Validated`, or any Standard Schema, and every
 * validator is a Standard Schema itself.
 *
 * @module
 */
export type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
export type { CustomIssue, Issue } from './issue.js';
export { record } from './record.js';
export type { RecordInput, RecordOutput } from './shape.js';
export type {
  AsyncCheck,
  AsyncRecordValidator,
  AsyncValidator,
  Check,
  RecordValidator,
  Validator,
} from './validator.js';
