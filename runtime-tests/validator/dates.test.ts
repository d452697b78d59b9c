import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import { found, messages, untyped } from './results.js';

const moments = fc.date({ min: new Date('0000-01-02'), max: new Date('9999-12-31'), noInvalidDate: true });

test('date accepts a valid Date of any realm, and nothing else', () => {
  for (const value of [new Date(0), runInNewContext('new Date(0)')]) expect(V.date()(value)).toEqual(valid(value));
  expect([new Date(NaN), '2027-01-05', 0, undefined].flatMap((value) => messages(V.date()(value)))).toEqual([
    'Must be a valid date',
    'Expected a Date, got string',
    'Expected a Date, got number',
    'Required',
  ]);
});

describe('isoDate', () => {
  test('reads any day as midnight UTC, and reads its own JSON back', () => {
    fc.assert(
      fc.property(moments, (moment) => {
        const midnight = new Date(new Date(moment).setUTCHours(0, 0, 0, 0));
        expect(V.isoDate()(moment.toISOString().slice(0, 10))).toEqual(valid(midnight));
        expect(V.isoDate()(midnight.toJSON())).toEqual(valid(midnight));
      }),
    );
  });

  test('knows the leap years', () => {
    expect(['0000', '0099', '1900', '2000', '2027', '2028'].filter((year) => V.isoDate()(`${year}-02-29`).ok)).toEqual([
      '0000',
      '2000',
      '2028',
    ]);
  });

  test.each([
    '2027-04-31',
    '2027-13-01',
    '2027-00-10',
    '2027-01-00',
    '2027-01-32',
    '2027-1-5',
    '20270105',
    '2027-01',
    '',

    ' 2027-01-05',
    '2027-01-05\n',
    '+002027-01-05',
    '٢٠٢٧-٠١-٠٥',
    '2027-01-05T00:00:00.001Z',
    '2027-01-05T00:00:00Z',
  ])('refuses %j', (text) => {
    expect(messages(V.isoDate()(text))).toEqual(['Must be a real date, written as YYYY-MM-DD']);
  });
});

describe('isoDateTime', () => {
  test('reads any moment at any offset', () => {
    fc.assert(
      fc.property(moments, fc.integer({ min: -1439, max: 1439 }), (moment, minutes) => {
        const local = new Date(moment.getTime() + minutes * 60_000).toISOString().slice(0, -1);
        const offset = (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
        expect(V.isoDateTime()(local + offset)).toEqual(valid(moment));
        expect(V.isoDateTime()(moment.toJSON())).toEqual(valid(moment));
      }),
    );
  });

  test.each([
    ['2027-01-05t09:30:00z', '2027-01-05T09:30:00.000Z'],
    ['2027-01-05T09:30:00.5-00:00', '2027-01-05T09:30:00.500Z'],
    ['2027-12-31T23:59:59.999999999Z', '2027-12-31T23:59:59.999Z'],
  ])('reads %s', (text, moment) => {
    expect(V.isoDateTime()(text)).toEqual(valid(new Date(moment)));
  });

  test.each([
    '',
    'T09:30:00',
    'T09:30Z',
    ' 09:30:00Z',
    'T24:00:00Z',
    'T09:60:00Z',
    'T23:59:60Z',
    'T09:30:00.Z',
    'T09:30:00Z\n',
    'T09:30:00+01',
    'T09:30:00+0100',
    'T09:30:00+24:00',
    'T09:30:00+01:60',
  ])('refuses a day followed by %j', (time) => {
    expect(found(V.isoDateTime()(`2027-01-05${time}`))).toEqual([['invalid']]);
  });

  test('refuses a day that the calendar lacks, and a moment whose JSON would not read back', () => {
    expect(found(V.isoDateTime()('2027-02-30T00:00:00Z'))).toEqual([['invalid']]);
    expect(messages(V.isoDateTime()('9999-12-31T23:59:59-05:00'))).toEqual([
      'Must not be after 9999-12-31T23:59:59.999Z',
    ]);
    expect(messages(V.isoDateTime()('0000-01-01T00:00:00+01:00'))).toEqual(['Must not be before 0000-01-01']);
  });
});

test.each([
  ['date', V.date, new Date('2027-01-05'), new Date(NaN)],
  ['isoDate', V.isoDate, '2027-01-05', 'soon'],
  ['isoDateTime', V.isoDateTime, '2027-01-05T00:00:00Z', 'soon'],
] as const)('%s takes a message, a bound and compile', (name, make, good, bad) => {
  const plain = V.record({ at: V.pipe(make('When?'), V.min(new Date(0))) });
  for (const validator of [plain, V.compile(plain)]) {
    expect(validator({ at: good })).toEqual(valid({ at: new Date('2027-01-05') }));
    expect([bad, 1, undefined].flatMap((at) => messages(validator({ at })))).toEqual(['When?', 'When?', 'When?']);
  }
  expect(() => make(untyped(1))).toThrow(`Validator.${name}: the message must be a string, got number`);
});
