import type { Validated } from '../../internal/validated.js';
import { planOf } from '../adapt.js';
import { publish, toStandardResult } from '../define.js';
import { foreign } from '../foreign.js';
import type { Issue } from '../issue.js';
import type { AsyncPlan, Part } from '../plan.js';
import { settle } from '../settle.js';
import type { AsyncStep, Run } from '../step.js';

/** Makes an async validator, of the type that its maker computes. An exception becomes a rejection. */
export function defineAsync(step: AsyncStep, part: Part<AsyncStep>): never {
  const start = async (input: unknown, run: Run): Promise<Validated<unknown, Issue>> =>
    settle(await step(input, run), run);
  return publish(
    (input: unknown, context: unknown) => start(input, { context }),
    { ...part, step, async: true },
    (input, run) => start(input, run).then(toStandardResult),
  );
}

/** The async form of `adapt`. */
export function adaptAsync(field: unknown, name: string, place = 'the validator'): AsyncPlan {
  const plan = planOf(field);
  if (plan) return plan;
  const [call, read] = foreign(field, `${name}: ${place}`);
  return { kind: 'foreign', source: field, async: true, step: async (input, run) => read(await call(input, run)) };
}
