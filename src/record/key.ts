// What the types need to know about keys. These take a union whole unless they say otherwise.
import type { IsFinite } from '../internal/key.js';
import type { List, Parts, Variants } from '../internal/shape.js';

/** A key as run time gives it back: a number is a string. Enums and brands are kept. */
export type Name<Key> = (Key & (string | symbol)) | `${Key & number}`;

/** One spelling for each key, to compare by: `1`, `'1'` and an enum member of that value have the same id. */
export type Id<Key> = `${Key & (string | number)}` | (Key & symbol);

/** The keys, fit to make a record of. A mapped type loses a property that it was given in two spellings. */
export type Spelled<Key> = Key extends PropertyKey ? (IsFinite<Key> extends true ? Id<Key> : Key) : never;

/** The members of `Key` that may be the same key as a member of `Other`. Any two string patterns count as such. */
export type Meeting<Key, Other> = Key extends unknown
  ? Id<Key> extends Id<Other>
    ? Key
    : IsFinite<Key> extends true
      ? never
      : true extends WideMeets<Id<Key>, Id<Other>>
        ? Key
        : never
  : never;

type WideMeets<Wide, Other> = Other extends Wide
  ? true
  : IsFinite<Other> extends true
    ? false
    : Wide | Other extends string
      ? true
      : false;

/** The elements of a tuple after its rest element. */
export type Suffix<Tuple> = Tuple extends List
  ? number extends Tuple['length']
    ? Parts<Variants<Tuple>>[2]
    : []
  : never;
