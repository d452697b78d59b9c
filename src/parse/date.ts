import type { Validated } from '../validated/offers.js';
import { fail, type Issue, type Validator } from '../validator/offers.js';
import { calendarFor } from './calendar.js';
import { fold } from './characters.js';
import { notADate, readDay, readTyped } from './day.js';
import { leaf } from './leaf.js';
import { localeOf, type LocaleOptions } from './options.js';

// No date is longer, and the bound keeps every pattern's work constant.
const longestDate = 100;

const timeAtEnd =
  /(?:(?<=\d)t|[,\u060c]? +(?:at )?)(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)? ?(?<half>[ap]m)? ?(?<zone>z|utc|gmt)?(?:(?<sign>[+-])(?<zoneHour>\d\d)(?::?(?<zoneMinute>\d\d))?)?$/;

/** The milliseconds from midnight in UTC to the time of day that `timeAtEnd` matched. */
function readTime(time: Partial<Record<string, string>>): Validated<number, Issue> {
  const part = (name: string): number => Number(time[name] ?? 0);
  const { half, zone, sign, fraction = '' } = time;
  const hour = half ? (part('hour') % 12) + (half === 'pm' ? 12 : 0) : part('hour');
  if (
    Math.max(part('hour'), part('zoneHour')) > 23 ||
    Math.max(part('minute'), part('second'), part('zoneMinute')) > 59 ||
    (half && (part('hour') === 0 || part('hour') > 12)) ||
    (zone === 'z' && sign)
  ) {
    return fail('invalid', 'The clock has no such time', { kind: 'impossibleDate', part: 'time' });
  }
  const local =
    ((hour * 60 + part('minute')) * 60 + part('second')) * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
  // Spreadsheets and databases write a plain date with a time of midnight.
  if (!zone && !sign && local !== 0) {
    return fail('ambiguous', 'The time has no time zone; add Z or an offset such as +HH:MM, or give the date alone', {
      kind: 'ambiguousDate',
      unclear: 'timeZone',
    });
  }
  const offset = (part('zoneHour') * 60 + part('zoneMinute')) * 60_000;
  return { ok: true, value: sign === '-' ? local + offset : local - offset };
}

/**
 * Reads a Gregorian date as its midnight in UTC, in any time zone. A time may follow if it has `Z` or an offset. Months
 * may be named in English or in the locale's language. `03/04/2026` without a locale, a year of two digits and a time
 * without a zone are `ambiguous`.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * Parse.date()('March 21, 2026'); // => { ok: true, value: new Date('2026-03-21') }
 * Parse.date({ locale: 'en-GB' })('03/04/2026'); // => { ok: true, value: new Date('2026-04-03') }
 * ```
 */
export function date(options: LocaleOptions = {}): Validator<unknown, Date> {
  const calendar = calendarFor(localeOf(options, 'Parse.date'));
  return leaf((raw) => {
    const trimmed = raw.trim();
    if (trimmed.length > longestDate) return notADate();
    const text = fold(trimmed).trim();
    const match = timeAtEnd.exec(text);
    // A `T` before the time marks ISO 8601, whose order holds even where the locale prints year, day, month.
    const read = match?.[0].startsWith('t') ? readTyped : readDay;
    const day = read(text.slice(0, match?.index), calendar);
    if (!day.ok || !match) return day;
    const time = readTime(match.groups!);
    return time.ok ? { ok: true, value: new Date(day.value.getTime() + time.value) } : time;
  });
}
