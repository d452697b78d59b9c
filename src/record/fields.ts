// What the types need to know about one record type, which is not a union. A closed record has no index signature.
import type { KeyText } from '../internal/misuse.js';
import type { Id, IsFinite, Meeting, Unindexed } from './key.js';

/** One object type, which a hover shows in full. */
export type Flat<R> = { [K in keyof R]: R[K] } & {};

/** The fields with these keys, which `R` has, spelled as it spells them. */
export type Only<R, Keys extends keyof R> = { [K in Keys]: R[K] } & {};

/** The keys and modifiers alone. Unlike records, two of these never intersect to `never`. */
export type Outline<R> = { [K in keyof R]: unknown };

/** Fits a record with no optional key. */
export type Full<R> = { [K in keyof R]-?: unknown };

export type IsClosed<R> = Unindexed extends { [K in keyof R | '']?: unknown } ? true : false;

/** Each field as it is when present. Without `exactOptionalPropertyTypes`, an optional one may hold `undefined`. */
export type Held<R> = { a: undefined } extends { a?: 1 } ? R : Required<R>;

// `keyof` alone loses the named keys that an index signature covers.
type Named<R> = { [K in keyof R as IsFinite<K> extends true ? Id<K> : never]: R[K] };
type Indexed<R> = { [K in keyof R as IsFinite<K> extends true ? never : K]: R[K] };

/** The ids of the keys that are not index signatures. */
export type NamedIds<R> = IsClosed<R> extends true ? Id<keyof R> : keyof Named<R>;

type IndexKeys<R> = IsClosed<R> extends true ? never : keyof Indexed<R>;

type Under<R, Key> = Key extends keyof R ? R[Key] : never;

/** What `R` may hold under one key, and `never` if nothing. For a wide key, only its index signatures count. */
export type At<R, Key> =
  Id<Key> extends NamedIds<R>
    ? IsClosed<R> extends true
      ? Key extends keyof R
        ? Held<R>[Key]
        : Under<Held<Named<R>>, Id<Key>>
      : Under<Held<Named<R>>, Id<Key>>
    : Under<R, Meeting<IndexKeys<R>, Key>>;

/** The named keys of `R` that a wide key covers. */
export type Covered<R, Key> = IsFinite<Key> extends true ? never : Extract<NamedIds<R>, Id<Key>>;

type AtEach<R, Key> = Key extends unknown ? At<R, Key> : never;

/** What `R` may hold under any of the keys, wide or not. */
export type Within<R, Key> = Key extends unknown ? At<R, Key> | AtEach<R, Covered<R, Key>> : never;

/** The same for a union of records. */
export type WithinAny<R, Key> = R extends unknown ? Within<R, Key> : never;

/** Whether one key is certainly present. */
export type Has<R, Key> = Id<Key> extends NamedIds<R> ? (R extends { [K in Id<Key>]: unknown } ? true : false) : false;

/** Every key that some member of a union of records may have. */
export type KnownIds<R> = [R] extends [never] ? PropertyKey : R extends unknown ? Id<keyof R> : never;

/** A message for each key that is not among the ids. */
export type NoKey<Fn extends string, Key, Ids, Place extends string = ''> = Key extends unknown
  ? Id<Key> extends Ids
    ? never
    : IsFinite<Key> extends true
      ? `${Fn}: no key ${KeyText<Key>}${Place}`
      : `${Fn}: the key is not a literal, and no index signature covers it${Place}`
  : never;

/** A message for each key that some member of a union of records cannot have. */
export type NoKeyInEach<Fn extends string, R, Key, Place extends string = ''> = R extends unknown
  ? NoKey<Fn, Key, Id<keyof R>, Place>
  : never;
