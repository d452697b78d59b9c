import { keyText } from '../internal/describe.js';
import { expectKey } from '../internal/expect.js';
import type { IsFinite } from '../internal/key.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import { ownKeys } from '../internal/own.js';
import {
  type AnyResolver,
  assemble,
  type Assembled,
  type CollisionProblem,
  type MovesOf,
  type Rekeyed,
  type Resolver,
  type Targets,
} from './assemble.js';
import type { Entry } from './entries.js';
import type {
  Except,
  Flat,
  HeldUnder,
  IsClosed,
  IsPresent,
  KnownIds,
  NamedIds,
  NoKey,
  Only,
  Within,
} from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';
import type { Meeting, Spelled } from './key.js';

/** New keys by old key. An `undefined` leaves the key as it is. */
type Renaming = { readonly [key: PropertyKey]: PropertyKey | undefined };
type RenamingFor<R> = { readonly [K in keyof R]?: PropertyKey | undefined } | Renaming;

/** What a key may become. */
type RenamedKey<Mapping, Key> = Key extends unknown
  ? Exclude<Within<Mapping, Key>, undefined> | (Stays<Mapping, Key> extends true ? Key : never)
  : never;

type Stays<Mapping, Key> =
  IsPresent<Mapping, Key> extends true ? (undefined extends HeldUnder<Mapping, Key> ? true : false) : true;

type RenameMoves<R, Mapping> =
  | RenamedFieldMoves<R, Mapping, Entry<R>>
  | SuppliedMoves<R, Mapping, Supplied<R, Mapping>>;

// The keys of the mapping that only an index signature supplies. Each is one value, though the signature is many.
type Supplied<R, Mapping> = Meeting<Exclude<NamedIds<Mapping>, NamedIds<R>>, keyof R>;

type SuppliedMoves<R, Mapping, Key> = Key extends unknown
  ? MovesOf<Key, RenamedKey<Mapping, Key>, HeldUnder<R, Key>, false>
  : never;

type RenamedFieldMoves<R, Mapping, Field> = Field extends [infer Key, infer Value]
  ? IsFinite<Key> extends true
    ? MovesOf<Key, RenamedKey<Mapping, Key>, Value, IsPresent<R, Key>>
    : MovesOf<Key, Key, Value, false> | MovesOf<Key, Exclude<HeldUnder<Mapping, Key>, undefined>, Value, false>
  : never;

type RenamedShape<R, Mapping> = R extends unknown
  ? Rekeyed<R, { [K in keyof R]-?: Spelled<RenamedKey<Mapping, K>> }> &
      Targets<SuppliedMoves<R, Mapping, Supplied<R, Mapping>>>
  : never;

/** The keys of a closed record that are renamed, or that something is renamed to. */
type Touched<R, Mapping> = Meeting<keyof R, keyof Mapping | Exclude<Within<Mapping, keyof Mapping>, undefined>>;

/** The part of the record that needs a closer look. */
type Core<R, Mapping> =
  IsSeparable<R, Mapping> extends true
    ? Touched<R, Mapping> extends infer Keys extends keyof R
      ? Only<R, Keys>
      : R
    : R;

type IsSeparable<R, Mapping> = IsClosed<R> extends true ? IsFinite<Within<Mapping, keyof Mapping>> : false;

type Renamed<R, Mapping, Resolved> =
  Core<R, Mapping> extends infer Part
    ? Beside<R, Part, Assembled<'HRecord.rename', RenameMoves<Part, Mapping>, Resolved, RenamedShape<Part, Mapping>>>
    : never;

type Beside<R, Part, Done> =
  Done extends Misuse<unknown> ? Done : keyof R extends keyof Part ? Done : Flat<Except<R, keyof Part> & Done>;

type UnknownKeys<R, Mapping> = Mapping extends unknown
  ? NoKey<'HRecord.rename', NamedIds<Mapping>, KnownIds<R>>
  : never;

