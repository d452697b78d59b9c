/**
 * Type guards, for the cases of a Poly and for operations that pick elements by type. Your own guards work wherever
 * these do, provided that they answer `true` for every value of their type and for no other.
 *
 * @module
 */
export type { ClassGuard, Guard } from '../internal/guard.js';
export {
  array,
  bigint,
  boolean,
  isNull as null,
  isUndefined as undefined,
  number,
  string,
  symbol,
  unknown,
} from './kinds.js';
export { arrayOf } from './array-of.js';
export { instanceOf } from './instance-of.js';
export { literal } from './literal.js';
export type { Proven } from './parts.js';
export { shape } from './shape.js';
export { tuple } from './tuple.js';
