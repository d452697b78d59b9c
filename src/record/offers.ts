// What this module offers to the others, which import nothing else from this folder.
export type { HeldUnder, IsPresent, NamedIds } from './fields.js';
export type { Folded, FoldProblem } from './fold.js';
export { expectRecord } from './input.js';
export type { AsTest, Keeps, Kept } from './sieve.js';
export type { IsPending, KnownStep, Pending, Strays } from './steps.js';
