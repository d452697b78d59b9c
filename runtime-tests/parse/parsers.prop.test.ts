import fc from 'fast-check';
import * as Parse from 'motley-ts/parse';
import * as Validator from 'motley-ts/validator';
import { expect, test } from 'vitest';
import { outcome } from './outcome.js';

const locales =
  'en-US en-GB en-IN de-DE de-CH fr-FR es-ES pt-BR it-IT nl-NL sv-SE pl-PL cs-CZ fi-FI hu-HU ru-RU tr-TR el-GR ja-JP zh-CN ko-KR ar-EG hi-IN'.split(
    ' ',
  );
const locale = fc.constantFrom(...locales);
const thousandths = fc.integer({ min: -2e9, max: 2e9 }).map((n) => n / 1000);
const day = fc.integer({ min: -30_000, max: 60_000 }).map((n) => new Date(n * 86_400_000));
const textOf = (pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 });

test('number reads back what JavaScript prints', () => {
  const parser = Parse.number();
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => {
      expect(outcome(parser(String(n)))).toBe(n + 0);
    }),
    { numRuns: 1000 },
  );
});

test('number reads back what Intl prints in its locale', () => {
  fc.assert(
    fc.property(locale, thousandths, (locale, n) => {
      expect(outcome(Parse.number({ locale })(n.toLocaleString(locale)))).toBe(n);
    }),
    { numRuns: 1000 },
  );
});

test('without a locale, an integer from any locale is read rightly or found ambiguous', () => {
  const parser = Parse.integer();
  fc.assert(
    fc.property(locale, fc.oneof(fc.maxSafeInteger(), fc.nat(999_999)), (locale, n) => {
      expect([n, { issues: ['ambiguous'] }]).toContainEqual(outcome(parser(n.toLocaleString(locale))));
    }),
    { numRuns: 1000 },
  );
});

const styles: Intl.DateTimeFormatOptions[] = [
  {},
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
];
const printed = fc.record({ locale, date: day, style: fc.constantFrom(...styles) }).map(({ locale, date, style }) => ({
  locale,
  date,
  text: date.toLocaleDateString(locale, { ...style, timeZone: 'UTC' }),
}));

test('date reads back what Intl prints in its locale', () => {
  fc.assert(
    fc.property(printed, ({ locale, date, text }) => {
      expect(outcome(Parse.date({ locale })(text))).toEqual(date);
    }),
    { numRuns: 2000 },
  );
});

test('without a locale, a date from any locale is read rightly or refused', () => {
  const parser = Parse.date();
  fc.assert(
    fc.property(printed, ({ date, text }) => {
      const result = parser(text);
      fc.pre(result.ok);
      expect(result.value).toEqual(date);
    }),
    { numRuns: 500 },
  );
});

test('no text makes a parser throw or give a broken value', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    textOf(['0', '1', '12', '234', '.', ',', ' ', "'", '-', '+', 'e', '٫', '٣', '\ud800']),
    textOf(['2026', '03', '31', '1', '-', '/', ' ', 'Mar', 'T', ':', 'Z', '+', 'pm', 'st']),
  );
  const parsers = [{}, { locale: 'de' }].flatMap((each) => [Parse.number(each), Parse.integer(each), Parse.date(each)]);
  fc.assert(
    fc.property(text, (text) =>
      parsers.every((parser) => {
        const result = parser(text);
        return result.ok ? Number.isFinite(Number(result.value)) : result.errors.length === 1;
      }),
    ),
    { numRuns: 3000 },
  );
});

