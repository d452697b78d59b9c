import { expectArray, expectIterable, expectKey } from '../internal/expect.js';
import type { Inline, InlineKey } from '../internal/inline.js';
import type { Position } from '../internal/key-list.js';
import type { Single } from '../internal/key.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import type { IsFixed } from '../internal/shape.js';
import {
  type AnyResolver,
  assemble,
  type Assembled,
  type CollisionProblem,
  type Inverse,
  type IsOneToOne,
  type LooseMoves,
  type MovesOf,
  type Resolver,
} from './assemble.js';
import type { Held, Only } from './fields.js';
import { expectKeys } from './input.js';
import type { Suffix } from './key.js';

type Pair = readonly [key: PropertyKey, value: unknown];
type InlinePair = readonly [key: InlineKey, value: Inline];
type InlinePairs = Iterable<Pair> | readonly [] | readonly [InlinePair, ...InlinePair[]] | Iterable<InlinePair>;

type IsRequired<Tuple, I> = I extends `${number}` ? (Tuple extends { [P in I]: unknown } ? true : false) : false;

// A union of pairs with different keys is split, so that each key keeps its own value.
type PairMoves<From, P, Present extends boolean> = [P] extends [Pair]
  ? [Single<P[0]>] extends [never]
    ? SplitMoves<From, P>
    : MovesOf<From, P[0], P[1], Present>
  : never;

type SplitMoves<From, P> = P extends Pair ? LooseMoves<From, P[0], P[1]> : never;

// A fixed list of distinct string keys needs no moves.
type AreSimpleEntries<Entries> = Entries extends readonly Pair[]
  ? IsFixed<Entries> extends true
    ? IsOneToOne<Firsts<Entries>>
    : false
  : false;

type Firsts<Entries extends readonly Pair[]> = { [I in Position<Entries>]: Entries[I][0] };

type Direct<Entries> = Entries extends readonly (infer P extends Pair)[] ? ByFirst<P> : never;
type ByFirst<Pairs extends Pair> = Pairs[] extends unknown ? { [P in Pairs as P[0]]: P[1] } : never;

type LastMoves<Entries> = { [I in Position<Entries>]: PairMoves<`last ${I}`, Entries[I], true> }[Position<Entries>];

type EntryMoves<Entries> = Entries extends readonly unknown[]
  ? | { [I in keyof Entries]-?: PairMoves<I, Entries[I] & {}, IsRequired<Entries, I>> }[number]
    | LastMoves<Suffix<Entries>>
  : Entries extends Iterable<infer P>
    ? PairMoves<number, P, false>
    : never;

/**
 * The result of {@link fromEntries}. `Resolved` is what the resolver returns, if there is one.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Fixed = HRecord.FromEntries<[['a', 1], ['b', 2]]>; // type: { a: 1; b: 2 }
 * type Loose = HRecord.FromEntries<(['a', 1] | ['b', 2])[]>; // type: { a?: 1; b?: 2 }
 * ```
 */
export type FromEntries<Entries extends Iterable<Pair | undefined>, Resolved = never> =
  FromEntriesOf<Entries, Resolved> extends unknown ? FromEntriesOf<Entries, Resolved> : never;

type FromEntriesOf<Entries extends Iterable<Pair | undefined>, Resolved> = unknown extends Entries
  ? any
  : Entries extends unknown
    ? AreSimpleEntries<Entries> extends true
      ? Direct<Entries>
      : Assembled<'HRecord.fromEntries', EntryMoves<Entries>, Resolved>
    : never;

type EntriesProblem<Entries> = unknown extends Entries
  ? never
  : Entries extends unknown
    ? AreSimpleEntries<Entries> extends true
      ? never
      : CollisionProblem<'HRecord.fromEntries', EntryMoves<Entries>>
    : never;

/**
 * Makes a record of `[key, value]` pairs, from an array or any iterable. A key that may not be among them is optional.
 * A repeated key is an error unless there is a resolver, which makes one value of all those that the key has.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const point = HRecord.fromEntries([['x', 1], ['y', 2]]); // type: { x: 1; y: 2 } => { x: 1, y: 2 }
 * HRecord.fromEntries(new URLSearchParams('a=1&b=2&a=3'), (values) => values.join()); // => { a: '1,3', b: '2' }
 * ```
 */
export function fromEntries<Entries extends InlinePairs, Resolved = never, More extends unknown[] = unknown[]>(
  entries: Refuse<More extends [] ? EntriesProblem<Entries> : never> & Entries,
  // Overloads would lose the type as a step of `pipe`. `More` tells whether there is a resolver before it is checked.
  ...more: More & ([] | [resolve: Resolver<EntryMoves<Entries>, Resolved>])
): FromEntries<Entries, Resolved>;
export function fromEntries(entries: Iterable<unknown>, resolve?: AnyResolver): unknown {
  const fn = 'HRecord.fromEntries';
  expectIterable(fn, entries, 'the entries');
  const keys: (string | symbol)[] = [];
  const values: unknown[] = [];
  const place = (): string => `the key at ${position(keys.length)}`;
  for (const entry of entries) {
    if (!Array.isArray(entry) || entry.length !== 2) expectArray(fn, `the entry at ${position(keys.length)}`, entry, 2);
    keys.push(expectKey(fn, entry[0], place));
    values.push(entry[1]);
  }
  return assemble(fn, keys, values, resolve, position);
}

