import { printPath } from '../internal/print.js';
import { expectFunction } from '../internal/expect.js';
import { checked } from './check.js';
import type { AnyValidated, ErrorOf, ValueOf } from './validated.js';

/**
 * Whether it is a success. The same as reading `ok`, in a form that `filter` can narrow by.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * [Validated.valid(1), Validated.invalid('no')].filter(Validated.isValid).map((each) => each.value); // => [1]
 * ```
 */
export function isValid<V extends AnyValidated>(validated: V): validated is Extract<V, { readonly ok: true }> {
  return checked(validated, 'isValid').ok;
}

/**
 * Whether it is a failure.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * [Validated.valid(1), Validated.invalid('no')].filter(Validated.isInvalid).map((each) => each.errors); // => [['no']]
 * ```
 */
export function isInvalid<V extends AnyValidated>(validated: V): validated is Extract<V, { readonly ok: false }> {
  return !checked(validated, 'isInvalid').ok;
}

/**
 * Calls the handler for a success or the one for a failure.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const status = Validated.match(Validated.invalid('no id', 'no name'), {
 *   valid: () => 'saved',
 *   invalid: (errors) => errors.join(', '),
 * });
 * status; // => 'no id, no name'
 * ```
 */
export function match<V extends AnyValidated, B, C>(
  validated: V,
  handlers: {
    readonly valid: (value: ValueOf<V>) => B;
    readonly invalid: (errors: readonly [ErrorOf<V>, ...ErrorOf<V>[]]) => C;
  },
): B | C;
export function match(
  validated: AnyValidated,
  handlers: { valid: (value: unknown) => unknown; invalid: (errors: readonly [unknown, ...unknown[]]) => unknown },
): unknown {
  checked(validated, 'match');
  expectFunction('Validated.match', 'handlers.valid', handlers?.valid);
  expectFunction('Validated.match', 'handlers.invalid', handlers.invalid);
  return validated.ok ? handlers.valid(validated.value) : handlers.invalid(validated.errors);
}

/**
 * The value, or `fallback` for a failure. To compute the fallback from the errors, use `match`.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * Validated.getOrElse(Validated.invalid('no port'), 8080); // => 8080
 * ```
 */
export function getOrElse<V extends AnyValidated>(validated: V, fallback: ValueOf<V>): ValueOf<V>;
export function getOrElse<V extends AnyValidated, B>(validated: V, fallback: B): ValueOf<V> | B;
export function getOrElse(validated: AnyValidated, fallback: unknown): unknown {
  checked(validated, 'getOrElse');
  return validated.ok ? validated.value : fallback;
}

/**
 * The value, or `undefined` for a failure.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const port = Validated.toUndefined(Validated.valid(8080)); // type: number | undefined => 8080
 * ```
 */
export function toUndefined<V extends AnyValidated>(validated: V): ValueOf<V> | undefined;
export function toUndefined(validated: AnyValidated): unknown {
  checked(validated, 'toUndefined');
  return validated.ok ? validated.value : undefined;
}

const errorsShown = 10;

function errorText(error: unknown): string {
  if (Object(error) !== error) return String(error);
  const { message, path } = error as { message?: unknown; path?: unknown };
  if (typeof message !== 'string') return 'an error with no message';
  return Array.isArray(path) && path.length > 0 ? `${printPath(path)}: ${message}` : message;
}

/**
 * The value. A failure throws an `AggregateError` whose `errors` are all the errors, and whose message lists the first
 * ten.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * Validated.getOrThrow(Validated.valid(1)); // => 1
 * Validated.getOrThrow(Validated.invalid('no id', 'no name')); // throws: no id; no name
 * ```
 */
export function getOrThrow<V extends AnyValidated>(validated: V): ValueOf<V>;
export function getOrThrow(validated: AnyValidated): unknown {
  checked(validated, 'getOrThrow');
  if (validated.ok) return validated.value;
  const { errors } = validated;
  const shown = errors.slice(0, errorsShown).map(errorText);
  if (errors.length > errorsShown) shown.push(`and ${errors.length - errorsShown} more`);
  throw new AggregateError(errors, `Validated.getOrThrow: ${shown.join('; ')}`);
}

/**
 * Shows the value of a success to `f`, and gives back the same Validated.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const log: number[] = [];
 * Validated.tap(Validated.valid(1), (n) => log.push(n)); // => { ok: true, value: 1 }
 * log; // => [1]
 * ```
 */
export function tap<V extends AnyValidated>(validated: V, f: (value: ValueOf<V>) => void): V;
export function tap(validated: AnyValidated, f: (value: unknown) => void): AnyValidated {
  checked(validated, 'tap');
  expectFunction('Validated.tap', 'f', f);
  if (validated.ok) f(validated.value);
  return validated;
}

/**
 * Shows the errors of a failure to `f`, all in one call, and gives back the same Validated.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const log: string[] = [];
 * Validated.tapErrors(Validated.invalid('a', 'b'), (errors) => log.push(errors.join('+')));
 * log; // => ['a+b']
 * ```
 */
export function tapErrors<V extends AnyValidated>(
  validated: V,
  f: (errors: readonly [ErrorOf<V>, ...ErrorOf<V>[]]) => void,
): V;
export function tapErrors(
  validated: AnyValidated,
  f: (errors: readonly [unknown, ...unknown[]]) => void,
): AnyValidated {
  checked(validated, 'tapErrors');
  expectFunction('Validated.tapErrors', 'f', f);
  if (!validated.ok) f(validated.errors);
  return validated;
}
