import type { StandardSchemaV1 } from '@standard-schema/spec';

import { failWith, type Issue } from './issue.js';
import type { Result, Run } from './plan.js';

type Loose<T> = Partial<T> | null | undefined;

const fallbackMessage = 'Invalid value';

/** A copy of an error that is an issue, which its parents may then change, or an issue around any other error. */
function toIssue(error: unknown): Issue {
  const { code, message, path } = Object(error) as Partial<Issue>;
  const text = typeof error === 'string' ? error : typeof message === 'string' ? message : fallbackMessage;
  return typeof code === 'string' && text === message && Array.isArray(path)
    ? ({ __proto__: Object.getPrototypeOf(error), ...(error as Issue), code, message, path: [...path] } as Issue)
    : ({ code: 'custom', message: text, path: [], error } as Issue);
}

function fromStandardIssue({ message, path: steps = [] }: StandardSchemaV1.Issue): Issue {
  const path: PropertyKey[] = [];
  for (const step of steps) {
    const key = typeof step === 'object' ? step.key : step;
    // Inside a Set or a Map, valibot gives null or an object, which is no key.
    if (typeof key === 'object') break;
    path.push(key);
  }
  return { code: 'invalid', message, path };
}

/** How to call a field that is not one of our validators, and how to read what it answers. */
type Foreign = readonly [call: (input: unknown, context: unknown) => unknown, read: (answer: unknown) => Result];

/** `where` opens the message of an error: `Validator.record: field 'a'`. */
export function foreign(field: unknown, where: string): Foreign {
  // A schema may also be a function, with a result of its own kind, so this comes first.
  const standard = (field as Loose<StandardSchemaV1>)?.['~standard'];
  if (standard) {
    return [
      (input) => standard.validate(input),
      (answer) => {
        const { issues, value } = answer as { issues?: readonly StandardSchemaV1.Issue[]; value?: unknown };
        if (!issues) return { ok: true, value };
        return failWith((issues.length ? [...issues] : [{ message: fallbackMessage }]).map(fromStandardIssue));
      },
    ];
  }
  if (typeof field !== 'function') throw new TypeError(`${where} is not a validator, a function or a Standard Schema`);
  return [
    field as Foreign[0],
    (answer) => {
      const { ok, value, errors } = Object(answer) as { ok?: unknown; value?: unknown; errors?: unknown };
      if (ok === true) return { ok, value };
      if (ok === false && Array.isArray(errors) && errors.length) return failWith(errors.map(toIssue));
      throw new TypeError(`${where} did not return a Validated`);
    },
  ];
}

/** Gives back the answer of a user's function, unless it is a promise, which the sync function `name` cannot await. */
export function expectSync<T>(answer: T, name: string, place: string): T {
  if (typeof (answer as Loose<PromiseLike<unknown>>)?.then !== 'function') return answer;
  // Nobody else holds the promise, so its rejection would go unhandled.
  (answer as PromiseLike<unknown>).then(undefined, () => {});
  throw new TypeError(`${name}: ${place} is async; use ${name}Async`);
}

/**
 * Makes any of the three kinds of field runnable. Call it once, when the validator is built; `name` and `place` go into
 * the errors for misuse. A record then runs each field so:
 *
 *     const run = adapt(field, 'Validator.record', `field ${keyText(key)}`);
 *     const result = run(input, context); // `undefined` stands for an absent input
 *     if (!result.ok) addIssues(issues, result.errors, key);
 *     else if (result.value !== undefined) setOwn(record, key, result.value);
 */
export function adapt(field: unknown, name: string, place: string): Run {
  // An async validator has a plan with no kind, and is refused below as any async schema is.
  if ((field as Loose<Run>)?.['~motley']?.kind) return field as Run;
  const [call, read] = foreign(field, `${name}: ${place}`);
  return (input, context) => read(expectSync(call(input, context), name, place));
}

/** `adapt` for the one validator that a wrapper takes. */
export function adaptInner(field: unknown, name: string): Run {
  return adapt(field, name, 'the validator');
}
