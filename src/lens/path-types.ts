import type { IsAny, IsUnion, Primitive } from 'type-fest';
import type { CaseMethods } from '../case-class/offers.js';
import type { KeyText } from '../internal/misuse.js';

// Each place that a path may reach is boxed, so that the places in different members of a union stay apart.
type Place = [unknown];

type Nullish = null | undefined;

/** The index of a rest element is known only if nothing follows the rest. */
type HasIndex<List extends readonly unknown[], Key> = Key extends number
  ? `${Key}` extends keyof List
    ? true
    : `${Key}` extends `-${string}` | `${string}.${string}`
      ? false
      : number extends List['length']
        ? List extends readonly [...unknown[], unknown]
          ? false
          : number extends Key
            ? '0' extends keyof List
              ? false
              : true
            : true
        : false
  : false;

type HasKey<T, Key> = T extends Primitive | Function
  ? false
  : T extends readonly unknown[]
    ? HasIndex<T, Key>
    : Key extends keyof T
      ? true
      : Key extends number
        ? string extends keyof T
          ? true
          : false
        : false;

// A wide key, such as `number`, requires nothing. `Record` would let an index signature pass for any one key.
type MayLack<T, Key> = Key extends PropertyKey
  ? {} extends Record<Key, unknown>
    ? true
    : T extends { [K in Key]: unknown }
      ? false
      : true
  : never;

// Under `exactOptionalPropertyTypes`, an optional key reads as `undefined` but cannot hold it.
type Held<T, Key extends keyof T> = undefined extends T[Key]
  ? { [K in Key]: undefined } extends Pick<T, Key>
    ? T[Key]
    : Exclude<T[Key], undefined>
  : T[Key];

type Child<T, Key> = T extends unknown ? (Key extends keyof T ? [Held<T, Key>] : [T[string & keyof T]]) : never;

/** A mapped type drops private members, so it does not fit a class that has some. */
type HasSecrets<T> = T extends readonly unknown[] | Record<keyof CaseMethods<{}>, unknown>
  ? false
  : { [K in keyof T]: T[K] } extends T
    ? false
    : true;

type TakesAll<Places extends Place, All> = Places extends unknown ? ([All] extends Places ? true : false) : never;

type RecordKeys<T> = [Extract<T, Primitive | Function | readonly unknown[]>] extends [never] ? keyof T : never;

type Refused<Cause extends string, Done extends unknown[], Valid = never> = {
  problem: `Lens.path: ${Cause} at step ${Done['length']}`;
  suggested: [Valid] extends [never] ? undefined : [...Done, Valid];
};

/**
 * Follows the keys. Gives the type at the end and whether it may be absent, or the problem with the first bad step.
 */
export type Walk<Places extends Place, Keys, Partial = false, Done extends unknown[] = []> = Keys extends readonly [
  infer Key,
  ...infer Rest,
]
  ? IsAny<Places[0]> extends true
    ? { problem: never; focus: unknown; partial: true }
    : Exclude<Places[0], Nullish> extends infer T
      ? false extends ([T] extends [never] ? false : HasKey<T, Key>)
        ? Refused<
            `no key ${KeyText<Key>}${true extends HasKey<T, Key> ? ' in some members of the union' : ''}`,
            Done,
            RecordKeys<T>
          >
        : true extends HasSecrets<T>
          ? Refused<'a class with private members needs an Iso', Done>
          : Walk<
              Child<T, Key>,
              Rest,
              Partial | MayLack<T, Key> | ([Extract<Places[0], Nullish>] extends [never] ? false : true),
              [...Done, Key]
            >
      : never
  : Keys extends readonly []
    ? false extends (true extends IsUnion<Places> ? TakesAll<Places, Places[0]> : true)
      ? { problem: 'Lens.path: the type at the end of the path differs among the members of a union' }
      : { problem: never; focus: Places[0]; partial: true extends Partial ? true : false }
    : { problem: 'Lens.path: the keys must be a fixed list' };

/** For a path with a wrong key, the paths that are right up to there. An editor offers them as completions. */
export type Suggested<Source, Keys> =
  Walk<[Source], Keys> extends { suggested: infer Paths extends unknown[] } ? Paths : never;
