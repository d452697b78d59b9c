import type { Primitive } from 'type-fest';
import type { Misuse, Refuse } from '../internal/misuse.js';
import type { InSlot } from '../internal/optional-slot.js';
import { ownKeys, setOwn } from '../internal/own.js';
import { caller, partialCaller, type Unary, Uncovered } from '../poly/offers.js';
import type { FieldValues, ValuesProblem } from './each-value.js';
import type { Field, Held, IsClosed, Only } from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';
import type { AsTest, Keeps, Kept } from './sieve.js';
import type { KnownStep } from './steps.js';

type How = 'filter' | 'collect';

type SieveProblem<H extends How, R, F> = ValuesProblem<`HRecord.${H}`, R, F, H extends 'collect' ? true : false>;

type Sieved<H extends How, R, F> = unknown extends R
  ? any
  : [SieveProblem<H, R, F>] extends [never]
    ? R extends unknown
      ? FilledSieved<H, Held<R>, F, SievedShape<H, R, Held<R>, F>>
      : never
    : Misuse<SieveProblem<H, R, F>>;

// A key that both halves have keeps its modifiers, and one that only the second has is optional.
type SievedShape<H extends How, R, Fields, F> = {
  [K in keyof R as Keeps<H, F, Fields[K & keyof Fields]> extends true ? K : never]: unknown;
} & { [K in keyof R as Keeps<H, F, Fields[K & keyof Fields]> extends false ? never : K]?: unknown };

type FilledSieved<H extends How, Fields, F, Keys> = Keys extends unknown
  ? { [K in keyof Keys]: InSlot<Keys, K, Kept<H, F, Fields[K & keyof Fields]>> }
  : never;

/**
 * The result of {@link filter}, for the type of a guard or predicate, or for the type of value to keep.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Text = HRecord.Filter<{ a: 'x'; b: 2; c: string | null }, string>; // type: { a: 'x'; c?: string }
 * ```
 */
export type Filter<R extends object, G> = [R[keyof R], G] extends [unknown, unknown] ? Filtered<R, AsTest<G>> : never;

// The usual case is a guard for a primitive type, with each field wholly inside it or wholly outside.
type Filtered<R, G> = R extends unknown
  ? G extends ((value: unknown) => value is infer Proven)
    ? [Proven] extends [Primitive]
      ? Separated<R, G, Proven, keyof { [K in keyof R as R[K] extends Proven ? K : never]: unknown }>
      : Sieved<'filter', R, G>
    : Sieved<'filter', R, G>
  : never;

type Separated<R, G, Proven, Inside> = unknown extends R[keyof R] | G | ([Proven] extends [never] ? unknown : never)
  ? Sieved<'filter', R, G>
  : IsClosed<R> extends true
    ? keyof R extends Inside | (infer Outside extends keyof R)
      ? R[Outside] & Proven extends never
        ? Only<R, Inside & keyof R>
        : Sieved<'filter', R, G>
      : never
    : Sieved<'filter', R, G>;

/**
 * Keeps the fields whose values pass a test. With a guard, a field that certainly passes stays as it is, one that
 * certainly fails is gone, and any other is optional and narrowed. With a plain predicate, every field is optional.
 *
 * @example
 * ```ts
 * import { HRecord, Is } from 'motley-ts';
 *
 * const text = HRecord.filter({ a: 'x', b: 2 }, Is.string); // type: { a: 'x' } => { a: 'x' }
 * const large = HRecord.filter({ a: 1, b: 20 }, (n) => n > 9); // type: { a?: 1; b?: 20 } => { b: 20 }
 * ```
 */
export function filter<R extends AnyRecord, G extends KnownStep<Field<R>>>(
  record: RecordArg<'HRecord.filter', R>,
  test: Refuse<SieveProblem<'filter', R, G>> & G,
): Filter<R, G> {
  const fields = expectRecord('HRecord.filter', record);
  const passes = caller('HRecord.filter', test);
  const result = {};
  for (const key of ownKeys(fields)) {
    const value = fields[key];
    if (passes(key, value)) setOwn(result, key, value);
  }
  return result as Filter<R, G>;
}

/**
 * The result of {@link collect}.
 *
 * @example
 * ```ts
 * import { type HRecord, Is, Poly } from 'motley-ts';
 *
 * const length = Poly.on(Is.string, (s) => s.length);
 * type Lengths = HRecord.Collect<{ a: string; b: 2; c: string | null }, typeof length>; // type: { a: number; c?: number }
 * ```
 */
export type Collect<R extends object, F> = [R[keyof R], F] extends [unknown, unknown] ? Sieved<'collect', R, F> : never;

/**
 * Maps the values that a case covers, and drops the other fields. A field that is only possibly covered is optional.
 *
 * @example
 * ```ts
 * import { HRecord, Is, Poly } from 'motley-ts';
 *
 * const length = Poly.on(Is.string, (s) => s.length);
 * const lengths = HRecord.collect({ a: 'four', b: 2 }, length); // type: { a: number } => { a: 4 }
 * ```
 */
export function collect<R extends AnyRecord, F extends Unary<FieldValues<R>>>(
  record: RecordArg<'HRecord.collect', R>,
  f: Refuse<SieveProblem<'collect', R, F>> & F,
): Collect<R, F> {
  const fields = expectRecord('HRecord.collect', record);
  const call = partialCaller('HRecord.collect', f);
  const result = {};
  for (const key of ownKeys(fields)) {
    const value = call(fields[key]);
    if (!(value instanceof Uncovered)) setOwn(result, key, value);
  }
  return result as Collect<R, F>;
}
