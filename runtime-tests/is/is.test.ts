import * as Is from 'motley-ts/is';
import { expect, test } from 'vitest';

const samples = {
  string: '',
  number: NaN,
  boolean: false,
  bigint: 0n,
  symbol: Symbol(),
  null: null,
  undefined,
  array: [],
};
const guards = { ...Is };
const values = [...Object.values(samples), {}, { length: 0 }, new String('')];

test.each(Object.keys(samples) as (keyof typeof samples)[])('Is.%s accepts its own kind and no other', (name) => {
  expect(values.filter((value) => guards[name](value))).toStrictEqual([samples[name]]);
});

test('Is.unknown accepts everything', () => {
  expect(values.filter(Is.unknown)).toStrictEqual(values);
});

test('Is.literal compares without coercion', () => {
  expect([0, -0, '0', false, null, undefined, 'a'].filter(Is.literal(0, null))).toStrictEqual([0, -0, null]);
});

test('Is.instanceOf follows the prototype chain', () => {
  const error = new RangeError('x');
  expect([error, { name: '', message: '' }, null].filter(Is.instanceOf(Error))).toStrictEqual([error]);
  expect(() => Is.instanceOf(undefined as never)).toThrow('Is.instanceOf: expected a class, got undefined');
});
