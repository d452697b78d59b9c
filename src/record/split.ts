// Divides a record by a list of keys, for `pick`, `omit` and `sculpt`.
import type { Position } from '../internal/key-list.js';
import type { IsFinite, Single } from '../internal/key.js';
import type { Misuse } from '../internal/misuse.js';
import type { Element } from '../internal/shape.js';
import type { Except, Flat, IsPlain, KnownIds, NamedIds, NoKey, Only, Within } from './fields.js';
import type { Id, Meeting, Spelled, Suffix } from './key.js';

/** A list of keys, as the functions take. To a type operator, a union of keys means all of them. */
export type Selection = PropertyKey | readonly (PropertyKey | undefined)[];

type Listed<Keys> = Keys extends readonly unknown[] ? Element<Keys> : Keys;

/** The keys that a list certainly holds. */
export type CertainKeys<Keys> = Leading<Keys> | Leading<Suffix<Keys>>;

type Leading<Keys> = {
  [I in Position<Keys>]: Keys extends { [P in I]: unknown } ? Single<Keys[I]> : never;
}[Position<Keys>];

type Literals<Key> = Key extends unknown ? Single<Key> : never;

/** A message for each key that no member of `R` has. */
export type SplitProblem<Fn extends string, R, Keys> = NoKey<Fn, Listed<Keys>, KnownIds<R>>;

interface SplitParts<R, Sure, Possible> {
  pick: Picked<R, Sure, Possible>;
  omit: Omitted<R, Sure, Possible>;
  sculpt: [Picked<R, Sure, Possible>, Omitted<R, Sure, Possible>];
}

/** The result of one of the three functions, for any record and any selection. */
export type Split<Fn extends 'pick' | 'omit' | 'sculpt', R, Keys> = unknown extends R | Listed<Keys>
  ? any
  : [SplitProblem<`HRecord.${Fn}`, R, Keys>] extends [never]
    ? R extends unknown
      ? [Keys] extends [PropertyKey]
        ? SplitParts<R, Literals<Keys>, Keys>[Fn]
        : Keys extends unknown
          ? SplitParts<R, CertainKeys<Keys>, Listed<Keys>>[Fn]
          : never
      : never
    : Misuse<SplitProblem<`HRecord.${Fn}`, R, Keys>>;

type IsSimpleSplit<R, Sure, Possible> = [Possible] extends [Sure]
  ? [Sure] extends [keyof R]
    ? IsPlain<R>
    : false
  : false;

/** The fields of one record with the keys that are certainly wanted, and those that possibly are. */
export type Picked<R, Sure, Possible> =
  IsSimpleSplit<R, Sure, Possible> extends true
    ? Only<R, Id<Sure> & keyof R>
    : FilledSplit<R, PickedOutline<R, Sure, Possible>>;

// A key that two of these have is optional only if it is in both. The last has the keys that an index signature supplies.
type PickedOutline<R, Sure, Possible> = { [K in keyof R as Id<K> extends Id<Sure> ? K : never]: unknown } & {
  [K in keyof R as Id<K> extends Id<Possible> ? K : never]?: unknown;
} & { [K in Spelled<Meeting<Possible, keyof R>> as Id<K> extends NamedIds<R> ? never : K]?: unknown };

type FilledSplit<R, Shape> = Shape extends unknown ? { [K in keyof Shape]: Within<R, K> } : never;

type Omitted<R, Sure, Possible> =
  IsSimpleSplit<R, Sure, Possible> extends true
    ? Except<R, Id<Sure>>
    : Flat<
        { [K in keyof R as IsFinite<K> extends false ? K : Id<K> extends Id<Possible> ? never : K]: R[K] } & {
          [K in keyof R as IsFinite<K> extends false ? never : Exclude<Meeting<K, Possible>, Meeting<K, Sure>>]?: R[K];
        }
      >;
