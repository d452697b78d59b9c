/**
 * Operations on native tuples that keep the type of every element. Each function has a type operator of the same name
 * in PascalCase. The tuple comes first, is never changed, and may be readonly or have optional and rest elements.
 *
 * @module
 */
export type { Element } from '../internal/shape.js';
export { combinations, type Combinations, permutations, type Permutations } from './arrangements.js';
export { at, type At, selectMany, type SelectMany } from './at.js';
export { diff, type Diff, intersect, type Intersect, sculpt, type Sculpt, union, type Union } from './claim.js';
export { append, type Append, concat, type Concat, prepend, type Prepend } from './concat.js';
export { enumerate, type Enumerate } from './enumerate.js';
export { fill, type Fill, padTo, type PadTo, repeat, type Repeat } from './fill.js';
export { filter, type Filter, filterNot, type FilterNot, partition, type Partition } from './filter.js';
export { flattenDeep, type FlattenDeep } from './flatten-deep.js';
export { flatten, type Flatten } from './flatten.js';
export { foldMap, type FoldMap } from './fold-map.js';
export {
  foldLeft,
  type FoldLeft,
  foldRight,
  type FoldRight,
  scanLeft,
  type ScanLeft,
  scanRight,
  type ScanRight,
} from './fold.js';
export { group, type Group } from './group.js';
export { head, type Head, init, type Init, last, type Last, tail, type Tail } from './head.js';
export { includes, type Includes, indexOf, type IndexOf } from './index-of.js';
export { join, type Join } from './join.js';
export { length, type Length } from './length.js';
export { mapWithIndex, type MapWithIndex } from './map-with-index.js';
export { collect, type Collect, flatMap, type FlatMap, map, type Map } from './map.js';
export { of, type Of } from './of.js';
export { insertAt, type InsertAt, patch, type Patch, removeAt, type RemoveAt } from './patch.js';
export { range, type Range } from './range.js';
export { reduceLeft, type ReduceLeft, reduceRight, type ReduceRight } from './reduce.js';
export { reverse, type Reverse } from './reverse.js';
export { rotateLeft, type RotateLeft, rotateRight, type RotateRight } from './rotate.js';
export {
  pluck,
  type Pluck,
  replace,
  type Replace,
  select,
  type Select,
  splitWhere,
  type SplitWhere,
} from './select.js';
export { hasLength, type HasLength, type Sized } from './sized.js';
export { slice, type Slice } from './slice.js';
export { drop, type Drop, splitAt, type SplitAt, take, type Take } from './take.js';
export { transpose, type Transpose } from './transpose.js';
export { tupled, type Tupled, untupled, type Untupled } from './tupled.js';
export { unzip, type Unzip } from './unzip.js';
export { updateAtWith, type UpdateAtWith, updatedAt, type UpdatedAt } from './updated-at.js';
export { windows, type Windows } from './windows.js';
export { zipConst, type ZipConst, zipWithIndex, type ZipWithIndex } from './zip-const.js';
export { zipApply, type ZipApply, zipWith, type ZipWith } from './zip-with.js';
export { zip, type Zip } from './zip.js';
