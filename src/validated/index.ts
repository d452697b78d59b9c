/**
 * A result that holds a value or every reason why there is none. Independent checks are joined with `sequence` or
 * `traverse`, which keep all errors; dependent steps are joined with `andThen` or `gen`, which stop at the first.
 *
 * @module
 */
export { andThen, ensure, findValid, map, mapErrors, orElse } from './change.js';
export { attempt, fromNullable, fromPredicate, invalid, valid } from './make.js';
export { type Errors, sequence, type Values } from './sequence.js';
export type { ErrorOf, Validated, ValueOf } from './validated.js';
