// What this module offers to the others, which import nothing else from this folder.
export { adapt } from './adapt.js';
export { collectItems } from './array.js';
export { define } from './define.js';
export type { Details } from './details.js';
export { fail, type Failure, type Fault, mismatch, required, under } from './failure.js';
export type { Field, FieldProblem, Shape } from './field-types.js';
export { gather, readingKeys } from './gather.js';
export type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
export type { Issue } from './issue.js';
export { ledgerOf, sparing } from './ledger.js';
export { type Plan, readers } from './plan.js';
export type { RecordOutput } from './record-types.js';
export { recordParts } from './record.js';
export { wrapped } from './standard/wrapped.js';
export type { Outcome, Run } from './step.js';
export type { RecordValidator, Validator } from './validator.js';
