import { fold } from './characters.js';
import { type DateLayout, formatter, layoutsFor, sampleDays } from './layout.js';

/** How dates are written in a locale, and in English beside it. */
export interface Calendar {
  /** Which comes first when the year is last. A locale that puts the year first, or has both orders, does not say. */
  readonly first: 'day' | 'month' | undefined;
  /** Folded names, to numbers from 1. */
  readonly months: ReadonlyMap<string, number>;
  /** Folded names, to the numbers of `getUTCDay`. */
  readonly weekdays: ReadonlyMap<string, number>;
  /** Words that carry no part of the date, as in "21st of March". */
  readonly fillers: ReadonlySet<string>;
  /** How `Intl` prints dates in the locale. Empty only if there is no locale. */
  readonly layouts: readonly DateLayout[];
}

export function wordsIn(folded: string): string[] {
  return folded.match(/[\p{L}\p{M}]+/gu) ?? [];
}

function vocabulary(locale: string): Pick<Calendar, 'months' | 'weekdays' | 'fillers'> {
  const names = { month: new Map<string, number>(), weekday: new Map<string, number>() };
  const fillers = new Set<string>();
  const shared: [Map<string, number>, string][] = [];
  const formats = (['long', 'short'] as const).flatMap((width) => [
    formatter(locale, { weekday: width, day: 'numeric', month: width, year: 'numeric' }),
    // Many languages spell a name differently when it stands alone.
    formatter(locale, { month: width }),
    formatter(locale, { weekday: width }),
    formatter(locale, { dateStyle: width === 'long' ? 'full' : 'medium' }),
  ]);
  for (const date of sampleDays()) {
    for (const { type, value } of formats.flatMap((format) => format.formatToParts(date))) {
      const words = wordsIn(fold(value));
      // No one word stands for a name that is a whole phrase.
      for (const word of type === 'literal' || words.length <= 2 ? words : []) {
        if (type === 'literal') fillers.add(word);
        if (type !== 'month' && type !== 'weekday') continue;
        const meaning = type === 'month' ? date.getUTCMonth() + 1 : date.getUTCDay();
        if ((names[type].get(word) ?? meaning) !== meaning) shared.push([names[type], word]);
        names[type].set(word, meaning);
      }
    }
  }
  // A word in several names, as "feira" is in Portuguese weekdays, tells none of them.
  for (const [meanings, word] of shared) {
    meanings.delete(word);
    fillers.add(word);
  }
  return { months: names.month, weekdays: names.weekday, fillers };
}

function firstPart(locale: string): Calendar['first'] {
  const styles: Intl.DateTimeFormatOptions[] = [
    { day: 'numeric', month: 'numeric', year: 'numeric' },
    { day: '2-digit', month: '2-digit', year: 'numeric' },
    { dateStyle: 'short' },
  ];
  const [usual, ...others] = styles.map((style) => {
    const parts = formatter(locale, style).formatToParts(0);
    return parts.find(({ type }) => type === 'day' || type === 'month' || type === 'year')?.type;
  });
  if (usual !== 'day' && usual !== 'month') return undefined;
  return others.includes(usual === 'day' ? 'month' : 'day') ? undefined : usual;
}

function build(locale: string | undefined): Calendar {
  if (locale === undefined) {
    const { months, weekdays } = vocabulary('en-US');
    return {
      first: undefined,
      months: new Map(months).set('sept', 9),
      weekdays: new Map(weekdays).set('tues', 2).set('thur', 4).set('thurs', 4),
      fillers: new Set(['of', 'the']),
      layouts: [],
    };
  }
  const { calendar } = formatter(locale, {}).resolvedOptions();
  if (calendar !== 'gregory' && calendar !== 'iso8601') {
    const gregorian = new Intl.Locale(locale, { calendar: 'gregory' }).toString();
    throw new RangeError(
      `Parse.date: '${locale}' uses the ${calendar} calendar; for Gregorian dates give '${gregorian}'`,
    );
  }
  const english = calendarFor(undefined);
  const local = vocabulary(locale);
  return {
    first: firstPart(locale),
    months: new Map([...english.months, ...local.months]),
    weekdays: new Map([...english.weekdays, ...local.weekdays]),
    fillers: new Set([...english.fillers, ...local.fillers]),
    layouts: layoutsFor(locale),
  };
}

// Asking `Intl` takes milliseconds. The locale may come from a request, so the cache is bounded.
const calendars = new Map<string | undefined, Calendar>();

export function calendarFor(locale: string | undefined): Calendar {
  if (calendars.size > 100) calendars.clear();
  if (!calendars.has(locale)) calendars.set(locale, build(locale));
  return calendars.get(locale)!;
}
