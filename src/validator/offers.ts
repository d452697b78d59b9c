// What the core offers to `parse`, which imports nothing else from this folder.
export { foreign } from './adapt.js';
export { demand, demandCount, demandOptions } from './arguments.js';
export { define } from './define.js';
export type { Field, FieldProblem } from './field.js';
export { isRecord } from './fields.js';
export type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
export { addIssues, fail, type Failure, failWith, type Issue, mismatch, tagOf } from './issue.js';
export type { Run } from './plan.js';
export type { Validator } from './validator.js';
