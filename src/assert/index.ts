/**
 * Assertions that the compiler checks. Use them to test your own types: a false one is a compile error.
 *
 * @module
 */
export type { Misuse } from '../internal/misuse.js';
export { assertNever } from './assert-never.js';
export { assertType, type TypeAssertion } from './assert-type.js';
export type { Accepts, Equal, Equivalent, Expect, Extends, Not } from './predicates.js';
