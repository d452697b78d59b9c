/**
 * Lossless conversions. An Iso pairs an object or a class with a tuple or a record of its fields, so that whatever works
 * on tuples and records works on it too.
 *
 * @module
 */
export { labelled, ofClass, type RecordOf, type TupleOf } from './classes.js';
export { hlist } from './hlist.js';
export { compose, type Iso, make, reverse } from './iso.js';
export { keys, type Rebuilt } from './keys.js';
