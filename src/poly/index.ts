/**
 * Functions whose result type depends on their argument. Whatever maps, folds, zips or traverses takes any of three
 * kinds: an ordinary function, generic or not; cases, built with `on`; and a declared type function, built with `typed`.
 *
 * @module
 */
export type { Call, Poly } from './call.js';
export { type Cases, on } from './cases.js';
export { andThen, compose } from './compose.js';
export { everything, type Everything, everywhere, type Everywhere } from './everywhere.js';
export type { Fn } from './fn.js';
export type { Generics } from './generics.js';
export { typed } from './typed.js';
export type { View } from './view-open.js';
