import type { Refuse } from '../internal/misuse.js';
import { setOwn } from '../internal/own.js';
import { checked } from './check.js';
import { copyRecord } from './collect.js';
import type { Errors, ItemsProblem, Values } from './sequence.js';
import type { ErrorOf, ValueOf } from './validated.js';

/**
 * What `sequenceByKey` gives: a Validated whose failure also has `errorsByKey` and `partial`.
 *
 * @example
 * ```ts
 * import type { Validated } from 'motley-ts';
 *
 * type Form = Validated.ByKey<{ age: Validated<number, 'too young'> }>;
 * type Kept = Extract<Form, { ok: false }>['partial']; // type: { age?: number }
 * ```
 */
export type ByKey<Fields> = Fields extends unknown
  ? | { readonly ok: true; readonly value: Values<Fields> }
    | {
        readonly ok: false;
        readonly errors: readonly [Errors<Fields>, ...Errors<Fields>[]];
        readonly errorsByKey: {
          -readonly [K in keyof Fields]?: readonly [ErrorOf<Fields[K]>, ...ErrorOf<Fields[K]>[]];
        };
        readonly partial: { -readonly [K in keyof Fields]?: ValueOf<Fields[K]> };
      }
  : never;

type RecordProblem<Fields> = Fields extends readonly unknown[]
  ? 'Validated.sequenceByKey: the argument is an array, not a record'
  : ItemsProblem<Fields, 'sequenceByKey'>;

/**
 * Like `sequence` on a record, but a failure also has each field's errors, with their own type, in `errorsByKey`, and
 * the values of the valid fields in `partial`.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const form = Validated.sequenceByKey({ name: Validated.valid('Sample'), age: Validated.invalid('too young') });
 * if (!form.ok) {
 *   form.errorsByKey; // => { age: ['too young'] }
 *   form.partial; // => { name: 'Sample' }
 * }
 * ```
 */
export function sequenceByKey<const Fields extends object>(
  fields: Refuse<RecordProblem<Fields>> & Fields,
): ByKey<Fields>;
export function sequenceByKey(fields: unknown): unknown {
  if (Array.isArray(fields)) throw new TypeError('Validated.sequenceByKey: the argument is an array, not a record');
  const partial = {};
  const errorsByKey = {};
  const errors: unknown[] = [];
  const copy = copyRecord(fields, 'sequenceByKey');
  for (const key of Reflect.ownKeys(copy)) {
    const field = checked(copy[key], 'sequenceByKey', 'the element', key);
    if (field.ok) setOwn(partial, key, field.value);
    else {
      setOwn(errorsByKey, key, field.errors);
      for (const error of field.errors) errors.push(error);
    }
  }
  return errors.length === 0 ? { ok: true, value: partial } : { ok: false, errors, errorsByKey, partial };
}
