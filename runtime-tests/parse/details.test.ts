import * as Parse from 'motley-ts/parse';
import * as Validated from 'motley-ts/validated';
import * as Validator from 'motley-ts/validator';
import { expect, test } from 'vitest';

type Parser = Validator.Validator<unknown, unknown>;

const [number, integer, date, url] = [Parse.number(), Parse.integer(), Parse.date(), Parse.url()];
const form = Parse.fields({ a: Validated.valid<unknown> }, { maxDepth: 11, maxIndex: 1 });
const protocols = ['https', 'http'];

test.each<[Validator.Details, Parser, unknown]>([
  [{ kind: 'required' }, number, ' '],
  [{ kind: 'type', expected: 'text', received: 'number' }, number, 1],
  [{ kind: 'type', expected: 'list', received: 'Object' }, Parse.list(number), {}],
  [{ kind: 'type', expected: 'group', received: 'string' }, form, 'a'],
  [{ kind: 'repeated' }, form, new URLSearchParams('a=1&a=2')],
  [{ kind: 'yesOrNo' }, Parse.checkbox(), 'later'],
  [{ kind: 'choice', choices: ['a', 'b'] }, Parse.oneOf('a', 'b'), 'c'],
  [{ kind: 'letterCase', choices: ['mW', 'MW'] }, Parse.oneOf('mW', 'MW', 'W'), 'mw'],
  [{ kind: 'number' }, number, 'x'],
  [{ kind: 'integer' }, integer, 'x'],
  [{ kind: 'integer' }, integer, '1.5'],
  [{ kind: 'safeInteger' }, integer, '9007199254740993'],
  [{ kind: 'decimalMark', mark: ',' }, Parse.number({ locale: 'de' }), '1.5'],
  [{ kind: 'ambiguousMark', mark: ',' }, number, '1,234'],
  [{ kind: 'precision', problem: 'tooLarge' }, number, '1e999'],
  [{ kind: 'precision', problem: 'nearZero' }, number, '1e-999'],
  [{ kind: 'precision', problem: 'tooManyDigits' }, number, '9007199254740993'],
  [{ kind: 'precision', problem: 'rounded' }, integer, '1.2e11'],
  [{ kind: 'date' }, date, 'soon'],
  [{ kind: 'dateOrder', first: 'day' }, Parse.date({ locale: 'de' }), '3/21/2026'],
  [{ kind: 'impossibleDate', part: 'day' }, date, '2026-02-30'],
  [{ kind: 'impossibleDate', part: 'weekday' }, date, 'Mon 21 Mar 2026'],
  [{ kind: 'impossibleDate', part: 'time' }, date, '2026-03-21T25:00Z'],
  [{ kind: 'ambiguousDate', unclear: 'order' }, date, '03/04/2026'],
  [{ kind: 'ambiguousDate', unclear: 'layout' }, Parse.date({ locale: 'mt' }), '03/04/2026'],
  [{ kind: 'ambiguousDate', unclear: 'century' }, date, '21/03/26'],
  [{ kind: 'ambiguousDate', unclear: 'timeZone' }, date, '2026-03-21T10:30'],
  [{ kind: 'url', problem: 'spaces' }, url, 'https://a b'],
  [{ kind: 'url', problem: 'twoProtocols' }, url, 'http://https://example.com'],
  [{ kind: 'url', problem: 'host' }, url, 'http://example.com:99999'],
  [{ kind: 'protocol', protocols, isMissing: true }, url, 'example.com'],
  [{ kind: 'protocol', protocols, isMissing: false }, url, 'ftp://example.com'],
  [{ kind: 'longHost', limit: 1000 }, url, `https://${'a'.repeat(1001)}`],
  [{ kind: 'fieldName', problem: 'malformed' }, form, { 'a[': 'x' }],
  [{ kind: 'fieldName', problem: 'noIndex' }, form, { 'a[].b': 'x' }],
  [{ kind: 'fieldName', problem: 'valueAndParts' }, form, { a: 'x', 'a.b': 'y' }],
  [{ kind: 'fieldName', problem: 'prototype' }, form, { '__proto__.b': 'x' }],
  [{ kind: 'nameLimit', of: 'depth', limit: 11 }, form, { [`a${'.b'.repeat(12)}`]: 'x' }],
  [{ kind: 'nameLimit', of: 'index', limit: 1 }, form, { 'a[2]': 'x' }],
  [{ kind: 'nameLimit', of: 'gaps', limit: 10 }, form, { [`a${'[1]'.repeat(11)}`]: 'x' }],
  [
    { kind: 'nameLimit', of: 'allGaps', limit: 100 },
    Validator.array(form),
    Array.from({ length: 101 }, () => ({ 'a[1]': 'x' })),
  ],
])('a message function is told %j', (expected, parser, input) => {
  const told: Validator.Details[] = [];
  Validator.withMessage(parser, (_, details) => void told.push(details))(input);
  expect(told).toStrictEqual([expected]);
});
