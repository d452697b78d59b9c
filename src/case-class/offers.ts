// What this module offers to the others, which import nothing else from this folder.
export { construct } from './construct.js';
export { type Constructor, valuesAt } from './fields.js';
export type { CaseKeys, CaseMethods, DeclaredFields, IsCase } from './types.js';
