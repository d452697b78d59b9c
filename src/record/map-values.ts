import type { Misuse, Refuse } from '../internal/misuse.js';
import type { InSlot } from '../internal/optional-slot.js';
import { ownKeys, setOwn } from '../internal/own.js';
import type { Indexed } from '../internal/shape.js';
import { caller, type Result, type Unary } from '../poly/offers.js';
import type { FieldValues, ValuesProblem } from './each-value.js';
import type { Contents, Held } from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';

/**
 * The result of {@link mapValues}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Lists = HRecord.MapValues<{ a: 1; b: 'two' }, <T>(x: T) => T[]>; // type: { a: 1[]; b: 'two'[] }
 * ```
 */
export type MapValues<R extends object, F> = Contents<MapValuesOf<R, F>> extends unknown ? MapValuesOf<R, F> : never;

type MapValuesOf<R extends object, F> = unknown extends R
  ? any
  : ValuesProblem<'HRecord.mapValues', R, F> extends infer Problem
    ? [Problem] extends [never]
      ? R extends unknown
        ? Mapped<R, undefined extends R[keyof R] ? Held<R> : R, F>
        : never
      : Misuse<Problem>
    : never;

type Mapped<R, Values extends Indexed, F> = R extends unknown
  ? { [K in keyof R]: InSlot<R, K, Result<F, [Values[K]]>> }
  : never;

/**
 * Applies a function to every value, each at its own type. For the key too, use `mapWithKey`.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const lists = HRecord.mapValues({ a: 1, b: 'two' }, (x) => [x]); // type: { a: 1[]; b: 'two'[] } => { a: [1], b: ['two'] }
 * ```
 */
export function mapValues<R extends AnyRecord, F extends Unary<FieldValues<R>>>(
  record: RecordArg<'HRecord.mapValues', R>,
  f: Refuse<ValuesProblem<'HRecord.mapValues', R, F>> & F,
): MapValues<R, F> {
  const fields = expectRecord('HRecord.mapValues', record);
  const call = caller('HRecord.mapValues', f);
  const result = {};
  for (const key of ownKeys(fields)) setOwn(result, key, call(key, fields[key]));
  return result as MapValues<R, F>;
}
