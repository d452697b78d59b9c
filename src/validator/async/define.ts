import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Validated } from '../../internal/validated.js';
import { planOf } from '../adapt.js';
import { foreign } from '../foreign.js';
import type { Issue } from '../issue.js';
import type { AsyncPlan, Part } from '../plan.js';
import { settle } from '../settle.js';
import type { AsyncStep, Run } from '../step.js';

/** Makes an async validator, of the type that its maker computes. An exception becomes a rejection. */
export function defineAsync(step: AsyncStep, part: Part<AsyncStep>): never {
  const start = async (input: unknown, run: Run): Promise<Validated<unknown, Issue>> =>
    settle(await step(input, run), run);
  const standard: StandardSchemaV1.Props = {
    version: 1,
    vendor: 'motley-ts',
    validate: async (input, options) => {
      const result = await start(input, { context: options?.libraryOptions?.context, options });
      return result.ok ? { value: result.value } : { issues: result.errors };
    },
  };
  const call = (input: unknown, context: unknown): unknown => start(input, { context });
  return Object.assign(call, { '~standard': standard, '~motley': { ...part, step, async: true } }) as never;
}

/** The async form of `adapt`. */
export function adaptAsync(field: unknown, name: string, place = 'the validator'): AsyncPlan {
  const plan = planOf(field);
  if (plan) return plan;
  const [call, read] = foreign(field, `${name}: ${place}`);
  return { kind: 'foreign', source: field, async: true, step: async (input, run) => read(await call(input, run)) };
}
