// What this module offers to the others, which import nothing else from this folder.
export { invalid, valid } from './make.js';
export type { Validated } from './validated.js';
