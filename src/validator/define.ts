import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Validated } from '../internal/validated.js';
import type { Issue } from './issue.js';
import type { Part, Plan, Rebuild } from './plan.js';
import { settle } from './settle.js';
import type { Run, Step } from './step.js';
import type { Validator } from './validator.js';

/** Makes a validator of a step. One that nothing need look into has the part `{ kind: 'opaque' }`. */
export function define<In, Out, E = Issue, Context = unknown>(step: Step, part: Part): Validator<In, Out, E, Context> {
  const start = (input: unknown, run: Run): Validated<unknown, Issue> => settle(step(input, run), run);
  const standard: StandardSchemaV1.Props = {
    version: 1,
    vendor: 'motley-ts',
    validate: (input, options) => {
      const result = start(input, { context: options?.libraryOptions?.context, options });
      return result.ok ? { value: result.value } : { issues: result.errors };
    },
  };
  const call = (input: unknown, context: unknown): unknown => start(input, { context });
  return Object.assign(call, { '~standard': standard, '~motley': { ...part, step } }) as never;
}

/** `define` for a validator that `compile` speeds up only by compiling its members. */
export function defineOver(rebuild: Rebuild, part: Part): never {
  const step = rebuild((member: Plan) => member.step);
  return define(step, { ...part, rebuild }) as never;
}
