/**
 * Classes that are values: built from their fields in order, copied with changes, and compared by content.
 *
 * @module
 */
export { caseClass } from './case-class.js';
export type { Copied } from './copied.js';
export type { CaseClass, CaseMethods } from './types.js';
