// What this module offers to the others, which import nothing else from this folder.
export { expectIso, type Iso } from './iso.js';
export { ownValues, recordOf } from './keys.js';
