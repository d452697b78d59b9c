// What the types need to know about one record type, which is not a union. A closed record has no index signature.
import type { IsFinite } from '../internal/key.js';
import type { KeyText } from '../internal/misuse.js';
import type { Id, Meeting } from './key.js';

/** One object type, which a hover shows in full. */
// Every result is made in a branch of a conditional type. Otherwise it keeps the alias, which hovers would show and
// whose variance the compiler would work out, at great cost, to compare two results.
export type Flat<R> = R extends unknown ? { [K in keyof R]: R[K] } : never;

/** The fields with these keys, which `R` has, spelled as it spells them. */
export type Only<R, Keys extends keyof R> = R extends unknown ? { [K in Keys]: R[K] } : never;

/** The other fields of a closed record. */
// Inference cancels the members that two unions share, for a cost that, unlike `Exclude`'s, does not grow with them.
export type Except<R, Keys> = keyof R extends Keys
  ? {}
  : keyof R extends Keys | (infer Rest extends keyof R)
    ? { [K in Rest]: R[K] }
    : never;

/**
 * The values of a result. An operator that starts `Contents<Result> extends unknown` stays unresolved, under its own name,
 * while any of them is generic. A consumer's declarations could not name the types inside it.
 */
export type Contents<Result> = Result extends unknown ? Result[keyof Result] : never;

/** The keys and modifiers alone. Unlike records, two of these never intersect to `never`. */
export type Outline<R> = { [K in keyof R]: unknown };

/** The same, with every key optional. */
export type OptionalOutline<R> = { [K in keyof R]?: unknown };

/** Fits a record with no optional key. */
export type Full<R> = { [K in keyof R]-?: unknown };

export type IsClosed<R> = IsFinite<keyof R>;

/** Whether the record is closed and has only keys that are their own ids, so that `keyof` compares them rightly. */
export type IsPlain<R> = `${keyof R & (string | number)}` extends keyof R ? IsClosed<R> : false;

/** Each field as it is when present. Without `exactOptionalPropertyTypes`, an optional one may hold `undefined`. */
export type Held<R> = { a: undefined } extends { a?: 1 } ? R : Required<R>;

// `keyof` alone loses the named keys that an index signature covers.
type Named<R> = Flat<{ [K in keyof R as IsFinite<K> extends true ? Id<K> : never]: R[K] }>;
type IndexSignatures<R> = { [K in keyof R as IsFinite<K> extends true ? never : K]: R[K] };

/** The ids of the keys that are not index signatures. */
export type NamedIds<R> = IsClosed<R> extends true ? Id<keyof R> : keyof Named<R>;

type IndexKeys<R> = IsClosed<R> extends true ? never : keyof IndexSignatures<R>;

type Under<R, Key> = Key extends keyof R ? R[Key] : never;

/** What `R` may hold under one key, and `never` if nothing. For a wide key, only its index signatures count. */
export type HeldUnder<R, Key> =
  Id<Key> extends NamedIds<R>
    ? Under<Held<IsPlain<R> extends true ? Flat<R> : Named<R>>, Id<Key>>
    : Under<R, Meeting<IndexKeys<R>, Key>>;

/** The named keys of `R` that a wide key covers. */
export type Covered<R, Key> = IsFinite<Key> extends true ? never : Extract<NamedIds<R>, Id<Key>>;

type AtEach<R, Key> = Key extends unknown ? HeldUnder<R, Key> : never;

/** What `R` may hold under any of the keys, wide or not. */
export type Within<R, Key> = Key extends unknown ? HeldUnder<R, Key> | AtEach<R, Covered<R, Key>> : never;

/**
 * What a record may hold under these keys, or under any, leaving aside that they may be absent. An inline function
 * that is given a value has this as its parameter type.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Price = HRecord.Field<Record<string, number>, 'tea'>; // type: number
 * ```
 */
// Every `R` passes the first test, but not before `Key` is known. Inside a generic function, the compiler takes both
// branches of a failed test that would pass the other way round. The `0` and `number` keep the second from being one.
export type Field<R, Key = PropertyKey> = R extends R | Key
  ? [PropertyKey, 0] extends [Key, number]
    ? Anywhere<R>
    : Within<R, Key>
  : never;

type Anywhere<R> =
  IsClosed<R> extends true ? (undefined extends R[keyof R] ? Held<R>[keyof R] : R[keyof R]) : Within<R, keyof R>;

/** Whether one key may be present. For a wide key, only the index signatures count. */
export type MayHave<R, Key> =
  Id<Key> extends NamedIds<R> ? true : [Meeting<IndexKeys<R>, Key>] extends [never] ? false : true;

/** Whether one key is certainly present. */
export type IsPresent<R, Key> =
  Id<Key> extends NamedIds<R> ? (R extends { [K in Id<Key>]: unknown } ? true : false) : false;

/** Every key that some member of a union of records may have. */
export type KnownIds<R> = [R] extends [never] ? PropertyKey : R extends unknown ? Id<keyof R> : never;

/** A message for each key that is not among the ids. */
export type NoKey<Fn extends string, Key, Ids> = unknown extends Key
  ? never
  : Key extends PropertyKey
    ? Id<Key> extends Ids
      ? never
      : IsFinite<Key> extends true
        ? `${Fn}: no key ${KeyText<Key>}`
        : `${Fn}: the key is not a literal, and no index signature covers it`
    : `${Fn}: a key may be undefined`;

/** A message for each key that some member of a union of records cannot have. */
export type NoKeyInEach<Fn extends string, R, Key> = R extends unknown ? NoKey<Fn, Key, Id<keyof R>> : never;
