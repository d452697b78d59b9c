import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Validated } from '../internal/validated.js';
import type { Issue } from './issue.js';
import type { Part, Plan, Rebuild } from './plan.js';
import { settle } from './settle.js';
import type { Run, Step } from './step.js';
import type { Validator } from './validator.js';

export function toStandardResult(result: Validated<unknown, Issue>): StandardSchemaV1.Result<unknown> {
  return result.ok ? { value: result.value } : { issues: result.errors };
}

/** Makes `call` a validator, with the plan and the `validate` of a Standard Schema. */
export function publish(call: object, plan: object, validate: (input: unknown, run: Run) => unknown): never {
  const standard = {
    version: 1,
    vendor: 'motley-ts',
    validate: (input: unknown, options?: StandardSchemaV1.Options) =>
      validate(input, { context: options?.libraryOptions?.context, options }),
  };
  return Object.assign(call, { '~standard': standard, '~motley': plan }) as never;
}

/** Makes a validator of a step. One that nothing need look into has the part `{ kind: 'opaque' }`. */
export function define<In, Out, E = Issue, Context = unknown>(step: Step, part: Part): Validator<In, Out, E, Context> {
  const start = (input: unknown, run: Run): Validated<unknown, Issue> => settle(step(input, run), run);
  return publish(
    (input: unknown, context: unknown) => start(input, { context }),
    { ...part, step },
    (input, run) => toStandardResult(start(input, run)),
  );
}

/** `define` for a validator that `compile` speeds up only by compiling its members. */
export function defineOver(rebuild: Rebuild, part: Part): never {
  const step = rebuild((member: Plan) => member.step);
  return define(step, { ...part, rebuild }) as never;
}