type RenameCollisions<R, Mapping> = R extends unknown
  ? Mapping extends unknown
    ? CollisionProblem<'HRecord.rename', RenameMoves<Core<R, Mapping>, Mapping>>
    : never
  : never;

type RenameProblem<R, Mapping, Resolves> = unknown extends R | Mapping
  ? never
  : [UnknownKeys<R, Mapping>] extends [never]
    ? Resolves extends true
      ? never
      : RenameCollisions<R, Mapping>
    : UnknownKeys<R, Mapping>;

type AllMoves<R, Mapping> = R extends unknown
  ? Mapping extends unknown
    ? RenameMoves<Core<R, Mapping>, Mapping>
    : never
  : never;

/**
 * The result of {@link rename}. `Resolved` is what the resolver returns, if there is one.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Renamed = HRecord.Rename<{ a?: 1; b: 2 }, { a: 'x' }>; // type: { x?: 1; b: 2 }
 * ```
 */
export type Rename<R extends object, Mapping extends object, Resolved = never> = [R, Mapping[keyof Mapping]] extends [
  infer Known,
  unknown,
]
  ? [Known] extends [object]
    ? RenameOf<R, Mapping, Resolved>
    : RenameInGeneric<R, Mapping, Resolved>
  : never;

/** The renamed constraint of `R`, by the method of `in-generic.ts`. */
type RenameInGeneric<R extends object, Mapping extends object, Resolved> = R extends unknown
  ? RenameOf<R, Mapping, Resolved> extends infer Result extends object
    ? Result
    : never
  : never;

type RenameOf<R extends object, Mapping extends object, Resolved> = unknown extends R | Mapping
  ? any
  : [R] extends [never]
    ? never
    : [UnknownKeys<R, Mapping>] extends [never]
      ? R extends unknown
        ? Mapping extends unknown
          ? Renamed<R, Mapping, Resolved>
          : never
        : never
      : Misuse<UnknownKeys<R, Mapping>>;

/**
 * Renames keys, all at once, so two can swap. Two values for one key are an error unless there is a resolver, which
 * makes one value of all those that the key has.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const user = HRecord.rename({ user_id: 7, age: 30 }, { user_id: 'id' }); // type: { id: 7; age: 30 } => { id: 7, age: 30 }
 * HRecord.rename({ tel: '1', phone: '2' }, { tel: 'phone' }, (values) => values); // => { phone: ['1', '2'] }
 * ```
 */
export function rename<R extends AnyRecord, const Mapping extends RenamingFor<R>>(
  record: RecordArg<'HRecord.rename', R>,
  mapping: Refuse<RenameProblem<R, Mapping, false>> & Mapping,
): Rename<R, Mapping>;
export function rename<R extends AnyRecord, const Mapping extends RenamingFor<R>, Resolved>(
  record: RecordArg<'HRecord.rename', R>,
  mapping: Refuse<RenameProblem<R, Mapping, true>> & Mapping,
  resolve: Resolver<AllMoves<R, Mapping>, Resolved>,
): Rename<R, Mapping, Resolved>;
export function rename(record: unknown, mapping: unknown, resolve?: AnyResolver): unknown {
  const fn = 'HRecord.rename';
  const fields = expectRecord(fn, record);
  const names = expectRecord(fn, mapping, 'the mapping');
  return rekey(
    fn,
    fields,
    (key) => (Object.hasOwn(names, key) && names[key] !== undefined ? names[key] : key),
    resolve,
  );
}

/** Gives each field the key that `newKey` makes of its old one. */
export function rekey(
  fn: string,
  record: Record<PropertyKey, unknown>,
  newKey: (key: string | symbol) => unknown,
  resolve: AnyResolver | undefined,
): object {
  const old = ownKeys(record);
  const keys = old.map((key) => expectKey(fn, newKey(key), () => `the new key for ${keyText(key)}`));
  const values = old.map((key) => record[key]);
  return assemble(fn, keys, values, resolve, (index) => `key ${keyText(old[index]!)}`);
}
