// What this module offers to the others, which import nothing else from this folder.
export type { AnyIso, AnyPrism, Inner, JointProblem, Outer } from './ends.js';
export type { Prism } from './prism.js';
