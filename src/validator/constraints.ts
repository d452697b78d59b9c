import { tagOf } from '../internal/describe.js';
import { demand, demandCount, demandMessage } from '../internal/expect.js';
import { isDate } from '../internal/own.js';
import { define } from './define.js';
import { fail, type Failure, mismatch, worded } from './failure.js';
import type { Check } from './validator.js';

type Bound = number | bigint | Date;
type Widened<Limit> = Limit extends number ? number : Limit extends bigint ? bigint : Date;

/** A check is a validator like any other at run time. */
const defineCheck = define as (...parts: Parameters<typeof define<unknown, unknown>>) => never;

const isNumber = (value: unknown): boolean => typeof value === 'number';
const isBigint = (value: unknown): boolean => typeof value === 'bigint';

function bound(kind: 'min' | 'max', given: Bound, message: string | undefined): never {
  const name = `Validator.${kind}`;
  const type = isDate(given) ? 'date' : typeof given;
  demand(
    type === 'date' || type === 'number' || type === 'bigint',
    name,
    'the limit must be a number, a bigint or a Date',
    given,
  );
  demandMessage(message, name);
  const edge = given.valueOf();
  if (Number.isNaN(edge)) throw new RangeError(`${name}: the limit is ${type === 'date' ? 'an invalid Date' : 'NaN'}`);
  const limit = type === 'date' ? new Date(edge as number) : edge;
  const isMin = kind === 'min';
  const text =
    limit instanceof Date
      ? `Must not be ${isMin ? 'before' : 'after'} ${limit.toISOString().replace('T00:00:00.000Z', '')}`
      : `Must be at ${isMin ? 'least' : 'most'} ${limit}`;
  const failure = worded(fail('out_of_range', text, { kind, limit }), message);
  const isOfType = { date: isDate, number: isNumber, bigint: isBigint }[type];
  return defineCheck(
    (input) => {
      if (!isOfType(input)) return mismatch(type, input, type === 'date' ? 'a Date' : undefined);
      const value = type === 'date' ? (input as Date).getTime() : (input as number | bigint);
      return (isMin ? value >= edge : value <= edge) ? { ok: true, value: input } : failure;
    },
    { kind, limit },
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
  const failureFor = (unit: 'character' | 'item'): Failure => {
    const text = `Must have at ${isMin ? 'least' : 'most'} ${limit} ${unit}${limit === 1 ? '' : 's'}`;
    return worded(fail(isMin ? 'too_short' : 'too_long', text, { kind, limit, unit }), message);
  };
  const [forText, forList] = [failureFor('character'), failureFor('item')];
  return defineCheck(
    (input) => {
      const length = (input as { length?: unknown } | null | undefined)?.length;
      if (typeof length !== 'number') return mismatch('sized', input, 'a string or an array');
      if (isMin ? length >= limit : length <= limit) return { ok: true, value: input };
      return typeof input === 'string' ? forText : forList;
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
  demand(tagOf(expression) === 'RegExp', 'Validator.pattern', 'the pattern must be a RegExp', expression);
  demandMessage(message, 'Validator.pattern');
  const regExp = new RegExp(expression);
  const failure = worded(
    fail('invalid', `Must match ${String(regExp)}`, { kind: 'pattern', pattern: regExp }),
    message,
  );
  return defineCheck(
    (input) => {
      if (typeof input !== 'string') return mismatch('string', input);
      regExp.lastIndex = 0;
      return regExp.test(input) ? { ok: true, value: input } : failure;
    },
    { kind: 'pattern', regExp },
  );
}
