import type { Misuse, Refuse } from '../internal/misuse.js';
import type { InSlot } from '../internal/optional-slot.js';
import { ownKeys, setOwn } from '../internal/own.js';
import { type Binary, caller, type CallProblem, type Each, type Result, type Whole } from '../poly/offers.js';
import type { FieldText, FieldValues } from './each-value.js';
import type { Contents, Held } from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';
import type { Name } from './key.js';

/**
 * The result of {@link mapWithKey}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Named = HRecord.MapWithKey<{ a: 1 }, <V, K>(value: V, key: K) => [K, V]>; // type: { a: ['a', 1] }
 * ```
 */
export type MapWithKey<R extends object, F> = Contents<MapWithKeyOf<R, F>> extends unknown ? MapWithKeyOf<R, F> : never;

type MapWithKeyOf<R extends object, F> = unknown extends R
  ? any
  : [MapWithKeyProblem<R, F>] extends [never]
    ? R extends unknown
      ? MappedWithKey<R, Held<R>, F>
      : never
    : Misuse<MapWithKeyProblem<R, F>>;

type MappedWithKey<R, Values, F> = R extends unknown
  ? { [K in keyof R]: InSlot<R, K, Result<F, [Values[K & keyof Values], Name<K>]>> }
  : never;

type MapWithKeyProblem<R, F> = unknown extends R
  ? never
  : R extends unknown
    ? KeyedCallProblem<Held<R>, DistinctKeys<R>, F>
    : never;

type KeyedCallProblem<Values, Key, F> = Key extends PropertyKey
  ? CallProblem<'HRecord.mapWithKey', FieldText<Key>, F, [Values[Key & keyof Values], Name<Key>]>
  : never;

// `keyof` gives `number` beside `string`, which would read the same values a second time.
type DistinctKeys<R> = string extends keyof R ? Exclude<keyof R, number> : keyof R;

type Names<R> = Each<
  R extends unknown ? NameSlots<DistinctKeys<R>> : never,
  R extends unknown ? Name<DistinctKeys<R>> : never
>;

type NameSlots<Key> = Key extends unknown ? Whole<Name<Key>> : never;

/**
 * Like `mapValues`, and the function gets each key too, as a literal type. A number key is a string, as in `keys`.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * HRecord.mapWithKey({ a: 1, b: 'x' }, (value, key) => ({ key, value })); // type: { a: { key: 'a'; value: 1 }; b: { key: 'b'; value: 'x' } } => { a: { key: 'a', value: 1 }, b: { key: 'b', value: 'x' } }
 * ```
 */
export function mapWithKey<R extends AnyRecord, F extends Binary<FieldValues<R>, Names<R>>>(
  record: RecordArg<'HRecord.mapWithKey', R>,
  f: Refuse<MapWithKeyProblem<R, F>> & F,
): MapWithKey<R, F> {
  const fields = expectRecord('HRecord.mapWithKey', record);
  const call = caller('HRecord.mapWithKey', f);
  const result = {};
  for (const key of ownKeys(fields)) setOwn(result, key, call(key, fields[key], key));
  return result as MapWithKey<R, F>;
}
