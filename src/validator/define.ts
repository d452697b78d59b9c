import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Validated } from '../validated/validated.js';
import { failWith, type Issue } from './issue.js';
import type { Gather, Plan, Result, Run } from './plan.js';
import type { RecordValidator, Validator } from './validator.js';

export function toStandardResult(result: Result): StandardSchemaV1.Result<unknown> {
  return result.ok ? { value: result.value } : { issues: result.errors };
}

/**
 * Turns `run`, which must be a new function that keeps the rule of `Run`, into a validator. A validator that `compile`
 * need not look into has the plan `{ kind: 'opaque' }`, with a `mark` if its maker needs one.
 */
export function define<In, Out, E = Issue, Context = unknown>(
  run: (input: unknown, context: unknown) => Validated<NoInfer<Out>, Issue>,
  plan: Plan,
): Validator<In, Out, E, Context> {
  const standard: StandardSchemaV1.Props = {
    version: 1,
    vendor: 'motley-ts',
    validate: (value, options) => toStandardResult(run(value, options?.libraryOptions?.context)),
  };
  return Object.assign(run, { '~standard': standard, '~motley': plan }) as never;
}

export function recordRun(gather: Gather): Run {
  return (input, context) => {
    const issues: Issue[] = [];
    const value = gather(input, context, issues, true);
    return issues.length > 0 ? failWith(issues) : { ok: true, value };
  };
}

/** Defines a validator that `crossCheck` and `salvage` accept. */
export function defineRecord<In, Out, E = Issue, Context = unknown>(
  gather: Gather,
  plan: Plan,
): RecordValidator<In, Out, E, Context> {
  return define(recordRun(gather), { ...plan, gather }) as never;
}
