/**
 * Builds equalities, orderings, ways to show and monoids for a whole type from those for its parts. `typeClass` does the
 * same for a type class of your own.
 *
 * @module
 */
export type { Monoid } from '../internal/monoid.js';
export { type Equality, equality } from './equality.js';
export { monoid } from './monoid.js';
export { type Ordering, ordering } from './ordering.js';
export { type Show, show } from './show.js';
export { typeClass } from './type-class.js';
export type { Instance, Products, RecordOf, Rules, Sums, TypeClass } from './types.js';
