import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Validated } from '../validated/validated.js';
import type { Issue } from './issue.js';
import type { Plan, Result } from './plan.js';
import type { Validator } from './validator.js';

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
