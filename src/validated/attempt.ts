import type { IsAny } from 'type-fest';
import { expectFunction } from '../internal/expect.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import { invalid, valid } from './make.js';
import type { Validated } from './validated.js';

type AsyncProblem<A> =
  IsAny<A> extends true
    ? never
    : A extends PromiseLike<unknown>
      ? 'Validated.attempt: a rejection would not be caught; use Validated.attemptAsync'
      : never;

/**
 * Runs a function and turns what it throws into an error, through `toError` if given. A function that returns a promise
 * is refused: use `attemptAsync`.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const big = Validated.attempt(() => BigInt('x'), () => 'not digits'); // type: Validated<bigint, string>
 * big; // => { ok: false, errors: ['not digits'] }
 * ```
 */
export function attempt<A>(run: (() => A) & Refuse<AsyncProblem<A>>): Validated<A, unknown>;
export function attempt<A, E>(
  run: (() => A) & Refuse<AsyncProblem<A>>,
  toError: (thrown: unknown) => E,
): Validated<A, E>;
export function attempt(run: () => unknown, toError?: (thrown: unknown) => unknown): Validated<unknown, unknown> {
  expectFunction('Validated.attempt', 'run', run);
  if (toError !== undefined) expectFunction('Validated.attempt', 'toError', toError);
  try {
    return valid(run());
  } catch (thrown) {
    return invalid(toError ? toError(thrown) : thrown);
  }
}

/**
 * `attempt` for a function that returns a promise. A rejection becomes an error, and so does what the function throws
 * before it has made the promise.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const body = await Validated.attemptAsync(() => new Response('{').json(), () => 'not JSON');
 * body; // => { ok: false, errors: ['not JSON'] }
 * ```
 */
export function attemptAsync<A>(
  run: (() => A) | Misuse<'Validated.attemptAsync: pass a function, as in () => promise'>,
): Promise<Validated<Awaited<A>, unknown>>;
export function attemptAsync<A, E>(
  run: (() => A) | Misuse<'Validated.attemptAsync: pass a function, as in () => promise'>,
  toError: (thrown: unknown) => E,
): Promise<Validated<Awaited<A>, E>>;
export async function attemptAsync(
  run: unknown,
  toError?: (thrown: unknown) => unknown,
): Promise<Validated<unknown, unknown>> {
  expectFunction('Validated.attemptAsync', 'run', run);
  if (toError !== undefined) expectFunction('Validated.attemptAsync', 'toError', toError);
  try {
    return valid(await (run as () => unknown)());
  } catch (thrown) {
    return invalid(toError ? toError(thrown) : thrown);
  }
}