const position = (index: number): string => `position ${index}`;

// The lengths are equal at run time, so a position that either side requires is there, and one that either lacks is not.
type ZipMoves<Values extends readonly unknown[], Keys extends readonly unknown[]> =
  IsFixed<Keys> extends true
    ? { [I in keyof Keys]: MovesOf<I, Keys[I], HeldElement<Values, I>, true> }[number]
    : IsFixed<Values> extends true
      ? { [I in keyof Values]: MovesOf<I, HeldElement<Keys, I> & {}, Values[I], true> }[number]
      : {
          [I in keyof Keys]-?: MovesOf<I, Keys[I] & {}, HeldElement<Values, I>, EitherRequires<Values, Keys, I>>;
        }[number];

type AreSimpleKeys<Keys extends readonly unknown[]> =
  IsFixed<Keys> extends true ? IsOneToOne<Only<Keys, Position<Keys>>> : false;

type Zipped<Values extends readonly unknown[], Places> = Places extends unknown
  ? { -readonly [K in keyof Places]: HeldElement<Values, Places[K]> }
  : never;

type HeldElement<Tuple extends readonly unknown[], I> = I extends keyof Tuple ? Held<Tuple>[I] : Tuple[number];

type EitherRequires<A, B, I> = true extends IsRequired<A, I> | IsRequired<B, I> ? true : false;

/** Lengths that cannot be equal. Where either is open, only run time tells. */
type LengthProblem<Values extends readonly unknown[], Keys extends readonly unknown[]> = [
  Values['length'] & Keys['length'],
] extends [never]
  ? `HRecord.zipWithKeys: lengths differ (${Values['length']} and ${Keys['length']})`
  : never;

type ZipProblem<Values, Keys, Resolves> = unknown extends Values | Keys
  ? never
  : Values extends readonly unknown[]
    ? Keys extends readonly unknown[]
      ? [LengthProblem<Values, Keys>] extends [never]
        ? true extends Resolves | AreSimpleKeys<Keys>
          ? never
          : CollisionProblem<'HRecord.zipWithKeys', ZipMoves<Values, Keys>>
        : LengthProblem<Values, Keys>
      : never
    : never;

/**
 * The result of {@link zipWithKeys}. `Resolved` is what the resolver returns, if there is one.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Row = HRecord.ZipWithKeys<[number, string], ['id', 'name']>; // type: { id: number; name: string }
 * ```
 */
export type ZipWithKeys<
  Values extends readonly unknown[],
  Keys extends readonly (PropertyKey | undefined)[],
  Resolved = never,
> = [Values, Keys[number]] extends [unknown, unknown] ? ZipWithKeysOf<Values, Keys, Resolved> : never;

type ZipWithKeysOf<
  Values extends readonly unknown[],
  Keys extends readonly (PropertyKey | undefined)[],
  Resolved,
> = unknown extends Values | Keys
  ? any
  : Values extends unknown
    ? Keys extends unknown
      ? [LengthProblem<Values, Keys>] extends [never]
        ? AreSimpleKeys<Keys> extends true
          ? Zipped<Values, Inverse<Only<Keys, Position<Keys>>>>
          : Assembled<'HRecord.zipWithKeys', ZipMoves<Values, Keys>, Resolved>
        : Misuse<LengthProblem<Values, Keys>>
      : never
    : never;

type InlineValues = readonly unknown[] | readonly [] | readonly [Inline, ...Inline[]];

/**
 * Names the elements of a tuple, which undoes `toHList`. Unequal lengths are an error, and so is a repeated key unless
 * there is a resolver, which makes one value of all those that the key has.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const item = HRecord.zipWithKeys([7, 'tea'], ['id', 'name']); // type: { id: 7; name: 'tea' } => { id: 7, name: 'tea' }
 * ```
 */
export function zipWithKeys<Values extends InlineValues, const Keys extends readonly PropertyKey[]>(
  values: Values,
  keys: Refuse<ZipProblem<Values, Keys, false>> & Keys,
): ZipWithKeys<Values, Keys>;
export function zipWithKeys<Values extends InlineValues, const Keys extends readonly PropertyKey[], Resolved>(
  values: Values,
  keys: Refuse<ZipProblem<Values, Keys, true>> & Keys,
  resolve: Resolver<ZipMoves<Values, Keys>, Resolved>,
): ZipWithKeys<Values, Keys, Resolved>;
export function zipWithKeys(values: unknown, keys: unknown, resolve?: AnyResolver): unknown {
  const fn = 'HRecord.zipWithKeys';
  expectArray(fn, 'the values', values);
  const names = expectKeys(fn, keys);
  if (values.length !== names.length) {
    throw new RangeError(`${fn}: lengths differ (${values.length} and ${names.length})`);
  }
  return assemble(fn, names, values, resolve, position);
}
