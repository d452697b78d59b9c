/**
 * Classes that are values: built from their fields in order, copied with changes, and compared by content.
 *
 * @module
 */
export { caseClass } from './case-class.js';
export type { CaseMethods, Copied } from './methods.js';
export type { CaseClass } from './types.js';
