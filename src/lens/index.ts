/**
 * Reads and replaces a part deep inside an immutable value.
 *
 * @module
 */
export { compose } from './compose.js';
export { type Lens, make, type Optional, pair } from './lens.js';
export { type Path, path, type PathMaker } from './path.js';
export { each, type Each, type Traversal } from './traversal.js';
