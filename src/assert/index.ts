/**
 * Assertions that the compiler checks. Use them to test your own types: a false one is a compile error.
 *
 * @module
 */
export type { Misuse } from '../internal/misuse.js';
export type { Accepts } from './accepts.js';
export { assertNever } from './assert-never.js';
export { assertType, type TypeAssertion } from './assert-type.js';
export type { Same } from './difference.js';
export type { Equivalent } from './equivalent.js';
export type { HasAny } from './has-any.js';
export type { Equal, Expect, Extends, Not } from './predicates.js';
