import type { KeyList, RefuseKeys } from '../../internal/key-list.js';
import type { Refuse } from '../../internal/misuse.js';
import { getOwn, isRecord } from '../../internal/own.js';
import type { Reason } from '../check.js';
import {
  crossCheckParts,
  type CrossFields,
  type CrossKeysProblem,
  recordPlanOf,
  type RecordValidatorProblem,
} from '../cross-check.js';
import type { Shape, ShapeProblem } from '../field-types.js';
import { gather, notRecord } from '../gather.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from '../infer.js';
import type { Issue } from '../issue.js';
import { ledgerOf } from '../ledger.js';
import { eachField } from '../partial.js';
import type { FieldsOf, RecordInput, RecordOutput } from '../record-types.js';
import { type RecordOptions, recordParts } from '../record.js';
import { type Salvaged, salvaged } from '../salvage.js';
import type { AsyncStep, Run } from '../step.js';
import type { AsyncRecordValidator, AsyncValidator, Check, ContextArgument } from '../validator.js';
import { orJust } from '../wrappers.js';
import { adaptAsync, defineAsync } from './define.js';
import { runEach, sparingAsync } from './each.js';

/**
 * The async form of `record`. The fields are validated side by side, and their issues keep the order of the shape.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * const order = Validator.recordAsync({ qty: Validator.integer(), price: async () => Validated.valid(5) });
 * await order({ qty: 2 }); // => { ok: true, value: { qty: 2, price: 5 } }
 * ```
 */
export function recordAsync<Fields extends Shape, Others extends 'drop' | 'refuse' | 'keep' = 'drop' | 'refuse'>(
  shape: Refuse<ShapeProblem<Fields, 'Validator.recordAsync'>> & Fields,
  options?: RecordOptions<Others>,
): AsyncRecordValidator<
  RecordInput<Fields>,
  'keep' extends Others ? RecordOutput<Fields> & { [key: string]: unknown } : RecordOutput<Fields>,
  ErrorOf<FieldsOf<Fields>> | Issue,
  ContextOf<FieldsOf<Fields>>
> {
  const parts = recordParts('Validator.recordAsync', shape, adaptAsync, options);
  const { keys, members } = parts;
  const readsKeys = parts.unknownKeys !== 'drop';
  const step: AsyncStep = async (input, run, salvaging) => {
    if (!isRecord(input)) return notRecord(input);
    // Counted before the wait, so that the items that start meanwhile know how busy the run is.
    if (readsKeys) ledgerOf(run).work += Object.keys(input).length;
    const outcomes = await runEach(keys.length, (index) => members[index]!.step(getOwn(input, keys[index]!), run), run);
    return gather(parts, input, (index) => outcomes[index]!, run, salvaging);
  };
  return defineAsync(readsKeys ? sparingAsync(step) : step, parts);
}

/**
 * The async form of `crossCheck`. It takes a sync record too, so it can add an async check to one field of `Parse.fields`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const fields = Validator.record({ name: Validator.string() });
 * const signup = Validator.crossCheckAsync(fields, ['name'], async ({ name }) => name !== 'root', 'Taken');
 * await signup({ name: 'root' }); // => { ok: false, errors: [{ code: 'invalid', message: 'Taken', path: ['name'] }] }
 * ```
 */
export function crossCheckAsync<R extends object, const Keys extends KeyList<OutputOf<R>>, Context = unknown>(
  validator: Refuse<RecordValidatorProblem<R, 'Validator.crossCheckAsync'>> & R,
  keys: RefuseKeys<CrossKeysProblem<OutputOf<R>, Keys, 'Validator.crossCheckAsync'>, Keys, keyof OutputOf<R>> & Keys,
  predicate: (fields: CrossFields<OutputOf<R>, Keys>, context: Context) => boolean | PromiseLike<boolean>,
  message: Reason,
): AsyncRecordValidator<InputOf<R>, OutputOf<R>, ErrorOf<R> | Issue, ContextOf<R | Check<never, never, Context>>> {
  const name = 'Validator.crossCheckAsync';
  const inner = recordPlanOf(validator, name);
  const { pick, refuse } = crossCheckParts(name, inner, keys, predicate, message);
  return defineAsync(
    sparingAsync(async (input, run) => {
      const outcome = await inner.step(input, run, true);
      const picked = pick(outcome);
      return !picked || (await predicate(picked as never, run.context as Context)) ? outcome : refuse(outcome);
    }),
    { kind: 'crossCheck', inner, keys: inner.keys },
  );
}

/**
 * The async form of `salvage`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const read = Validator.salvageAsync(Validator.recordAsync({ name: Validator.string(), age: Validator.number() }));
 * const result = await read({ name: 'Sample' });
 * result.ok ? undefined : result.partial; // => { name: 'Sample' }
 * ```
 */
export function salvageAsync<R extends object>(
  validator: Refuse<RecordValidatorProblem<R, 'Validator.salvageAsync'>> & R,
): (input: InputOf<R>, ...context: ContextArgument<ContextOf<R>>) => Promise<Salvaged<OutputOf<R>, ErrorOf<R>>> {
  const { step } = recordPlanOf(validator, 'Validator.salvageAsync');
  return (async (input: unknown, context: unknown) => {
    const run: Run = { context };
    return salvaged(await step(input, run, true), run);
  }) as never;
}

/**
 * The async form of `partial`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const shape = { name: Validator.checkAsync(async (name: unknown) => name !== 'root', 'Taken') };
 * await Validator.recordAsync(Validator.partialAsync(shape))({}); // => { ok: true, value: {} }
 * ```
 */
export function partialAsync<Fields extends Shape>(
  shape: Refuse<ShapeProblem<Fields, 'Validator.partialAsync'>> & Fields,
): Fields extends infer Each
  ? {
      -readonly [K in keyof Each]: AsyncValidator<
        InputOf<Each[K]> | undefined,
        OutputOf<Each[K]> | undefined,
        ErrorOf<Each[K]>,
        ContextOf<Each[K]>
      >;
    }
  : never {
  return eachField('Validator.partialAsync', shape, (field, name, place) => {
    const inner = adaptAsync(field, name, place);
    return defineAsync(orJust(undefined, inner.step), { kind: 'optional', inner });
  });
}
