import type { Primitive } from 'type-fest';
import { printPrimitive } from '../internal/print.js';
import { demand, demandMessage } from './arguments.js';
import { define } from './define.js';
import { fail, mismatch } from './issue.js';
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
    (input) => (typeof input === 'string' ? { ok: true, value: input } : mismatch('a string', input, message)),
    { kind: 'string', range: { kind: 'string', min: -Infinity, max: Infinity } },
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
    (input) => {
      if (Number.isFinite(input)) return { ok: true, value: input as number };
      return typeof input === 'number'
        ? fail('invalid', message ?? 'Must be finite')
        : mismatch('a number', input, message);
    },
    { kind: 'number', range: { kind: 'number', min: -Infinity, max: Infinity } },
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
  return define(
    (input) => {
      if (typeof input !== 'number') return mismatch('a number', input, message);
      if (Number.isSafeInteger(input)) return { ok: true, value: input };
      return Number.isInteger(input)
        ? fail('out_of_range', message ?? 'Has too many digits to be held exactly')
        : fail('invalid', message ?? 'Must be a whole number');
    },
    { kind: 'integer', range: { kind: 'integer', min: -Infinity, max: Infinity } },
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
    (input) => (typeof input === 'boolean' ? { ok: true, value: input } : mismatch('a boolean', input, message)),
    { kind: 'boolean', range: { kind: 'boolean', min: -Infinity, max: Infinity } },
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
  const message = `Expected ${values.length > 1 ? 'one of ' : ''}${values.map(printPrimitive).join(', ')}`;
  return define(
    (input) => {
      if (values.includes(input as Primitive)) return { ok: true, value: input as Primitive };
      return input === undefined ? mismatch('', input) : fail('invalid', message);
    },
    { kind: 'literal', values },
  );
}
