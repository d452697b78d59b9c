import * as Parse from 'motley-ts/parse';
import { expect, test } from 'vitest';
import { issues, messages, outcome } from './outcome.js';

const invalid = issues('invalid');
const ambiguous = issues('ambiguous');
const outOfRange = issues('out_of_range');

test.each<[string, unknown]>([
  ['5.', 5],
  ['-0', 0],
  ['-.5', -0.5],
  [',5', 0.5],
  ['–3', -3],
  ['1234,567', 1234.567],
  ['1 234,567', 1234.567],
  ['1.234.567', 1234567],
  ['1’234’567.5', 1234567.5],
  ['1\u202f234', 1234],
  ['10_000', 10000],
  ['12,34,567.8', 1234567.8],
  ['1,234E3', 1234],
  ['2.5e-3', 0.0025],
  ['１２３．５', 123.5],
  ['١٬٢٣٤٫٥', 1234.5],
  ['𝟡𝟘', 90],
  ['\u200e-12\u200b', -12],
  ['0.12345678901234567890', 0.12345678901234568],
  ['9007199254740992', 2 ** 53],
  ['100000000000000000000000', 1e23],
  ['4111111111111111111', outOfRange],
  ['1e-999', outOfRange],
  ['-12,345', ambiguous],
  ...[
    '.',
    '-',
    '5,',
    'e3',
    '1e',
    '--1',
    '- 1',
    '1-',
    '(5)',
    '5%',
    '$5',
    '10²',
    '½',
    '1/2',
    '1 2',
    '12 34',
    '0 123',
  ].map((text): [string, unknown] => [text, invalid]),
  ...[
    '1.2.3',
    '1,234,56',
    '1,234.567,8',
    '1 234,567,890',
    '1.234,567,890',
    '1,,234',
    '1234,567,890',
    '1\n234',
    '1.5 2',
  ].map((text): [string, unknown] => [text, invalid]),
])('number reads %j as %j', (text, expected) => {
  expect(outcome(Parse.number()(text))).toEqual(expected);
});

test.each<[string, unknown]>([
  ['1e6', 1_000_000],
  ['1,234.00', 1234],
  ['42,00', 42],
  ['-9007199254740991', -Number.MAX_SAFE_INTEGER],
  ['-9007199254740992', outOfRange],
  ['1e999', outOfRange],
  ['4.0000000000000000001', invalid],
  ['1e-1', invalid],
  ['1.25e1', invalid],
  ['1.234', ambiguous],
  ['1.23457E+11', ambiguous],
])('integer reads %j as %j', (text, expected) => {
  expect(outcome(Parse.integer()(text))).toEqual(expected);
});

test.each<[string, string, unknown]>([
  ['de-DE', '1.234,5', 1234.5],
  ['de-DE', '1 234', 1234],
  ['de-DE', '1.5', invalid],
  ['de-DE', '1,234.5', invalid],
  ['de-DE', '1,234,567', invalid],
  ['en-US', '12,5', invalid],
  ['en-US', '0,125', invalid],
  ['fr-FR', '1,234', 1.234],
  ['fr-FR', '1.5', 1.5],
  ['fr-FR', '1.234', ambiguous],
  ['de-CH', '1,234', ambiguous],
  ['es-ES', '1.234', 1234],
  ['ms-BN-u-nu-arabext', '۲.۷۳۳', 2.733],
  ['ar-EG', '1,234.5', 1234.5],
  ['en-IN', '1,23,456', 123456],
])('in %s, number reads %j as %j', (locale, text, expected) => {
  expect(outcome(Parse.number({ locale })(text))).toEqual(expected);
});

test('an issue names the convention that was broken, or the ways out', () => {
  expect(messages(Parse.number({ locale: 'de' })('1.5'))).toContain('a comma starts the decimals');
  expect(messages(Parse.integer()('1.000'))).toMatch(/A point .* thousands or decimals; .* set the locale/);
});

test('a locale that cannot be honoured is refused when the parser is built', () => {
  expect(() => Parse.number({ locale: 'xx' })).toThrow("Parse.number: Intl knows no locale 'xx'");
  expect(() => Parse.integer({ locale: 'en_US' })).toThrow("Parse.integer: Intl knows no locale 'en_US'");
  expect(() => Parse.number('de' as never)).toThrow('Parse.number: the options must be an object, got string');
  expect(() => Parse.number({ local: 'de' } as never)).toThrow("Parse.number: no option 'local' (it has locale)");
});
