import { expectFunction } from '../internal/expect.js';
import type { Validated } from './validated.js';

/**
 * A success.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const one = Validated.valid(1); // type: Validated<number, never> => { ok: true, value: 1 }
 * ```
 */
export function valid<A>(value: A): Validated<A, never> {
  return { ok: true, value };
}

/**
 * A failure with one error or more. An error that is an array stays one error.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * Validated.invalid('too short', 'no digit'); // => { ok: false, errors: ['too short', 'no digit'] }
 * ```
 */
export function invalid<E>(...errors: [error: E, ...more: E[]]): Validated<never, E> {
  if (errors.length === 0) throw new TypeError('Validated.invalid: no argument');
  return { ok: false, errors };
}

/**
 * Fails with `error` on `null` and `undefined`. Other falsy values are valid.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const stock = new Map([['nails', 0]]);
 * Validated.fromNullable(stock.get('nails'), 'unknown item'); // => { ok: true, value: 0 }
 * Validated.fromNullable(stock.get('glue'), 'unknown item'); // => { ok: false, errors: ['unknown item'] }
 * ```
 */
export function fromNullable<A, E>(value: A, error: E): Validated<NonNullable<A>, E> {
  return value === null || value === undefined ? invalid(error) : valid(value);
}

/**
 * Fails with `error` unless the value passes the test. A type guard narrows the value.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const text = (input: unknown) => Validated.fromPredicate(input, (x) => typeof x === 'string', 'not text');
 * const name = text(1); // type: Validated<string, string> => { ok: false, errors: ['not text'] }
 * ```
 */
export function fromPredicate<A, B extends A, E>(value: A, test: (value: A) => value is B, error: E): Validated<B, E>;
export function fromPredicate<A, E>(value: A, test: (value: A) => boolean, error: E): Validated<A, E>;
export function fromPredicate<A, E>(value: A, test: (value: A) => boolean, error: E): Validated<A, E> {
  expectFunction('Validated.fromPredicate', 'test', test);
  return test(value) ? valid(value) : invalid(error);
}
