import { demand, demandCount, demandMessage } from './arguments.js';
import { define } from './define.js';
import { fail, mismatch } from './issue.js';
import type { Check } from './validator.js';

type Bound = number | bigint | Date;
type Widened<Limit> = Limit extends number ? number : Limit extends bigint ? bigint : Date;

/** A check is a validator like any other at run time. */
const defineCheck = define as (...parts: Parameters<typeof define<unknown, unknown>>) => never;

function bound(kind: 'min' | 'max', given: Bound, message: string | undefined): never {
  const name = `Validator.${kind}`;
  const isDate = given instanceof Date;
  const type = typeof given;
  demand(
    isDate || type === 'number' || type === 'bigint',
    name,
    'the limit must be a number, a bigint or a Date',
    given,
  );
  demandMessage(message, name);
  const limit = given.valueOf();
  if (Number.isNaN(limit)) throw new RangeError(`${name}: the limit is ${isDate ? 'an invalid Date' : 'NaN'}`);
  const isMin = kind === 'min';
  const text =
    message ??
    (isDate
      ? `Must not be ${isMin ? 'before' : 'after'} ${given.toISOString().replace('T00:00:00.000Z', '')}`
      : `Must be at ${isMin ? 'least' : 'most'} ${limit}`);
  const expected = isDate ? 'a Date' : `a ${type}`;
  return defineCheck(
    (input) => {
      if (isDate ? !(input instanceof Date) : typeof input !== type) return mismatch(expected, input);
      const value = (input as Bound).valueOf();
      return (isMin ? value >= limit : value <= limit) ? { ok: true, value: input } : fail('out_of_range', text);
    },
    typeof given === 'number' ? { kind, limit: given } : { kind: 'opaque' },
  );
}

/**
 * Checks that a number, a bigint or a date is not below the limit.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.min(18)(17); // => { ok: false, errors: [{ code: 'out_of_range', message: 'Must be at least 18', path: [] }] }
 * ```
 */
export function min<Limit extends number | bigint | Date>(limit: Limit, message?: string): Check<Widened<Limit>> {
  return bound('min', limit, message);
}

/**
 * Checks that a number, a bigint or a date is not above the limit.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.max(10)(10); // => { ok: true, value: 10 }
 * ```
 */
export function max<Limit extends number | bigint | Date>(limit: Limit, message?: string): Check<Widened<Limit>> {
  return bound('max', limit, message);
}

function lengthBound(kind: 'minLength' | 'maxLength', limit: number, message: string | undefined): never {
  demandCount(limit, `Validator.${kind}`, 'the limit');
  demandMessage(message, `Validator.${kind}`);
  const isMin = kind === 'minLength';
  const rule = (unit: string): string =>
    message ?? `Must have at ${isMin ? 'least' : 'most'} ${limit} ${unit}${limit === 1 ? '' : 's'}`;
  const [forText, forList] = [rule('character'), rule('item')];
  return defineCheck(
    (input) => {
      const length = (input as { length?: unknown } | null | undefined)?.length;
      if (typeof length !== 'number') return mismatch('a string or an array', input);
      if (isMin ? length >= limit : length <= limit) return { ok: true, value: input };
      return fail(isMin ? 'too_short' : 'too_long', typeof input === 'string' ? forText : forList);
    },
    { kind, limit },
  );
}

/**
 * Checks that a string or an array is long enough. A string is measured in UTF-16 code units, as HTML's `minlength` is.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.minLength(1)([]); // => { ok: false, errors: [{ code: 'too_short', message: 'Must have at least 1 item', path: [] }] }
 * ```
 */
export function minLength(limit: number, message?: string): Check<{ readonly length: number }> {
  return lengthBound('minLength', limit, message);
}

/**
 * Checks that a string or an array is short enough. A string is measured in UTF-16 code units, as HTML's `maxlength` is.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const name = Validator.pipe(Validator.string(), Validator.maxLength(40)); // type: Validator<unknown, string>
 * ```
 */
export function maxLength(limit: number, message?: string): Check<{ readonly length: number }> {
  return lengthBound('maxLength', limit, message);
}

/**
 * Checks that a string matches. Each test starts afresh, whatever the flags; anchor the expression to match all of it.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.pattern(/^\d+$/, 'Digits only')('1a'); // => { ok: false, errors: [{ code: 'invalid', message: 'Digits only', path: [] }] }
 * ```
 */
export function pattern(expression: RegExp, message?: string): Check<string> {
  demand(expression instanceof RegExp, 'Validator.pattern', 'the pattern must be a RegExp', expression);
  demandMessage(message, 'Validator.pattern');
  const regExp = new RegExp(expression);
  const text = message ?? `Must match ${String(regExp)}`;
  return defineCheck(
    (input) => {
      if (typeof input !== 'string') return mismatch('a string', input);
      regExp.lastIndex = 0;
      return regExp.test(input) ? { ok: true, value: input } : fail('invalid', text);
    },
    { kind: 'pattern', regExp },
  );
}
