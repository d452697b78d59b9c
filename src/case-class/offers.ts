// What this module offers to the others, which import nothing else from this folder.
export { construct } from './construct.js';
export { type Constructor, valuesAt } from './fields.js';
export type { CaseMethods } from './methods.js';
export type { CaseKeys, DeclaredFields, IsCase } from './types.js';
