import type { KeyList } from '../../internal/key-list.js';
import type { Refuse } from '../../internal/misuse.js';
import { getOwn, setOwn } from '../../internal/own.js';
import type { Reason } from '../check.js';
import { crossCheckParts, type CrossKeysProblem, gatherOf, type Picked, type RecordProblem } from '../cross-check.js';
import type { Shape, ShapeProblem } from '../field.js';
import { isRecord, refuseUnknown } from '../fields.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from '../infer.js';
import { addIssues, failWith, type Issue, mismatch } from '../issue.js';
import { type RecordOptions, recordParts } from '../record.js';
import { type Salvaged, salvaged } from '../salvage.js';
import type { FieldsOf, RecordInput, RecordOutput } from '../shape.js';
import type { AsyncRecordValidator, Check, ContextArgument } from '../validator.js';
import { adaptAsync, type AsyncGather, asyncPlanOf, defineAsync, runEach } from './define.js';

function defineRecordAsync(gather: AsyncGather, keys: readonly PropertyKey[] | undefined): never {
  return defineAsync(
    async (input, context, nesting) => {
      const { fields, issues } = await gather(input, context, nesting);
      return issues.length > 0 ? failWith(issues) : { ok: true, value: fields };
    },
    { gather, keys },
  );
}

function asyncGatherOf(validator: unknown, name: string): AsyncGather {
  const plan = asyncPlanOf(validator);
  if (plan?.gather) return plan.gather;
  const gather = gatherOf(plan ? undefined : validator, name);
  return async (input, context) => {
    const issues: Issue[] = [];
    return { fields: gather(input, context, issues), issues };
  };
}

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
export function recordAsync<Fields extends Shape>(
  shape: Refuse<ShapeProblem<Fields, 'Validator.recordAsync'>> & Fields,
  options?: RecordOptions,
): AsyncRecordValidator<
  RecordInput<Fields>,
  RecordOutput<Fields>,
  ErrorOf<FieldsOf<Fields>> | Issue,
  ContextOf<FieldsOf<Fields>>
> {
  const { keys, members, strict } = recordParts('Validator.recordAsync', shape, adaptAsync, options);
  return defineRecordAsync(async (input, context, nesting) => {
    if (!isRecord(input)) return { fields: undefined, issues: [...mismatch('an object', input).errors] };
    const results = await runEach(
      keys.length,
      (index) => members[index]!(getOwn(input, keys[index]!), context, nesting),
      nesting,
    );
    const fields = {};
    const issues: Issue[] = [];
    for (const [index, result] of results.entries()) {
      if (!result.ok) addIssues(issues, result.errors, keys[index]!);
      else if (result.value !== undefined) setOwn(fields, keys[index]!, result.value);
    }
    if (strict) refuseUnknown(input, keys, issues);
    return { fields, issues };
  }, keys);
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
  validator: Refuse<RecordProblem<R, 'Validator.crossCheckAsync'>> & R,
  keys: Refuse<CrossKeysProblem<OutputOf<R>, Keys, 'Validator.crossCheckAsync'>> & Keys,
  predicate: (fields: Picked<OutputOf<R>, Keys>, context: Context) => boolean | PromiseLike<boolean>,
  message: Reason,
): AsyncRecordValidator<InputOf<R>, OutputOf<R>, ErrorOf<R> | Issue, ContextOf<R | Check<never, never, Context>>> {
  const name = 'Validator.crossCheckAsync';
  const gather = asyncGatherOf(validator, name);
  const { known, pick, report } = crossCheckParts(name, validator, keys, predicate, message);
  return defineRecordAsync(async (input, context, nesting) => {
    const { fields, issues } = await gather(input, context, nesting);
    const picked = fields && pick(fields, issues);
    if (picked && !(await predicate(picked as never, context as Context))) report(fields, issues);
    return { fields, issues };
  }, known);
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
  validator: Refuse<RecordProblem<R, 'Validator.salvageAsync'>> & R,
): (input: InputOf<R>, ...context: ContextArgument<ContextOf<R>>) => Promise<Salvaged<OutputOf<R>, ErrorOf<R>>> {
  const gather = asyncGatherOf(validator, 'Validator.salvageAsync');
  return (async (input: unknown, context: unknown) => {
    const { fields, issues } = await gather(input, context);
    return salvaged(fields, issues);
  }) as never;
}
