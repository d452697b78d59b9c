import { expectKey } from '../internal/expect.js';
import type { Either, RefuseKey } from '../internal/key-list.js';
import type { KeyFor } from '../internal/key.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import type { InSlot } from '../internal/optional-slot.js';
import { setOwn } from '../internal/own.js';
import { caller, type CallProblem, type Result } from '../poly/offers.js';
import type { FieldText } from './each-value.js';
import type { Evolved } from './evolve.js';
import type { Contents, Field, Held, IsPlain, NoKeyInEach } from './fields.js';
import { type AnyRecord, expectRecord, type RecordArg } from './input.js';
import type { Replaced } from './set.js';
import type { KnownStep } from './steps.js';

type UpdateProblem<R, Key, F> = unknown extends R
  ? never
  : Key extends unknown
    ? CallProblem<'HRecord.update', FieldText<Key>, F, [Old<R, Key>]>
    : never;

// The same as `Field`, for less where the key is simply there.
type Old<R, Key> = R extends unknown
  ? [IsPlain<R>, Key] extends [true, keyof R]
    ? Held<R>[Key & keyof R]
    : Field<R, Key>
  : never;

/**
 * The result of {@link update}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Listed = HRecord.Update<{ a: 1; b: 2 }, 'a', <T>(x: T) => T[]>; // type: { a: 1[]; b: 2 }
 * ```
 */
export type Update<R extends object, Key extends PropertyKey, F> =
  Contents<UpdateOf<R, Key, F>> extends unknown ? UpdateOf<R, Key, F> : never;

type UpdateOf<R extends object, Key extends PropertyKey, F> = unknown extends R | Key
  ? any
  : Either<NoKeyInEach<'HRecord.update', R, Key>, UpdateProblem<R, Key, F>> extends infer Problem
    ? [Problem] extends [never]
      ? R extends unknown
        ? Key extends unknown
          ? Updated<R, Key, F>
          : never
        : never
      : Misuse<Problem>
    : never;

type Updated<R, Key extends PropertyKey, F> = [IsPlain<R>, Key] extends [true, keyof R]
  ? Replaced<R, Key, InSlot<R, Key & keyof R, Result<F, [Old<R, Key>]>>>
  : Evolved<R, { [K in Key]: F }>;

/**
 * Changes one field by a function, which may change its type. An absent field stays absent, and the function is not called.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const counted = HRecord.update({ id: 7, tags: ['a', 'b'] }, 'tags', (tags) => tags.join());
 * counted; // type: { id: 7; tags: string } => { id: 7, tags: 'a,b' }
 * ```
 */
export function update<R extends AnyRecord, Key extends KeyFor<R>, F extends KnownStep<Field<R, Key>>>(
  record: RecordArg<'HRecord.update', R>,
  key: RefuseKey<NoKeyInEach<'HRecord.update', R, Key>, Key, keyof R> & Key,
  f: Refuse<UpdateProblem<R, Key, F>> & F,
): Update<R, Key, F> {
  const fn = 'HRecord.update';
  const result = { ...expectRecord(fn, record) };
  const name = expectKey(fn, key);
  const call = caller(fn, f);
  if (Object.hasOwn(result, name)) setOwn(result, name, call(name, result[name]));
  return result as never;
}
