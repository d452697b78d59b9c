import * as Parse from 'motley-ts/parse';
import { expect, test } from 'vitest';
import { issues, messages, outcome } from './outcome.js';

const day = new Date('2026-03-21');

test.each([
  '20260321',
  '2026.03.21',
  '2026. 3. 21.',
  '2026年3月21日',
  '２０２６／０３／２１',
  '21-Mar-2026',
  '21MAR2026',
  '21st of March, 2026',
  'Mar. 21st 2026',
  'Saturday, March 21, 2026',
  '2026 March 21',
  '\u200e3/\u200e21/\u200e2026',
  '2026-03-21 00:00:00',
  '3/21/2026 12:00 AM',
  day.toISOString(),
  day.toUTCString(),
])('reads %j', (text) => {
  expect(outcome(Parse.date()(text))).toEqual(day);
});

test.each([
  '2026-03-21T10:30Z',
  '2026-03-21T23:59:59.25-08:00',
  '2026-03-21T01:00:00.123456+0545',
  '2026-03-21 10:30:00+02',
  'March 21, 2026 9:05 PM UTC',
  'Sat Mar 21 2026 10:00:00 GMT+0100',
])('reads the instant %j', (text) => {
  expect(outcome(Parse.date()(text))).toEqual(new Date(text));
});

test.each([
  '2026-02-29',
  '2026-13-01',
  '2026-21-03',
  '2026-00-10',
  '0000-00-00',
  '2026-003-21',
  '13/13/2026',
  '0/5/2026',
  '-2026-03-21',
  '2026-03',
  'March 2026',
  'March 21',
  '21 Marble 2026',
  '21 March April 2026',
  '21 March 3 2026',
  '3rd 4 2026',
  'Friday, March 21, 2026',
  '46102',
  '21032026',
  '21/03/20266',
  '2026-03-21 - 2026-03-22',
  '2026-03-21T24:00Z',
  '2026-03-21T10:60Z',
  '2026-03-21 13:00 PM UTC',
  '2026-03-21 10:00 EST',
  '2026-03-21T10:00:00 02:00',
])('refuses %j', (text) => {
  expect(outcome(Parse.date()(text))).toEqual(issues('invalid'));
});

test.each([
  ['03.04.2026', 'the day or the month could come first; write YYYY-MM-DD, or set the locale'],
  ['21-Mar-26', 'century'],
  ['0026-03-21', 'century'],
  ['2026-03-21T10:30', 'no time zone; add Z'],
])('finds %j ambiguous', (text, message) => {
  expect(outcome(Parse.date()(text))).toEqual(issues('ambiguous'));
  expect(messages(Parse.date()(text))).toContain(message);
});

test.each<[string, string, unknown]>([
  ['en-GB', '2026-03-04', new Date('2026-03-04')],
  ['en-GB', '3/21/2026', issues('invalid')],
  ['en-US', '21/03/2026', issues('invalid')],
  ['en-GB', '21/03/26', issues('ambiguous')],
  ['ja-JP', '03/04/2026', issues('ambiguous')],
  ['de-DE', '21. MARZ 2026', day],
  ['de-DE', '21 March 2026', day],
  ['fr-FR', '1er fevrier 2026', new Date('2026-02-01')],
  ['fr-FR', 'mar. 21 avr. 2026', new Date('2026-04-21')],
  ['es-ES', 'mar, 3 mar 2026', new Date('2026-03-03')],
])('in %s reads %j', (locale, text, expected) => {
  expect(outcome(Parse.date({ locale })(text))).toEqual(expected);
});

test('a locale with another calendar is refused, and the way out works', () => {
  expect(() => Parse.date({ locale: 'th-TH' })).toThrow(
    "buddhist calendar; for Gregorian dates give 'th-TH-u-ca-gregory'",
  );
  expect(outcome(Parse.date({ locale: 'th-TH-u-ca-gregory' })('21/3/2026'))).toEqual(day);
});
