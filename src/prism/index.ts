/**
 * Conversions that may fail in one direction: a parser with its printer, or one member of a union.
 *
 * @module
 */
export { compose } from './compose.js';
export { firstOf } from './first-of.js';
export { type Extractor, fromGuard, make, type Prism, toValidator } from './prism.js';
