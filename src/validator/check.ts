import type { Tagged } from 'type-fest';
import { demand, demandFunction } from '../internal/expect.js';
import { expectSync } from './adapt.js';
import { define } from './define.js';
import { fail, type Failure, required } from './failure.js';
import type { Issue } from './issue.js';
import type { Check, Validator } from './validator.js';

/**
 * What a failed check of yours reports: a message, whose code is `invalid`, or a code and a message.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const odd: Validator.Reason = { code: 'odd', message: 'Must be even' };
 * Validator.check((n: number) => n % 2 === 0, odd)(1); // => { ok: false, errors: [{ code: 'odd', message: 'Must be even', path: [] }] }
 * ```
 */
export type Reason = string | { readonly code: string; readonly message: string };

/** Checks a reason, and gives its failure. */
export function failureFor(reason: Reason, name: string): Failure {
  const { code, message } = typeof reason === 'string' ? { code: 'invalid', message: reason } : { ...reason };
  const isWhole = typeof code === 'string' && typeof message === 'string';
  demand(isWhole, name, 'the message must be a string or { code, message }', reason);
  return fail(code, message);
}

/**
 * Checks a value with a predicate, which also gets the context. In a pipe, the value has the type of the stage before.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const even = Validator.pipe(
 *   Validator.integer(),
 *   Validator.check((n) => n % 2 === 0, 'Must be even'),
 * );
 * even(2); // => { ok: true, value: 2 }
 * ```
 */
export function check<T, Context = unknown>(
  predicate: (value: T, context: Context) => boolean,
  message: Reason,
): Check<T, Issue, Context> {
  demandFunction(predicate, 'Validator.check', 'the predicate');
  const failure = failureFor(message, 'Validator.check');
  const complaint = 'Validator.check: the predicate is async; use Validator.checkAsync';
  return define(
    (value, run) =>
      expectSync(predicate(value as T, run.context as Context), complaint) ? { ok: true, value } : failure,
    { kind: 'check' },
  ) as never;
}

/**
 * Accepts what a type guard accepts. An absent value that the guard refuses is `required`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const date = Validator.fromGuard((input) => input instanceof Date, 'Expected a date'); // type: Validator<unknown, Date>
 * ```
 */
export function fromGuard<In, Out extends In>(guard: (input: In) => input is Out, message: Reason): Validator<In, Out> {
  demandFunction(guard, 'Validator.fromGuard', 'the guard');
  const failure = failureFor(message, 'Validator.fromGuard');
  const complaint = 'Validator.fromGuard: the guard is async; use Validator.checkAsync';
  return define(
    (input) => {
      if (expectSync(guard(input as In), complaint)) return { ok: true, value: input };
      return input === undefined ? required : failure;
    },
    { kind: 'guard' },
  );
}

/**
 * A stage that tags the type of what has passed the stages before it, with type-fest's `Tagged`. The value is unchanged.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 * import type { Tagged } from 'type-fest';
 *
 * const id = Validator.pipe(Validator.integer(), Validator.brand('Id')); // type: Validator<unknown, Tagged<number, 'Id'>>
 * ```
 */
export function brand<T, Name extends PropertyKey>(_name: Name): Validator<T, Tagged<T, Name>, never> {
  return define((value) => ({ ok: true, value }), { kind: 'brand' });
}
