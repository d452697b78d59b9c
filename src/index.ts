import type { Issue } from './validator/index.js';

export { caseClass } from './case-class/index.js';
export { pipe } from './pipe/index.js';
export * as Assert from './assert/index.js';
export * as Coproduct from './coproduct/index.js';
export * as Derive from './derive/index.js';
export * as HList from './hlist/index.js';
export * as HMap from './hmap/index.js';
export * as Is from './is/index.js';
export * as Iso from './iso/index.js';
export * as Lens from './lens/index.js';
export * as Parse from './parse/index.js';
export * as Poly from './poly/index.js';
export * as Prism from './prism/index.js';
export * as HRecord from './record/index.js';
export * as Validated from './validated/index.js';
export * as Validator from './validator/index.js';
export * as Zipper from './zipper/index.js';

export type Validated<A, E> = import('./validated/index.js').Validated<A, E>;
export type Iso<A, Repr> = import('./iso/index.js').Iso<A, Repr>;
export type Lens<Source, A> = import('./lens/index.js').Lens<Source, A>;
export type Prism<Source, A> = import('./prism/index.js').Prism<Source, A>;
export type Validator<In, Out, E = Issue, Context = unknown> = import('./validator/index.js').Validator<
  In,
  Out,
  E,
  Context
>;
export type HMap<Relation extends readonly [unknown, unknown]> = import('./hmap/index.js').HMap<Relation>;
export type Zipper<
  Tree = unknown,
  Path extends readonly number[] = readonly number[],
> = import('./zipper/index.js').Zipper<Tree, Path>;
