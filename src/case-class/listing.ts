import type { Several } from '../internal/key-list.js';

/**
 * `true` if `Keys` is a short list that has each key of `T` once. This is the quick test for the usual case: the types
 * that take a list of any length and say what is wrong with it cost several times as much.
 */
export type PlainListing<T, Keys> = '50' extends keyof Keys
  ? false
  : true extends Several<T> | Several<Keys>
    ? false
    : // `object` fits a type of optional keys unless that has an index signature.
      object extends { [Key in keyof T]?: unknown }
      ? ListsOnce<Keys, keyof T>
      : false;

// Each element must be one of the keys, not a union of them, and not seen before.
type ListsOnce<Keys, All, Seen = never> = Keys extends readonly [infer Key extends All, ...infer Rest]
  ? Key extends Seen
    ? false
    : Keys[0] extends Key
      ? ListsOnce<Rest, All, Seen | Key>
      : false
  : Keys extends readonly []
    ? All extends Seen
      ? true
      : false
    : false;
