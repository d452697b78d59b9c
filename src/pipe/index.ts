/**
 * Chains of calls that read in the order in which they run.
 *
 * @module
 */
export { pipe } from './pipe.js';
