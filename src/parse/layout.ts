import { fold } from './characters.js';

/** One of the ways in which `Intl` prints a date in a locale, such as `3 בינואר 2026` or `2026(e)ko urtarrilaren 3(a)`. */
export interface DateLayout {
  /** Matches folded text, with groups named `year`, `month`, `day` and perhaps `weekday`. */
  readonly pattern: RegExp;
  /** Whether it prints a zero before a day of one digit. The pattern takes both. */
  readonly pads: boolean;
  /** By month from January, the ways to write it, without spaces. */
  readonly months: readonly (readonly string[])[];
  /** The same by the numbers of `getUTCDay`. Empty if the layout has no weekday. */
  readonly weekdays: readonly (readonly string[])[];
}

/** What text in a layout says. A name may stand for several months or weekdays, as `J` does. */
export interface Printed {
  readonly year: string;
  readonly months: readonly number[];
  readonly day: string;
  readonly weekdays: readonly number[] | undefined;
}

/** The first day of each month of a year. Between them they fall on all seven weekdays. */
export function sampleDays(): Date[] {
  return Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2001, month)));
}

export function formatter(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' });
}

/** Every way to ask `Intl` for a whole date. A locale's order of day and month may differ from one to the next. */
function* styles(): Generator<Intl.DateTimeFormatOptions> {
  for (const dateStyle of ['short', 'medium', 'long', 'full'] as const) yield { dateStyle };
  for (const weekday of [undefined, 'narrow', 'short', 'long'] as const) {
    for (const month of ['numeric', '2-digit', 'narrow', 'short', 'long'] as const) {
      for (const day of ['numeric', '2-digit'] as const) yield { weekday, year: 'numeric', month, day };
    }
  }
}

const unspaced = (text: string): string => text.replaceAll(' ', '');

/** A pattern for the folded text, in which spaces may be left out. */
const patternFor = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/ +/g, ' ?');

/** Digits match only as a whole run, so that `113` is never a day and a month. */
const partBoundary = ' ?(?!(?<=\\d)\\d)';

function layoutOf(format: Intl.DateTimeFormat): DateLayout {
  const names = { month: [] as string[][], weekday: [] as string[][] };
  let parts: Intl.DateTimeFormatPart[] = [];
  for (const date of sampleDays()) {
    parts = format.formatToParts(date);
    for (const { type, value } of parts) {
      const month = String(date.getUTCMonth() + 1);
      if (type === 'weekday') names.weekday[date.getUTCDay()] = [fold(value)];
      if (type !== 'month') continue;
      const name = fold(value);
      names.month.push(/^\d+$/.test(name) ? [month, month.padStart(2, '0')] : [name]);
    }
  }
  const pieces = parts.map(({ type, value }) => {
    if (type === 'year') return '(?<year>\\d{4}|\\d\\d)';
    if (type === 'day') return '(?<day>\\d\\d?)';
    if (type === 'month' || type === 'weekday') return `(?<${type}>${names[type].flat().map(patternFor).join('|')})`;
    return patternFor(fold(value));
  });
  return {
    pattern: new RegExp(`^${pieces.join(partBoundary)}$`),
    pads: parts.some(({ type, value }) => type === 'day' && fold(value) === '01'),
    months: names.month.map((ways) => ways.map(unspaced)),
    weekdays: names.weekday.map((ways) => ways.map(unspaced)),
  };
}

/** The distinct layouts of a locale. */
export function layoutsFor(locale: string): DateLayout[] {
  const layouts = Array.from(styles(), (style) => layoutOf(formatter(locale, style)));
  return [...new Map(layouts.map((layout) => [`${layout.pads}${layout.pattern.source}`, layout])).values()];
}

function positionsOf(name: string, names: DateLayout['months']): number[] {
  return names.flatMap((ways, position) => (ways.includes(unspaced(name)) ? [position] : []));
}

/** Reads folded text if it has the layout. */
export function matchLayout(text: string, { pattern, months, weekdays }: DateLayout): Printed | undefined {
  const { year, month, day, weekday } = pattern.exec(text)?.groups ?? {};
  if (year === undefined || month === undefined || day === undefined) return undefined;
  return {
    year,
    months: positionsOf(month, months).map((position) => position + 1),
    day,
    weekdays: weekday === undefined ? undefined : positionsOf(weekday, weekdays),
  };
}
