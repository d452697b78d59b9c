import type { Refuse } from '../../internal/misuse.js';
import { adaptEach, demand, demandOptions } from '../arguments.js';
import { type ArrayInput, collectItems, isTuple, notTuple, type TupleInput, type TupleOutput } from '../array.js';
import type { Field, FieldProblem, ListProblem } from '../field.js';
import type { ContextOf, ErrorOf, OutputOf } from '../infer.js';
import { type Issue, mismatch } from '../issue.js';
import type { AsyncValidator } from '../validator.js';
import { adaptAsync, defineAsync, runEach } from './define.js';

/**
 * The options of `arrayAsync`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const gently: Validator.ArrayAsyncOptions = { concurrency: 2 };
 * await Validator.arrayAsync(Validator.number(), gently)([1, 2, 3]); // => { ok: true, value: [1, 2, 3] }
 * ```
 */
export interface ArrayAsyncOptions {
  /** How many items may be unfinished at once. No limit by default. */
  readonly concurrency?: number | undefined;
}

/**
 * The async form of `array`. The items are validated side by side, and the output and the issues keep their order.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * const users = Validator.arrayAsync(async (id: number) => Validated.valid({ id }));
 * await users([1, 2]); // => { ok: true, value: [{ id: 1 }, { id: 2 }] }
 * ```
 */
export function arrayAsync<F extends Field>(
  item: Refuse<FieldProblem<F, 'Validator.arrayAsync'>> & F,
  options: ArrayAsyncOptions = {},
): AsyncValidator<ArrayInput<F>, OutputOf<F>[], ErrorOf<F> | Issue, ContextOf<F>> {
  const name = 'Validator.arrayAsync';
  const inner = adaptAsync(item, name);
  demandOptions(options, name, ['concurrency']);
  const { concurrency = Infinity } = options;
  if (concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency > 0)) {
    throw new RangeError(`${name}: concurrency must be a whole number from 1 up, or Infinity`);
  }
  return defineAsync(async (input, context, nesting) => {
    if (!Array.isArray(input)) return mismatch('an array', input);
    const results = await runEach(input.length, (index) => inner(input[index], context, nesting), nesting, concurrency);
    return collectItems(results.length, (index) => results[index]!);
  });
}

/**
 * The async form of `tuple`.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * const pair = Validator.tupleAsync([Validator.string(), async () => Validated.valid(1)]);
 * await pair(['a', null]); // => { ok: true, value: ['a', 1] }
 * ```
 */
export function tupleAsync<const Fields extends readonly Field[]>(
  items: Refuse<ListProblem<Fields, 'Validator.tupleAsync'>> & Fields,
): AsyncValidator<TupleInput<Fields>, TupleOutput<Fields>, ErrorOf<Fields[number]> | Issue, ContextOf<Fields[number]>> {
  demand(Array.isArray(items), 'Validator.tupleAsync', 'the validators must be in an array', items);
  const members = adaptEach(items, 'Validator.tupleAsync', adaptAsync);
  const { length } = members;
  return defineAsync(async (input, context, nesting) => {
    if (!isTuple(input, length)) return notTuple(input, length);
    const results = await runEach(length, (index) => members[index]!(input[index], context, nesting), nesting);
    return collectItems(length, (index) => results[index]!);
  });
}
