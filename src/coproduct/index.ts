/**
 * A coproduct is a discriminated union: object types that one key, the tag, tells apart. The tag's key may have any
 * name, and its value may be any literal.
 *
 * @module
 */
export { fold, type Fold } from './fold.js';
export { inject } from './inject.js';
export { map, type Map } from './map.js';
export { match, type Match } from './match.js';
export { partition, type Partition } from './partition.js';
export { remove, type Remove, select, type Select } from './select.js';
