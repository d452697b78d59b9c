import { demand, demandOptions } from '../../internal/expect.js';
import type { Refuse } from '../../internal/misuse.js';
import { adaptEach } from '../adapt.js';
import {
  type ArrayInput,
  collectItems,
  isTuple,
  notArray,
  notTuple,
  type TupleInput,
  type TupleOutput,
} from '../array.js';
import type { Field, FieldProblem, MembersProblem } from '../field-types.js';
import type { ContextOf, ErrorOf, OutputOf } from '../infer.js';
import type { Issue } from '../issue.js';
import type { AsyncValidator } from '../validator.js';
import { adaptAsync, defineAsync } from './define.js';
import { runEach, runItems, sparingAsync } from './each.js';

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
  /** How many items may be unfinished at once. By default, 10,000 in all the arrays of one call together. */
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
  const { concurrency } = options;
  if (concurrency !== undefined && concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency > 0)) {
    throw new RangeError(`${name}: concurrency must be a whole number from 1 up, or Infinity`);
  }
  return defineAsync(
    sparingAsync(async (input, run) => {
      if (!Array.isArray(input)) return notArray(input);
      const outcomes = await runItems(input.length, (index) => inner.step(input[index], run), run, concurrency);
      return collectItems(outcomes.length, (index) => outcomes[index], run);
    }),
    { kind: 'array', inner },
  );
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
  items: Refuse<MembersProblem<Fields, 'Validator.tupleAsync'>> & Fields,
): AsyncValidator<TupleInput<Fields>, TupleOutput<Fields>, ErrorOf<Fields[number]> | Issue, ContextOf<Fields[number]>> {
  demand(Array.isArray(items), 'Validator.tupleAsync', 'the validators must be in an array', items);
  const members = adaptEach(items, 'Validator.tupleAsync', adaptAsync, 0);
  const { length } = members;
  return defineAsync(
    async (input, run) => {
      if (!isTuple(input, length)) return notTuple(input, length);
      const outcomes = await runEach(length, (index) => members[index]!.step(input[index], run), run);
      return collectItems(length, (index) => outcomes[index], run);
    },
    { kind: 'tuple', members },
  );
}
