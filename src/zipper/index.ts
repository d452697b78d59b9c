/**
 * A zipper walks and edits a nested tuple, with an exact type at each step. It is plain data: the whole tree, and the
 * path to the part in focus. A move off the edge is a compile error.
 *
 * @module
 */
export {
  insertLeft,
  type InsertLeft,
  insertRight,
  type InsertRight,
  modify,
  type Modify,
  remove,
  type Remove,
  set,
  type Set,
} from './edit.js';
export { down, type Down, left, type Left, right, type Right, root, type Root, up, type Up } from './move.js';
export { get, type Get, of, type Zipper } from './zipper.js';
