import { HList, HRecord, Is, Poly, Validated } from 'motley-ts';
import { expect, test } from 'vitest';

const token = Symbol('token');

test('mapWithIndex passes the element and its position, and nothing more', () => {
  expect(HList.mapWithIndex(['a', true], (...args: unknown[]) => args)).toEqual([
    ['a', 0],
    [true, 1],
  ]);
});

test('mapWithKey passes each own key, with a number as a string', () => {
  const record = { a: 1, 2: 'b', [token]: 3, ['__proto__']: 4 };
  const result = HRecord.mapWithKey(record, (value, key) => [key, value]);
  expect(Reflect.ownKeys(result).map((key) => Reflect.get(result, key))).toEqual([
    ['2', 'b'],
    ['a', 1],
    ['__proto__', 4],
    [token, 3],
  ]);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test('traverseWithKey keeps the shape, or gives every error in order', () => {
  const given = <K>(text: string, key: K) => (text ? Validated.valid(text.length) : Validated.invalid(key));
  expect(Validated.traverseWithKey({ a: 'x', b: 'yz' }, given)).toEqual(Validated.valid({ a: 1, b: 2 }));
  expect(Validated.traverseWithKey({ a: '', b: 'x', c: '' }, given)).toEqual(Validated.invalid('a', 'c'));
  expect(Validated.traverseWithKey(['', 'x', ''], given)).toEqual(Validated.invalid(0, 2));
});

test('each names the place that no case covers', () => {
  const text = Poly.on([Is.string, Is.unknown], (s) => Validated.valid(s)) as never;
  expect(() => HList.mapWithIndex(['a', 1], text)).toThrow(
    'HList.mapWithIndex: no case covers position 1 (number, number)',
  );
  expect(() => HRecord.mapWithKey({ a: 1 }, text)).toThrow(
    "HRecord.mapWithKey: no case covers key 'a' (number, string)",
  );
  expect(() => Validated.traverseWithKey({ a: 1 }, text)).toThrow(
    "Validated.traverseWithKey: no case covers key 'a' (number, string)",
  );
});
