import { foreign } from './foreign.js';
import type { AsyncPlan, Plan } from './plan.js';

type MaybeOurs = { readonly '~motley'?: AsyncPlan } | null | undefined;

/** The plan of one of our validators, and `undefined` for anything else, such as one from a release without steps. */
export function planOf(field: unknown): AsyncPlan | undefined {
  const plan = (field as MaybeOurs)?.['~motley'];
  return plan?.step && plan;
}

/** Gives back the answer of a user's function, unless it is a promise, which a sync validator cannot await. */
export function expectSync<T>(answer: T, complaint: string): T {
  if (typeof (answer as Partial<PromiseLike<unknown>> | null | undefined)?.then !== 'function') return answer;
  // Nobody else holds the promise, so its rejection would go unhandled.
  (answer as PromiseLike<unknown>).then(undefined, () => {});
  throw new TypeError(complaint);
}

/**
 * The plan of any of the three kinds of field. Call it once, when the validator is built. The other arguments go into the
 * errors for misuse; `advice` is what to do about an async field.
 */
export function adapt(field: unknown, name: string, place = 'the validator', advice = `use ${name}Async`): Plan {
  // Calling `planOf` would take a bundle of plain records past its ceiling.
  const plan = (field as MaybeOurs)?.['~motley'];
  if (plan?.step && !plan.async) return plan as Plan;
  const where = `${name}: ${place}`;
  const [call, read, otherCause] = foreign(field, where);
  return {
    kind: 'foreign',
    source: field,
    step: (input, run) => read(expectSync(call(input, run), `${where} is async${otherCause}; ${advice}`)),
  };
}

/** `adapt` or `adaptAsync`. */
export type Adapter<P> = (field: unknown, name: string, place?: string) => P;

/** The plans of the members of `pipe`, `all`, `firstOf` or `tuple`, of which there must be `least`. */
export function adaptEach<P>(fields: readonly unknown[], name: string, adapter: Adapter<P>, least = 1): P[] {
  if (fields.length < least) throw new TypeError(`${name}: needs one validator at least`);
  return Array.from(fields, (field, position) => adapter(field, name, `the validator at position ${position}`));
}
