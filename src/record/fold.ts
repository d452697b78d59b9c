import type { Final, Steps, StepsProblem } from '../hlist/offers.js';
import type { Either } from '../internal/key-list.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import { ownKeys } from '../internal/own.js';
import { type Accumulator, type Binary, caller, type CallProblem, type Each, type Whole } from '../poly/offers.js';
import type { FieldText } from './each-value.js';
import type { Entry } from './entries.js';
import type { Field } from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';

// With no order to go by, a fold of entries is a fold of an array of their values.
type Walk<Items, Initial, F> = Steps<'', Items[], Initial, F, 'left'>;

/** The result of folding any number of these values, in any order. */
export type Folded<Items, Initial, F> = [Items] extends [never] ? Initial : Final<Items[], Walk<Items, Initial, F>>;

/** Why `Fn` cannot fold these values. `FirstStep` has the problems that the initial value meets, each with its place. */
export type FoldProblem<Fn extends string, Items, Initial, F, FirstStep> = [Items] extends [never]
  ? never
  : [StepsProblem<Walk<Items, Initial, F>>] extends [never]
    ? never
    : Either<FirstStep, `${Fn}: the function does not accept its own result as the accumulator`>;

type FirstStep<Pair, Initial, F> = Pair extends [infer Key, infer Held]
  ? CallProblem<'HRecord.fold', FieldText<Key>, F, [Initial, Held]>
  : never;

type RecordFoldProblem<R, Initial, F> = unknown extends R
  ? never
  : R extends unknown
    ? FoldProblem<'HRecord.fold', Field<R>, Initial, F, FirstStep<Entry<R>, Initial, F>>
    : never;

/**
 * The result of {@link fold}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Last = HRecord.Fold<{ a: 1; b: 2 }, null, <T>(last: unknown, value: T) => T>; // type: 1 | 2 | null
 * ```
 */
export type Fold<R extends object, Initial, F> = FoldOf<R, Initial, F> extends unknown ? FoldOf<R, Initial, F> : never;

type FoldOf<R extends object, Initial, F> = unknown extends R
  ? any
  : [RecordFoldProblem<R, Initial, F>] extends [never]
    ? R extends unknown
      ? Folded<Field<R>, Initial, F>
      : never
    : Misuse<RecordFoldProblem<R, Initial, F>>;

/**
 * Folds the values in the order of `keys`, passing `(accumulator, value)`. A type holds no order, so the result type
 * covers any order and any number of steps. For a type that depends on the order, fold the result of `toHList`.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const total = HRecord.fold({ tea: 2, cake: 3 }, 0, (sum, price) => sum + price); // type: number => 5
 * ```
 */
export function fold<R extends AnyRecord, Initial, F extends Binary<Accumulator<Initial>, Each<Whole<Field<R>>>>>(
  record: RecordArg<'HRecord.fold', R>,
  initial: Initial,
  f: Refuse<RecordFoldProblem<R, Initial, F>> & F,
): Fold<R, Initial, F> {
  const fields = expectRecord('HRecord.fold', record);
  const call = caller('HRecord.fold', f);
  let accumulator: unknown = initial;
  for (const key of ownKeys(fields)) accumulator = call(key, accumulator, fields[key]);
  return accumulator as Fold<R, Initial, F>;
}
