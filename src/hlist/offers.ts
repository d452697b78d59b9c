// What this module offers to the others, which import nothing else from this folder.
export type { InsertAt, RemoveAt } from './patch.js';
export type { Final, Steps, StepsProblem } from './steps.js';
export type { Drop } from './take.js';
export type { UpdatedAt } from './updated-at.js';
export type { PairProblem, ZipWith } from './zip-with.js';
export { expectSameLength, type LengthProblem, type Pairs } from './zip.js';
