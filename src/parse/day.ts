import type { Validated } from '../validated/offers.js';
import { fail, type Failure, type Issue } from '../validator/offers.js';
import { type Calendar, wordsIn } from './calendar.js';
import { type DateLayout, matchLayout } from './layout.js';

type Parts = readonly [year: string, month: string | number, day: string];

const ordinalEnding = /(?<=\d)(?:st|nd|rd|th|er|º)(?!\p{L})/u;

export function notADate(): Failure {
  return fail('invalid', 'Expected a date, such as YYYY-MM-DD', { kind: 'date' });
}

function shortYear(): Failure {
  return fail('ambiguous', 'A year of two digits does not say its century; write all four, as in YYYY-MM-DD', {
    kind: 'ambiguousDate',
    unclear: 'century',
  });
}

function severalDays(): Failure {
  return fail('ambiguous', "In this locale the text could name more than one day; write the month's name in full", {
    kind: 'ambiguousDate',
    unclear: 'layout',
  });
}

function wrongWeekday(): Failure {
  return fail('invalid', 'The weekday does not match the date', { kind: 'impossibleDate', part: 'weekday' });
}

/** Tells year, month and day apart in three numbers. */
function orderNumbers([a, b, c]: readonly [string, string, string], { first, layouts }: Calendar): Parts | Failure {
  if (a.length === 4) return [a, b, c];
  if (a.length > 2 || b.length > 2) return notADate();
  if (c.length !== 4) return c.length === 2 ? shortYear() : notADate();
  const [left, right] = [Number(a), Number(b)];
  if (first === undefined && left !== right && Math.min(left, right) > 0 && Math.max(left, right) <= 12) {
    if (layouts.length > 0) return severalDays();
    return fail('ambiguous', 'Either the day or the month could come first; write YYYY-MM-DD, or set the locale', {
      kind: 'ambiguousDate',
      unclear: 'order',
    });
  }
  if (first !== undefined && (first === 'day' ? right : left) > 12) {
    return fail('invalid', `Expected a date with the ${first} first, or YYYY-MM-DD`, { kind: 'dateOrder', first });
  }
  return (first ?? (left > 12 ? 'day' : 'month')) === 'day' ? [c, b, a] : [c, a, b];
}

/** Tells year and day apart beside a month's name. */
function orderAround(month: number, [a, b]: readonly [string, string]): Parts | Failure {
  if (a.length === 4) return [a, month, b];
  if (b.length === 4) return [b, month, a];
  return a.length <= 2 && b.length === 2 ? shortYear() : notADate();
}

function toMidnight([year, month, day]: Parts): Validated<Date, Issue> {
  if (day.length > 2 || String(month).length > 2) return notADate();
  // A browser's date input posts 0026 when 26 is typed.
  if (Number(year) < 100 && Number(month) > 0) return shortYear();
  const value = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  return value.getUTCMonth() === Number(month) - 1 && value.getUTCDate() === Number(day)
    ? { ok: true, value }
    : fail('invalid', 'The calendar has no such day', { kind: 'impossibleDate', part: 'day' });
}

/** Reads the numbers and names in folded text, whatever stands between them, as people type a date. */
export function readTyped(folded: string, calendar: Calendar): Validated<Date, Issue> {
  const text = folded.replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3');
  if (!/^[\p{L}\d][\p{L}\p{M}\d ,./'()\u060c\u0970-]*$/u.test(text)) return notADate();
  const numbers = text.match(/\d+/g) ?? [];
  // "21st" is read beside a month's name only. Among three numbers it could contradict the order.
  const words = wordsIn(numbers.length === 2 ? text.replace(ordinalEnding, ' ') : text).filter(
    (word) => !calendar.fillers.has(word) || calendar.months.has(word),
  );

  // The last name of a month, since a weekday before it may be spelt alike: "mar" is Tuesday and March in Spanish.
  const monthAt = numbers.length === 2 ? words.findLastIndex((word) => calendar.months.has(word)) : -1;
  const month = monthAt < 0 ? undefined : calendar.months.get(words.splice(monthAt, 1)[0]!);
  if (!words.every((word) => calendar.weekdays.has(word))) return notADate();

  let parts: Parts | Failure;
  if (month !== undefined) parts = orderAround(month, numbers as [string, string]);
  else parts = numbers.length === 3 ? orderNumbers(numbers as [string, string, string], calendar) : notADate();
  const day = 'ok' in parts ? parts : toMidnight(parts);
  return day.ok && words.some((word) => calendar.weekdays.get(word) !== day.value.getUTCDay()) ? wrongWeekday() : day;
}

/** Each reading of folded text in a layout of `Intl`. */
function readPrinted(text: string, layout: DateLayout): Validated<Date, Issue>[] {
  const printed = matchLayout(text, layout);
  if (printed === undefined) return [];
  return printed.months.map((month) => {
    const day = toMidnight([printed.year, month, printed.day]);
    return day.ok && printed.weekdays?.includes(day.value.getUTCDay()) === false ? wrongWeekday() : day;
  });
}

/** Reads folded text that names a day, and gives its midnight in UTC if all the readings that work agree on it. */
export function readDay(folded: string, calendar: Calendar): Validated<Date, Issue> {
  const text = folded.replace(/ +/g, ' ');
  // A leading zero marks `YYYY-MM-DD` as ISO 8601, unless the locale prints such zeros in another order.
  const isIso = /^\d{4}-(?:0\d-\d\d|\d\d-0\d)$/.test(text);
  const layouts = isIso ? calendar.layouts.filter(({ pads }) => pads) : calendar.layouts;
  const readings = [...layouts.flatMap((layout) => readPrinted(text, layout)), readTyped(text, calendar)];
  const [day, ...others] = readings.filter((reading) => reading.ok);
  if (day === undefined) return readings[0]!;
  return others.every(({ value }) => value.getTime() === day.value.getTime()) ? day : severalDays();
}
