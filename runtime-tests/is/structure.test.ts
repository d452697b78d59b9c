import fc from 'fast-check';
import * as Is from 'motley-ts/is';
import { expect, test } from 'vitest';

test('arrayOf takes an array of passing elements, an empty one, and nothing that is only like an array', () => {
  const values = [['a'], [], ['a', 1], Array.from({ length: 1 }), 'a', { 0: 'a', length: 1 }, new Set(['a']), null];
  expect(values.filter(Is.arrayOf(Is.string))).toStrictEqual([['a'], []]);
});

test('a hole counts as undefined', () => {
  const holes: unknown[] = [];
  holes.length = 1;
  const guards = [Is.arrayOf(Is.string), Is.tuple([Is.string]), Is.arrayOf(Is.undefined), Is.tuple([Is.undefined])];
  expect(guards.map((guard) => guard(holes))).toStrictEqual([false, false, true, true]);
});

test('tuple needs the exact length, even where undefined would pass', () => {
  const values = [['a', 1], ['a'], ['a', 1, 2], [1, 1], 'ab'];
  expect(values.filter(Is.tuple([Is.string, Is.unknown]))).toStrictEqual([['a', 1]]);
});

test('shape needs each key, even where undefined would pass, and allows others', () => {
  const values = [{ a: undefined }, { a: 1, b: 2 }, { b: 2 }, null, undefined];
  expect(values.filter(Is.shape({ a: Is.unknown }))).toStrictEqual([{ a: undefined }, { a: 1, b: 2 }]);
});

test('shape reads getters, arrays and functions, and takes no primitive', () => {
  expect(Is.shape({ size: Is.number })(new Set())).toBe(true);
  expect([[], () => 1, 'text'].map(Is.shape({ length: Is.number }))).toStrictEqual([true, true, false]);
});

test('symbols and __proto__ are keys of a shape like any other', () => {
  const tag = Symbol('tag');
  const guard = Is.shape({ [tag]: Is.number, ['__proto__']: Is.number });
  const values = [{ [tag]: 1, ['__proto__']: 1 }, { [tag]: 1 }, { ['__proto__']: 1 }];
  expect(values.map(guard)).toStrictEqual([true, false, false]);
});

test('a part gets the value alone', () => {
  const alone = (value: unknown, ...more: unknown[]): value is unknown => more.length === 0;
  expect([Is.arrayOf(alone), Is.tuple([alone]), Is.shape({ 0: alone })].map((guard) => guard([1]))).not.toContain(
    false,
  );
});

test('what is not a guard is refused at once, with its place', () => {
  expect(() => Is.arrayOf('a' as never)).toThrow('Is.arrayOf: expected a function (the guard), got string');
  expect(() => Is.tuple(Is.string as never)).toThrow('Is.tuple: expected an array (the guards), got function');
  expect(() => Is.tuple([Is.string, 1] as never)).toThrow('Is.tuple: expected a function (position 1), got number');
  expect(() => Is.shape([] as never)).toThrow('Is.shape: expected a plain record (the guards), got array');
  expect(() => Is.shape({ a: {} } as never)).toThrow("Is.shape: expected a function (key 'a'), got object");
});

test('a whole passes exactly when its parts do', () => {
  const part = fc.oneof(fc.string(), fc.anything({ maxDepth: 1 }));
  fc.assert(
    fc.property(part, part, (a, b) => {
      const both = Is.string(a) && Is.string(b);
      expect(Is.arrayOf(Is.string)([a, b])).toBe(both);
      expect(Is.tuple([Is.string, Is.string])([a, b])).toBe(both);
      expect(Is.shape({ a: Is.string, b: Is.string })({ a, b })).toBe(both);
    }),
  );
});
