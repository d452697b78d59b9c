import { expectFunction } from '../internal/expect.js';
import type { Misuse } from '../internal/misuse.js';
import { checked } from './check.js';
import { invalid, valid } from './make.js';
import type { AnyValidated, ErrorOf, Validated, ValueOf } from './validated.js';

/**
 * Changes the value of a success.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * Validated.map(Validated.valid('four'), (word) => word.length); // => { ok: true, value: 4 }
 * ```
 */
export function map<V extends AnyValidated, B>(validated: V, f: (value: ValueOf<V>) => B): Validated<B, ErrorOf<V>>;
export function map(validated: AnyValidated, f: (value: unknown) => unknown): AnyValidated {
  checked(validated, 'map');
  expectFunction('Validated.map', 'f', f);
  return validated.ok ? valid(f(validated.value)) : validated;
}

/**
 * Changes each error of a failure.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * Validated.mapErrors(Validated.invalid(404, 410), (code) => `HTTP ${code}`); // => Validated.invalid('HTTP 404', 'HTTP 410')
 * ```
 */
export function mapErrors<V extends AnyValidated, F>(
  validated: V,
  f: (error: ErrorOf<V>) => F,
): Validated<ValueOf<V>, F>;
export function mapErrors(validated: AnyValidated, f: (error: unknown) => unknown): AnyValidated {
  checked(validated, 'mapErrors');
  expectFunction('Validated.mapErrors', 'f', f);
  return validated.ok ? validated : { ok: false, errors: validated.errors.map((error) => f(error)) as [unknown] };
}

/**
 * Turns a success into a failure with `error` unless its value passes the test. A type guard narrows the value. For an
 * error that depends on the value, use `andThen`.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * Validated.ensure(Validated.valid(17), (age) => age >= 18, 'too young'); // => { ok: false, errors: ['too young'] }
 * ```
 */
export function ensure<V extends AnyValidated, B extends ValueOf<V>, F>(
  validated: V,
  test: (value: ValueOf<V>) => value is B,
  error: F,
): Validated<B, ErrorOf<V> | F>;
export function ensure<V extends AnyValidated, F>(
  validated: V,
  test: (value: ValueOf<V>) => boolean,
  error: F,
): Validated<ValueOf<V>, ErrorOf<V> | F>;
export function ensure(validated: AnyValidated, test: (value: unknown) => boolean, error: unknown): AnyValidated {
  checked(validated, 'ensure');
  expectFunction('Validated.ensure', 'test', test);
  return !validated.ok || test(validated.value) ? validated : invalid(error);
}

// The three functions below have two signatures. The first passes an expected type down to `f`, which keeps its literals.
// The second takes an `f` whose branches give unrelated types. Nothing fits its `Misuse`, which is there to put the mend into the
// compiler's own message.

/**
 * Runs a step that depends on the value of a success. A failure stops here.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const half = (n: number) => (n % 2 ? Validated.invalid('odd') : Validated.valid(n / 2));
 * const quarter = Validated.andThen(half(6), half); // type: Validated<number, string> => { ok: false, errors: ['odd'] }
 * ```
 */
export function andThen<V extends AnyValidated, B, F>(
  validated: V,
  f: (value: ValueOf<V>) => Validated<B, F>,
): Validated<B, ErrorOf<V> | F>;
export function andThen<V extends AnyValidated, Next extends AnyValidated>(
  validated: V,
  f: (
    value: ValueOf<V>,
  ) =>
    | Next
    | Misuse<'Validated.andThen: the result is not a Validated; for a plain value use Validated.map, and for a promise Validated.genAsync'>,
): Validated<ValueOf<Next>, ErrorOf<V> | ErrorOf<Next>>;
export function andThen(validated: AnyValidated, f: (value: unknown) => unknown): AnyValidated {
  checked(validated, 'andThen');
  expectFunction('Validated.andThen', 'f', f);
  return validated.ok ? checked(f(validated.value), 'andThen', 'the result') : validated;
}

/**
 * Replaces a failure with the result of `f`. The first errors are dropped; `findValid` keeps them.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * Validated.orElse(Validated.invalid('no cache'), () => Validated.valid(8080)); // => { ok: true, value: 8080 }
 * ```
 */
export function orElse<V extends AnyValidated, B, F>(
  validated: V,
  f: (errors: readonly [ErrorOf<V>, ...ErrorOf<V>[]]) => Validated<B, F>,
): Validated<ValueOf<V> | B, F>;
export function orElse<V extends AnyValidated, Next extends AnyValidated>(
  validated: V,
  f: (
    errors: readonly [ErrorOf<V>, ...ErrorOf<V>[]],
  ) => Next | Misuse<'Validated.orElse: the result is not a Validated; wrap a plain value in Validated.valid'>,
): Validated<ValueOf<V> | ValueOf<Next>, ErrorOf<Next>>;
export function orElse(
  validated: AnyValidated,
  f: (errors: readonly [unknown, ...unknown[]]) => unknown,
): AnyValidated {
  checked(validated, 'orElse');
  expectFunction('Validated.orElse', 'f', f);
  return validated.ok ? validated : checked(f(validated.errors), 'orElse', 'the result');
}

/**
 * Tries `f` after a failure. If that fails too, the result has the errors of both.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * Validated.findValid(Validated.invalid('no email'), () => Validated.invalid('no phone')); // => Validated.invalid('no email', 'no phone')
 * ```
 */
export function findValid<V extends AnyValidated, B, F>(
  validated: V,
  f: (errors: readonly [ErrorOf<V>, ...ErrorOf<V>[]]) => Validated<B, F>,
): Validated<ValueOf<V> | B, ErrorOf<V> | F>;
export function findValid<V extends AnyValidated, Next extends AnyValidated>(
  validated: V,
  f: (
    errors: readonly [ErrorOf<V>, ...ErrorOf<V>[]],
  ) => Next | Misuse<'Validated.findValid: the result is not a Validated; wrap a plain value in Validated.valid'>,
): Validated<ValueOf<V> | ValueOf<Next>, ErrorOf<V> | ErrorOf<Next>>;
export function findValid(
  validated: AnyValidated,
  f: (errors: readonly [unknown, ...unknown[]]) => unknown,
): AnyValidated {
  checked(validated, 'findValid');
  expectFunction('Validated.findValid', 'f', f);
  if (validated.ok) return validated;
  const next = checked(f(validated.errors), 'findValid', 'the result');
  return next.ok ? next : { ok: false, errors: [...validated.errors, ...next.errors] };
}
