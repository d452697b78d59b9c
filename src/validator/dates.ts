import { demandMessage } from '../internal/expect.js';
import { isDate } from '../internal/own.js';
import { define } from './define.js';
import { fail, type Failure, mismatch, worded } from './failure.js';
import type { Validator } from './validator.js';

const dayText = /^(\d{4}-\d\d-\d\d)(?:T00:00:00\.000Z)?$/;
const momentText =
  /^(\d{4}-\d\d-\d\d)T((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)(?:\.(\d+))?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

/** The start of a day written as `YYYY-MM-DD`, if the calendar has it. */
function midnightOf(day: string): Date | undefined {
  const midnight = new Date(day);
  // Some engines read the 30th of February as a day in March.
  return midnight.getUTCDate() === Number(day.slice(8)) ? midnight : undefined;
}

function momentOf(text: string): Date | undefined {
  const [, day, time, fraction = '', offset] = momentText.exec(text) ?? [];
  if (day === undefined || !midnightOf(day)) return undefined;
  // The one layout that every engine must read.
  return new Date(`${day}T${time}.${fraction.padEnd(3, '0').slice(0, 3)}${offset!.toUpperCase()}`);
}

/** An offset can move a moment out of the years of four digits. Its JSON would then not read back. */
function outOfYears(moment: Date): Failure | undefined {
  const year = moment.getUTCFullYear();
  if (year >= 0 && year <= 9999) return undefined;
  const [kind, side, edge] =
    year < 0 ? (['min', 'before', '0000-01-01'] as const) : (['max', 'after', '9999-12-31T23:59:59.999Z'] as const);
  return fail('out_of_range', `Must not be ${side} ${edge}`, { kind, limit: new Date(edge) });
}

/**
 * Accepts a `Date` that is not an invalid one. JSON has none: for its text, see `isoDate` and `isoDateTime`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.date()(new Date(NaN)); // => { ok: false, errors: [{ code: 'invalid', message: 'Must be a valid date', path: [] }] }
 * ```
 */
export function date(message?: string): Validator<unknown, Date> {
  demandMessage(message, 'Validator.date');
  const invalid = fail('invalid', 'Must be a valid date', { kind: 'invalidDate' });
  return define(
    (input) => {
      if (!isDate(input)) return worded(mismatch('date', input, 'a Date'), message);
      return Number.isNaN(input.getTime()) ? worded(invalid, message) : { ok: true, value: input };
    },
    { kind: 'date' },
  );
}

/**
 * Reads `YYYY-MM-DD`, a day that the calendar has, as midnight UTC. So that stored data reads back, it also takes what
 * `JSON.stringify` makes of that `Date`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.isoDate()('2027-01-05'); // => { ok: true, value: new Date('2027-01-05T00:00:00Z') }
 * ```
 */
export function isoDate(message?: string): Validator<unknown, Date> {
  demandMessage(message, 'Validator.isoDate');
  const invalid = fail('invalid', 'Must be a real date, written as YYYY-MM-DD', { kind: 'isoDate' });
  return define(
    (input) => {
      if (typeof input !== 'string') return worded(mismatch('string', input), message);
      const day = dayText.exec(input)?.[1];
      const value = day && midnightOf(day);
      return value ? { ok: true, value } : worded(invalid, message);
    },
    { kind: 'isoDate' },
  );
}

/**
 * Reads an RFC 3339 date and time, which has seconds, and `Z` or an offset. A `Date` holds neither a leap second, which is
 * refused, nor the digits beyond a millisecond, which are dropped.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.isoDateTime()('2027-01-05T09:30:00+01:00'); // => { ok: true, value: new Date('2027-01-05T08:30:00Z') }
 * ```
 */
export function isoDateTime(message?: string): Validator<unknown, Date> {
  demandMessage(message, 'Validator.isoDateTime');
  const invalid = fail('invalid', 'Must be a real date and time, written as YYYY-MM-DDThh:mm:ss with Z or an offset', {
    kind: 'isoDateTime',
  });
  return define(
    (input) => {
      if (typeof input !== 'string') return worded(mismatch('string', input), message);
      const value = momentOf(input);
      const failure = value ? outOfYears(value) : invalid;
      return failure ? worded(failure, message) : { ok: true, value };
    },
    { kind: 'isoDateTime' },
  );
}
