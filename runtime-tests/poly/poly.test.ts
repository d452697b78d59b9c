import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import { expect, test } from 'vitest';

const size = Poly.on(Is.number, (n) => n > 0).on(Is.string, (s) => s.length);
const loosely = (f: unknown) => f as (...args: unknown[]) => unknown;

test('the first matching case wins', () => {
  const pick = Poly.on(Is.literal('a'), () => 'literal')
    .on(Is.string, () => 'string')
    .otherwise(() => 'other');
  expect([pick('a'), pick('b'), pick(1)]).toEqual(['literal', 'string', 'other']);
});

test('adding a case leaves the original as it was', () => {
  const wider = size.on(Is.null, () => 0);
  expect(wider(null)).toBe(0);
  expect(() => loosely(size)(null)).toThrow(new TypeError('Poly: no case covers the arguments (null)'));
  expect(Object.isFrozen(size)).toBe(true);
});

test('a case needs as many arguments as it has guards, and sees no others', () => {
  const seen = Poly.on([Is.number, Is.unknown], (...args: unknown[]) => args).otherwise((...args: unknown[]) => ({
    args,
  }));
  expect(seen(1, 'a', 'surplus')).toEqual([1, 'a']);
  expect(seen(1)).toEqual({ args: [1] });
  expect(seen('a', 2, 3)).toEqual({ args: ['a', 2, 3] });
});

test('an exception from a handler propagates', () => {
  const failure = new Error('mine');
  const failing = Poly.on(Is.unknown, () => {
    throw failure;
  });
  expect(() => failing(1)).toThrow(failure);
});

test('andThen and compose chain in opposite orders', () => {
  const double = (n: number) => n * 2;
  const next = (n: number) => n + 1;
  expect(Poly.andThen(double, next)(5)).toBe(11);
  expect(Poly.compose(double, next)(5)).toBe(12);
  expect(() => loosely(Poly.andThen(size, size))(1)).toThrow('Poly: no case covers the arguments (boolean)');
  expect(() => loosely(Poly.andThen(size, double))([])).toThrow('Poly: no case covers the arguments (array)');
});

test('typed calls its implementation', () => {
  interface Pair extends Poly.Fn {
    result: [this['arg'], this['second']];
  }
  expect(Poly.typed<Pair>((a, b) => [a, b])(1, 'a')).toEqual([1, 'a']);
});

test.each([
  [() => loosely(Poly.on)('string', size), 'Poly.on: expected a guard at position 0, got string'],
  [() => loosely(Poly.on)([Is.string, null], size), 'Poly.on: expected a guard at position 1, got null'],
  [() => loosely(Poly.on)([], size), 'Poly.on: the list of guards is empty'],
  [() => loosely(Poly.on)(Is.string), 'Poly.on: expected a function, got undefined'],
  [() => size.otherwise(0 as never), 'Poly.otherwise: expected a function, got number'],
  [() => loosely(Poly.typed)({}), 'Poly.typed: expected a function, got object'],
  [() => loosely(Poly.compose)(size), 'Poly.compose: expected a function, got undefined'],
])('refuses bad arguments: %#', (misuse, message) => {
  expect(misuse).toThrow(new TypeError(message));
});
