import type { Either } from '../internal/key-list.js';
import type { KindText } from '../internal/kind-text.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import {
  caller,
  type CallProblem,
  type Each,
  type Gap,
  type MemberSlots,
  type Result,
  type Unary,
} from '../poly/offers.js';
import type { AnyResolver, Assembled, CollisionProblem, IsOneToOne, MovesOf, Rekeyed, Resolver } from './assemble.js';
import type { FieldText } from './each-value.js';
import type { Entry, Keys } from './entries.js';
import type { IsPlain, IsPresent } from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';
import type { Name, Spelled } from './key.js';
import { rekey } from './rename.js';

type KeySide<Key> = Each<MemberSlots<Key>, Key>;

type NewKey<F, Key> = unknown extends Result<F, [Key]> ? PropertyKey : Result<F, [Key]>;

type Moves<R, F> = R extends unknown ? FieldMoves<R, F, Entry<R>> : never;

type FieldMoves<R, F, Field> = Field extends [infer Key, infer Value]
  ? MovesOf<Key, NewKey<F, Key>, Value, IsPresent<R, Key>>
  : never;

type Shape<R, F> = Rekeyed<R, { [K in keyof R]-?: Spelled<NewKey<F, Name<K>>> }>;

type NewKeys<R, F> = { [K in keyof R]-?: Result<F, [K]> };

type IsSimpleMapping<R, F> = [IsPlain<R>, Gap<F, [keyof R]>] extends [true, never] ? IsOneToOne<NewKeys<R, F>> : false;

type NewKeyProblem<F, Field> = Field extends [infer Key, unknown]
  ? Either<
      CallProblem<'HRecord.mapKeys', FieldText<Key>, F, [Key]>,
      NewKey<F, Key> extends PropertyKey
        ? never
        : `HRecord.mapKeys: the result for ${FieldText<Key>} is not a key (${KindText<NewKey<F, Key>>})`
    >
  : never;

type MapKeysProblem<R, F, Resolves> = unknown extends R
  ? never
  : R extends unknown
    ? IsSimpleMapping<R, F> extends true
      ? never
      : Either<
          NewKeyProblem<F, Entry<R>>,
          Resolves extends true ? never : CollisionProblem<'HRecord.mapKeys', Moves<R, F>>
        >
    : never;

/**
 * The result of {@link mapKeys}. `Resolved` is what the resolver returns, if there is one.
 *
 * @example
 * ```ts
 * import type { HRecord, Poly } from 'motley-ts';
 *
 * interface Upper extends Poly.Fn<string> {
 *   result: Uppercase<this['arg']>;
 * }
 * type Loud = HRecord.MapKeys<{ a: 1; b?: 2 }, ReturnType<typeof Poly.typed<Upper>>>; // type: { A: 1; B?: 2 }
 * ```
 */
export type MapKeys<R extends object, F, Resolved = never> =
  MapKeysOf<R, F, Resolved> extends unknown ? MapKeysOf<R, F, Resolved> : never;

type MapKeysOf<R extends object, F, Resolved> = unknown extends R
  ? any
  : R extends unknown
    ? IsSimpleMapping<R, F> extends true
      ? Rekeyed<R, NewKeys<R, F>>
      : [NewKeyProblem<F, Entry<R>>] extends [never]
        ? Assembled<'HRecord.mapKeys', Moves<R, F>, Resolved, Shape<R, F>>
        : Misuse<NewKeyProblem<F, Entry<R>>>
    : never;

/**
 * Applies a function to every key. It gets a number key as a string. Where its result is a wide type such as `string`,
 * the result has an index signature. Two values for one key are an error unless there is a resolver, which makes one
 * value of all those that the key has.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * HRecord.mapKeys({ Host: 'a', Port: 80 }, (key) => key.toLowerCase()); // => { host: 'a', port: 80 }
 * HRecord.mapKeys({ a: 1, A: 2 }, (key) => key.toLowerCase(), (values) => values); // => { a: [1, 2] }
 * ```
 */
export function mapKeys<R extends AnyRecord, F extends Unary<KeySide<Extract<Keys<R>, unknown[]>[number]>>>(
  record: RecordArg<'HRecord.mapKeys', R>,
  f: Refuse<MapKeysProblem<R, F, false>> & F,
): MapKeys<R, F>;
export function mapKeys<R extends AnyRecord, F extends Unary<KeySide<Extract<Keys<R>, unknown[]>[number]>>, Resolved>(
  record: RecordArg<'HRecord.mapKeys', R>,
  f: Refuse<MapKeysProblem<R, F, true>> & F,
  resolve: Resolver<Moves<R, F>, Resolved>,
): MapKeys<R, F, Resolved>;
export function mapKeys(record: unknown, f: unknown, resolve?: AnyResolver): unknown {
  const fn = 'HRecord.mapKeys';
  const fields = expectRecord(fn, record);
  const call = caller(fn, f);
  return rekey(fn, fields, (key) => call(key, key), resolve);
}
