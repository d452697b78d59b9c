import * as Parse from 'motley-ts/parse';
import { expect, test } from 'vitest';
import { issues, messages, outcome } from './outcome.js';

// The widely used locales, and those whose dates have an unusual order, digits in names, or names of several words.
const locales = Intl.DateTimeFormat.supportedLocalesOf(
  `af am ar ar-EG ar-MA ar-SY as az be bg bn bo brx bs ca ckb cs cy da de de-AT de-CH dz ee el en-AU en-CA en-GB en-IN
  en-US en-ZA es es-MX es-US et eu fa-u-ca-gregory fi fil fo fr fr-CA fr-CH ga gd gl gu ha haw he hi hr hu hy id ig is it
  ja ka kk km kn ko ku ky lb lo lt lv mi mk ml mn mr ms mt my nb ne nl or pa pl ps-u-ca-gregory pt-BR pt-PT ro ru sbp si
  sk sl so sq sr sr-Latn sv sw ta te tg th-u-ca-gregory ti tk tr tt ug uk ur uz vai-Latn vi yo zh-CN zh-HK zh-TW zu`.split(
    /\s+/,
  ),
);

const dateStyles: Intl.DateTimeFormatOptions[] = [
  {},
  ...(['short', 'medium', 'long', 'full'] as const).map((dateStyle) => ({ dateStyle })),
  { day: '2-digit', month: '2-digit', year: 'numeric' },
  { day: 'numeric', month: 'narrow', year: 'numeric' },
  { weekday: 'short', day: 'numeric', month: 'numeric', year: 'numeric' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
];

// In each month, a day that could be a month and one that could not. 1 November and 11 January share a weekday.
const days = Array.from({ length: 12 }, (_, month) => [
  new Date(Date.UTC(2026, month, ((month + 2) % 12) + 1)),
  new Date(Date.UTC(1987, month, 14 + month)),
]).flat();

test('the runtime knows 100 of the locales at least', () => {
  expect(locales.length).toBeGreaterThanOrEqual(100);
});

test('a date as Intl prints it is that day or ambiguous, and is read in the long styles', () => {
  const wrong: unknown[] = [];
  for (const locale of locales) {
    const parser = Parse.date({ locale });
    for (const style of dateStyles) {
      const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
      const named = style.dateStyle === 'long' || style.dateStyle === 'full';
      for (const day of days) {
        const result = parser(format.format(day));
        const right = result.ok ? +result.value === +day : !named && result.errors[0].code === 'ambiguous';
        if (!right) wrong.push([locale, format.format(day), outcome(result)]);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test('a number as Intl prints it is that number, and in other notations is that number or refused', () => {
  const numbers = [0, 7, -0.5, 1.234, 12.5, 123.456, 1000, 1234, -12_345, 123_456, 1_234_567.891, 123_456_789_012];
  const plain: Intl.NumberFormatOptions[] = [{}, { useGrouping: false }, { minimumFractionDigits: 3 }];
  const others: Intl.NumberFormatOptions[] = [
    { signDisplay: 'always' },
    { numberingSystem: 'arab' },
    { notation: 'scientific', maximumSignificantDigits: 15 },
    { notation: 'engineering', maximumSignificantDigits: 15 },
    { notation: 'compact', maximumSignificantDigits: 15 },
  ];
  const wrong: unknown[] = [];
  for (const locale of locales) {
    const [number, integer] = [Parse.number({ locale }), Parse.integer({ locale })];
    for (const style of [...plain, ...others]) {
      const format = new Intl.NumberFormat(locale, style);
      for (const n of numbers) {
        for (const parser of [number, integer]) {
          const result = parser(format.format(n));
          const mayRefuse = others.includes(style) || (parser === integer && !Number.isInteger(n));
          if (result.ok ? result.value !== n : !mayRefuse) wrong.push([locale, format.format(n), outcome(result)]);
        }
      }
    }
  }
  expect(wrong).toEqual([]);
});

const third = new Date('2026-01-03');

test.each<[string, string, unknown]>([
  ['mt-MT', '03/01/2026', issues('ambiguous')],
  ['mt-MT', '3.1.2026', issues('ambiguous')],
  ['mt-MT', '21/01/2026', new Date('2026-01-21')],
  ['so-SO', '03/01/2026', issues('ambiguous')],
  ['ky-KG', '2026-03-01', issues('ambiguous')],
  ['ky-KG', '2026-21-01', new Date('2026-01-21')],
  ['ky-KG', '2026-01-21', new Date('2026-01-21')],
  ['ky-KG', '2026-01-03T00:00Z', third],
  ['ky-KG', '20260103', third],
  ['kn', '3/1/2026', third],
  ['ug', '2026-01-03', third],
  ['ug', '2026-3-1', issues('ambiguous')],
  ['ug', '2026-11-12', issues('ambiguous')],
  ['ug', '2031-01-7، سەيشەنبە، 06:05 GMT+00:00', issues('ambiguous')],
  ['he-IL', '3 בינואר 2026', third],
  ['he-IL', 'יום שבת, 3 בינואר 2026', third],
  ['he-IL', 'יום שני, 3 בינואר 2026', issues('invalid')],
  ['he-IL', '32 בינואר 2026', issues('invalid')],
  ['mn', '2026 оны нэгдүгээр сарын 3', third],
  ['mn', '2026 оны 1-р сарын 3', third],
  ['eu', '2026(e)ko  URTARRILAREN 3(a)', third],
  ['en-US', 'J 3, 2026', issues('ambiguous')],
  ['vi', '3 thg 112026', issues('invalid')],
])('in %s, %j gives %j', (locale, text, expected) => {
  expect(outcome(Parse.date({ locale })(text))).toEqual(expected);
});

test('where a locale has two orders, the way out works', () => {
  const parser = Parse.date({ locale: 'ky-KG' });
  expect(messages(parser('2026-03-01'))).toContain("write the month's name in full");
  expect(outcome(parser('3 январь 2026'))).toEqual(third);
});