test('no names make fields throw or touch a prototype', () => {
  const row = Parse.fields({ a: Parse.list(Parse.text()), b: Parse.text() });
  const form = Parse.fields({ a: Parse.list(row), b: row, constructor: Parse.list(Parse.text()) });
  const name = textOf([
    'a',
    'b',
    '.',
    '[',
    ']',
    '[0]',
    '[]',
    '.a',
    '9999',
    '__proto__',
    'constructor',
    'prototype',
    'length',
  ]);
  const before = [Object.prototype, Array.prototype].map(Reflect.ownKeys);
  fc.assert(
    fc.property(fc.array(fc.tuple(name, fc.constantFrom('', 'x'))), (pairs) => {
      const result = form(new URLSearchParams(pairs));
      return result.ok || result.errors.every(({ path }) => path.length > 0);
    }),
    { numRuns: 2000 },
  );
  expect([Object.prototype, Array.prototype].map(Reflect.ownKeys)).toEqual(before);
});

test('each value under a declared name comes out or gives an issue, and blanks beside it spoil nothing', () => {
  const text = Validator.optional(Parse.text());
  const cell = Parse.fields({
    a: Parse.clearable(Parse.list(text)),
    b: Validator.optional(Validator.tuple([text, text])),
  });
  const form = Parse.fields({
    a: Parse.list(Validator.nullable(cell), { blanks: 'keep' }),
    b: Validator.dictionary(Parse.clearable(cell)),
  });
  const name = fc
    .tuple(
      fc.constantFrom('a[0]', 'a.2', 'b[7]', 'b.k'),
      fc.constantFrom('.a', '[a]', '.b', '[b]'),
      fc.constantFrom('', '', '[]', '[0]', '[0]', '.1', '.1', '.x', '['),
    )
    .map((parts) => parts.join(''));
  const marks = (value: unknown): string[] => (JSON.stringify(value).match(/v\d+/g) ?? []).toSorted();
  let passed = 0;
  fc.assert(
    fc.property(fc.array(name, { maxLength: 3 }), fc.array(name, { maxLength: 4 }), (entered, blank) => {
      const pairs = entered.map((each, index) => [each, `v${index}`]);
      const [bare, padded] = [pairs, [...blank.map((each) => [each, '']), ...pairs]].map((each) =>
        form(new URLSearchParams(each)),
      );
      if (padded!.ok) expect(marks(padded!.value)).toEqual(marks(pairs));
      if (!bare!.ok) return;
      expect(padded!.ok).toBe(true);
      passed += entered.length;
    }),
    { numRuns: 2000 },
  );
  expect(passed).toBeGreaterThan(100);
});

test('rows come back from their names in any order and either notation', () => {
  const form = Parse.fields({ rows: Parse.list(Parse.fields({ id: Parse.integer(), on: Parse.checkbox() })) });
  const rows = fc.array(fc.record({ id: fc.integer(), on: fc.boolean() }, { noNullPrototype: true }));
  fc.assert(
    fc.property(rows, fc.gen(), (rows, draw) => {
      const pairs = rows.flatMap(({ id, on }, at) => [
        [`rows[${at}].id`, String(id)],
        ...(on ? [[`rows.${at}[on]`, 'on']] : []),
      ]);
      const shuffled = draw(() => fc.shuffledSubarray(pairs, { minLength: pairs.length }));
      expect(outcome(form(new URLSearchParams(shuffled)))).toEqual({ rows });
    }),
  );
});

// Quadratic work on these would run into the test's timeout.
test.each(['1', '0', '1,', '123,', ' ', '1 ', '.', 'a.', 'a-', '[', '[a', '.a', '٣', '\u200b', 'constructor.proto'])(
  'half a million characters of %j end in an issue',
  (piece) => {
    const text = `a${piece.repeat(500_000 / piece.length)}[`;
    for (const parser of [Parse.number(), Parse.integer(), Parse.date(), Parse.url(), Parse.oneOf('b')]) {
      expect([text, text.slice(1), `${text.slice(1, -1)}x`].some((each) => parser(each).ok)).toBe(false);
    }
    expect(Parse.number()(`1${text.slice(1, -1)}1.2.3`).ok).toBe(false);
    expect(Parse.fields({ a: Parse.text() })({ [text]: 'x', [`b${text}`]: 'x' }).ok).toBe(false);
  },
);
