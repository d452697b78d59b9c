/**
 * An immutable map in which the type of a key decides the type of its value. Unlike a record, it takes keys of any
 * type, keeps their order, and has a type that says which entries it may hold and not which it does.
 *
 * @module
 */
export { get, type Get, has, type Has, remove, type Remove, set, type Set, size } from './access.js';
export type { HMap } from './hmap.js';
export { key, type Key } from './key.js';
export { empty, of } from './make.js';
export { collect, type Collect, filter, type Filter, fold, type Fold, mapValues, type MapValues } from './transform.js';
