// Builds a record from values whose keys may collide, for every operator that chooses keys.
import { keyText } from '../internal/describe.js';
import { expectFunction } from '../internal/expect.js';
import type { IsFinite, Single } from '../internal/key.js';
import type { KeyText, Misuse } from '../internal/misuse.js';
import { setOwn } from '../internal/own.js';
import type { Indexed } from '../internal/shape.js';
import type { Flat, OptionalOutline, Within } from './fields.js';
import type { Id, Meeting, Name, Spelled } from './key.js';

/** Whether a closed record of new keys gives each old key one string of its own. Then no move needs a closer look. */
export type IsOneToOne<NewKeys extends Indexed, Key = NewKeys[keyof NewKeys]> = [Key, IsFinite<Key>] extends [
  string,
  true,
]
  ? RoundTrips<NewKeys, Inverse<NewKeys>, Key & string>
  : false;

/** The fields of `R` under the keys that a table gives for theirs. */
// The compiler explores the whole of a conditional type in an `as` clause, but not one behind a table.
export type Rekeyed<R, NewKeys extends Indexed> = R extends unknown ? { [K in keyof R as NewKeys[K]]: R[K] } : never;

/** The old keys by new key. */
export type Inverse<NewKeys extends Indexed> = { [K in keyof NewKeys as NewKeys[K]]: K };

type RoundTrips<There extends Indexed, Back extends Indexed, Key extends string> = {
  [K in keyof There]: Back[There[K]];
} extends { [K in keyof There]: K }
  ? { [K in Key]: There[Back[K]] } extends { [K in Key]: K }
    ? true
    : false
  : false;

/** A value on its way to a key. */
interface Move<From, To, Value, Certainty> {
  /** The old key or position. A wide one stands for any number of values. */
  from: From;
  to: To;
  value: Value;
  /** `sure`: it arrives at this one key. `aimed`: it does if it is present. `loose`: the key is known at run time. */
  certainty: Certainty;
}

/** The moves of one value, or of many if `From` is wide. */
export type MovesOf<From, To, Value, Present extends boolean> = [Single<From>] extends [never]
  ? LooseMoves<From, To, Value>
  : [Single<To>] extends [never]
    ? LooseMoves<From, To, Value>
    : Move<From, To, Value, Present extends true ? 'sure' : 'aimed'>;

export type LooseMoves<From, To, Value> = To extends unknown ? Move<From, To, Value, 'loose'> : never;

type AnyMove = Move<unknown, unknown, unknown, unknown>;
type With<Moves, Certainty> = Extract<Moves, Move<unknown, unknown, unknown, Certainty>>;
type Part<Moves, Key extends keyof AnyMove> = Moves extends AnyMove ? Moves[Key] : never;

type ByKey<Moves> = Flat<{ [M in Moves as Id<Part<M, 'to'>>]: M }>;

/** The moves that may end at a key. */
type Arrivals<Moves, Key> =
  IsFinite<Part<Moves, 'to'>> extends true
    ? Within<ByKey<Moves>, Key>
    : Moves extends AnyMove
      ? [Meeting<Moves['to'], Key>] extends [never]
        ? never
        : Moves
      : never;

type AreSeveral<Moves> = [Moves] extends [never] ? false : [Single<Part<Moves, 'from'>>] extends [never] ? true : false;

type Settled<Moves, Resolved, Key> = [Resolved] extends [never]
  ? Part<Moves, 'value'>
  : [AreSeveral<With<Moves, 'sure'>>, IsFinite<Key>] extends [true, true]
    ? Resolved
    : Part<Moves, 'value'> | (AreSeveral<Moves> extends true ? Resolved : never);

type Filled<Moves, Resolved, Shape> = Shape extends unknown
  ? { [K in keyof Shape]: Settled<Arrivals<Moves, K>, Resolved, K> }
  : never;

/** The keys that two values are visibly aimed at. */
type Collisions<Moves, Groups = ByKey<With<Moves, 'sure' | 'aimed'>>> = {
  [K in keyof Groups]: AreSeveral<Groups[K]> extends true ? K : never;
}[keyof Groups];

/** A message for each collision that can be seen. */
export type CollisionProblem<Fn extends string, Moves> = [Moves] extends [never]
  ? never
  : `${Fn}: two values for key ${KeyText<Collisions<Moves>>}, and no resolver`;

/** Every key that may result. */
export type Targets<Moves> = [Moves] extends [unknown] ? { [M in Moves as Spelled<Part<M, 'to'>>]: unknown } : never;

/** The record that the moves make. `Shape` has its keys, and says which are readonly. */
export type Assembled<Fn extends string, Moves, Resolved, Shape = Targets<Moves>> = [
  [Resolved] extends [never] ? CollisionProblem<Fn, Moves> : never,
] extends [never]
  ? Filled<Moves, Resolved, OptionalOutline<Shape> & { readonly [K in Id<Part<With<Moves, 'sure'>, 'to'>>]: unknown }>
  : Misuse<CollisionProblem<Fn, Moves>>;

type Contested<Moves, All = Moves> = Moves extends AnyMove
  ? AreSeveral<Arrivals<All, Moves['to']>> extends true
    ? Moves
    : never
  : never;

/** Makes one value of all those that have the same key. They come in the order of the input. */
export type Resolver<Moves, Resolved> = (
  values: AtLeastTwo<Part<Contested<Moves>, 'value'>>,
  key: Name<Part<Contested<Moves>, 'to'>>,
) => Resolved;

export type AnyResolver = (values: any, key: any) => unknown;

type AtLeastTwo<Value> = [Value, Value, ...Value[]];

/** `origin` names the old key or position of a value, for the error. */
export function assemble(
  fn: string,
  keys: readonly (string | symbol)[],
  values: readonly unknown[],
  resolve: AnyResolver | undefined,
  origin: (index: number) => string,
): object {
  if (resolve !== undefined) expectFunction(fn, 'the resolver', resolve);
  const result: Record<PropertyKey, unknown> = {};
  const contested = new Map<string | symbol, unknown[]>();
  keys.forEach((key, index) => {
    if (!Object.hasOwn(result, key)) return setOwn(result, key, values[index]);
    if (resolve === undefined) {
      const places = `${origin(keys.indexOf(key))} and ${origin(index)}`;
      throw new TypeError(`${fn}: two values for key ${keyText(key)}, and no resolver (${places})`);
    }
    const rivals = contested.get(key) ?? [result[key]];
    rivals.push(values[index]);
    contested.set(key, rivals);
  });
  for (const [key, rivals] of contested) setOwn(result, key, resolve?.(rivals, key));
  return result;
}
