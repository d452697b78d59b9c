// What this module offers to the others, which import nothing else from this folder.
export type { CallProblem, Covers, Gap, Output, PartialProblem, Repeatable, Result, Suits } from './call.js';
export { caller, partialCaller, Uncovered } from './caller.js';
export type { Accumulator, Binary, Each, Places, Running, Unary } from './shapes.js';
export type { MemberSlots, Whole } from './slots.js';
