/**
 * A result that holds a value or every reason why there is none. Independent checks are joined with `sequence` or
 * `traverse`, which keep all errors; dependent steps are joined with `andThen` or `gen`, which stop at the first.
 *
 * @module
 */
export { attempt, attemptAsync } from './attempt.js';
export { andThen, ensure, findValid, map, mapErrors, orElse } from './change.js';
export { combine } from './combine.js';
export { type AsyncStep, gen, genAsync, type Step } from './gen.js';
export { fromNullable, fromPredicate, invalid, valid } from './make.js';
export { mapN } from './map-n.js';
export type { AsyncOptions } from './schedule.js';
export { separate } from './separate.js';
export { sequenceAsync, type Settled } from './sequence-async.js';
export { type ByKey, sequenceByKey } from './sequence-by-key.js';
export { type Errors, sequence, type Values } from './sequence.js';
export { traverseAsync } from './traverse-async.js';
export type { Results, ResultsWithKey } from './traverse-types.js';
export { traverse, traverseFilter, traverseUntilInvalid, traverseWithKey } from './traverse.js';
export { getOrElse, getOrThrow, isInvalid, isValid, match, tap, tapErrors, toUndefined } from './use.js';
export type { ErrorOf, Validated, ValueOf } from './validated.js';
export { zipWith } from './zip-with.js';
