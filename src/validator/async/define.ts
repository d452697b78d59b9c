import type { StandardSchemaV1 } from '@standard-schema/spec';
import { schedule } from '../../validated/schedule.js';
import { adapt, foreign } from '../adapt.js';
import { toStandardResult } from '../define.js';
import type { Issue } from '../issue.js';
import type { Nesting } from '../lazy.js';
import type { Result, Run } from '../plan.js';

/** The async form of `Run`. Inside a `lazyAsync` it also gets the nesting, which it passes down. */
type AsyncRun = (input: unknown, context: unknown, nesting?: Nesting) => Result | Promise<Result>;

/** The async form of `Gather`. The fields come in a box, since a promise would unwrap a record with a `then` field. */
export type AsyncGather = (
  input: unknown,
  context: unknown,
  nesting?: Nesting,
) => Promise<{ readonly fields: object | undefined; readonly issues: Issue[] }>;

/** It has no `kind`, which is how the sync combinators know not to run it. */
interface AsyncPlan {
  readonly run: AsyncRun;
  readonly gather?: AsyncGather;
  readonly keys?: readonly PropertyKey[] | undefined;
}

export function asyncPlanOf(field: unknown): AsyncPlan | undefined {
  const plan = (field as { '~motley'?: object } | null | undefined)?.['~motley'];
  return plan && 'run' in plan ? (plan as AsyncPlan) : undefined;
}

/** Makes an async validator, of the type that its maker computes. An exception becomes a rejection. */
export function defineAsync(run: AsyncRun, record?: Omit<AsyncPlan, 'run'>): never {
  const validator = async (input: unknown, context: unknown): Promise<Result> => run(input, context);
  const standard: StandardSchemaV1.Props = {
    version: 1,
    vendor: 'motley-ts',
    validate: (value, options) => validator(value, options?.libraryOptions?.context).then(toStandardResult),
  };
  return Object.assign(validator, { '~standard': standard, '~motley': { ...record, run } }) as never;
}

/** The async form of `adapt`. */
export function adaptAsync(field: unknown, name: string, place = 'the validator'): AsyncRun {
  const plan = asyncPlanOf(field);
  if (plan) return plan.run;
  if ((field as Partial<Run> | null | undefined)?.['~motley']) return adapt(field, name, place);
  const [call, read] = foreign(field, `${name}: ${place}`);
  return async (input, context) => read(await call(input, context));
}

/**
 * Runs `count` members at once and gives their results in order. Inside a `lazyAsync` they run one at a time: side by
 * side, a cycle that branches would double the work at every level before any branch reached the limit.
 */
export async function runEach(
  count: number,
  start: (index: number) => Result | Promise<Result>,
  nesting: Nesting | undefined,
  concurrency = Infinity,
): Promise<Result[]> {
  const results = Array.from<Result>({ length: count });
  const finish = (index: number, result: unknown): void => {
    results[index] = result as Result;
  };
  await schedule('traverseAsync', { count, start, finish }, { concurrency: nesting ? 1 : concurrency });
  return results;
}
