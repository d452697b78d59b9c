import type { Primitive } from 'type-fest';
import { demand, demandMessage } from '../internal/expect.js';
import { printPrimitive } from '../internal/print.js';
import { define } from './define.js';
import { fail, type Failure, mismatch, required, worded } from './failure.js';
import type { Validator } from './validator.js';

/**
 * Accepts a string as it is, even an empty one. To read text that people type, see `Parse.text`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.string()(1); // => { ok: false, errors: [{ code: 'invalid', message: 'Expected a string, got number', path: [] }] }
 * ```
 */
export function string(message?: string): Validator<unknown, string> {
  demandMessage(message, 'Validator.string');
  return define(
    (input) => (typeof input === 'string' ? { ok: true, value: input } : worded(mismatch('string', input), message)),
    { kind: 'string' },
  );
}

/**
 * Accepts a finite number: not `NaN`, not an infinity, and not a string of digits.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.number()(1.5); // => { ok: true, value: 1.5 }
 * ```
 */
export function number(message?: string): Validator<unknown, number> {
  demandMessage(message, 'Validator.number');
  return define(
    (input) =>
      Number.isFinite(input)
        ? { ok: true, value: input }
        : worded(
            typeof input === 'number'
              ? fail('invalid', 'Must be finite', { kind: 'finite' })
              : mismatch('number', input),
            message,
          ),
    { kind: 'number' },
  );
}

/**
 * Accepts a safe integer. One beyond ±(2⁵³ − 1) may have been rounded already, and is `out_of_range`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.integer()(1.5); // => { ok: false, errors: [{ code: 'invalid', message: 'Must be a whole number', path: [] }] }
 * ```
 */
export function integer(message?: string): Validator<unknown, number> {
  demandMessage(message, 'Validator.integer');
  const unsafe = fail('out_of_range', 'Has too many digits to be held exactly', { kind: 'safeInteger' });
  const notWhole = fail('invalid', 'Must be a whole number', { kind: 'integer' });
  return define(
    (input) => {
      if (Number.isSafeInteger(input)) return { ok: true, value: input };
      if (typeof input !== 'number') return worded(mismatch('number', input), message);
      return worded(Number.isInteger(input) ? unsafe : notWhole, message);
    },
    { kind: 'integer' },
  );
}

/**
 * Accepts `true` and `false`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.boolean()(false); // => { ok: true, value: false }
 * ```
 */
export function boolean(message?: string): Validator<unknown, boolean> {
  demandMessage(message, 'Validator.boolean');
  return define(
    (input) => (typeof input === 'boolean' ? { ok: true, value: input } : worded(mismatch('boolean', input), message)),
    { kind: 'boolean' },
  );
}

/** The failure for a value that is none of the choices. */
export function notAmong(choices: readonly Primitive[]): Failure {
  const message = `Expected ${choices.length > 1 ? 'one of ' : ''}${choices.map(printPrimitive).join(', ')}`;
  return fail('invalid', message, { kind: 'choice', choices: Object.freeze([...choices]) });
}

export function oneOf<Out>(values: readonly Primitive[], message?: string): Validator<unknown, Out> {
  const failure = notAmong(values);
  return define(
    (input) => {
      if (values.includes(input as Primitive)) return { ok: true, value: input };
      return worded(input === undefined ? required : failure, message);
    },
    { kind: 'literal', values },
  );
}

/**
 * Accepts any of the given primitive values, compared as `Array.prototype.includes` does.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const size = Validator.literal('S', 'M', 'L'); // type: Validator<unknown, 'S' | 'M' | 'L'>
 * ```
 */
export function literal<const Values extends readonly Primitive[]>(
  ...values: Values
): Validator<unknown, Values[number]> {
  if (values.length === 0) throw new TypeError('Validator.literal: needs one value at least');
  for (const [position, value] of values.entries()) {
    demand(
      Object(value) !== value,
      'Validator.literal',
      `the value at position ${position} must be a primitive`,
      value,
    );
  }
  return oneOf(values);
}
