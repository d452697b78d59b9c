/**
 * Records are plain objects. These functions read, change and reshape them without touching the input, and each has a
 * type operator of the same name that gives its result. A field is an own enumerable property.
 *
 * @module
 */
export { deepMerge, type DeepMerge } from './deep-merge.js';
export { entries, type Entries, keys, type Keys, values, type Values } from './entries.js';
export { evolve, type Evolve } from './evolve.js';
export type { Field } from './fields.js';
export { collect, type Collect, filter, type Filter } from './filter.js';
export { fold, type Fold } from './fold.js';
export { fromEntries, type FromEntries, zipWithKeys, type ZipWithKeys } from './from-entries.js';
export { get, type Get, toHList, type ToHList } from './get.js';
export { mapKeys, type MapKeys } from './map-keys.js';
export { mapValues, type MapValues } from './map-values.js';
export { mapWithKey, type MapWithKey } from './map-with-key.js';
export { mergeAll, type MergeAll } from './merge-all.js';
export { mergeWith, type MergeWith } from './merge-with.js';
export { merge, type Merge } from './merge.js';
export { omit, type Omit, pick, type Pick, sculpt, type Sculpt } from './pick.js';
export { rename, type Rename } from './rename.js';
export { set, type Set } from './set.js';
export { transmogrify, type Transmogrify } from './transmogrify.js';
export { update, type Update } from './update.js';
