import * as V from 'motley-ts/validated';
import { describe, expect, test } from 'vitest';

const { valid, invalid } = V;
const million = 1_000_000;
const sum = { empty: 0, combine: (a: number, b: number) => a + b };

describe('sequence', () => {
  test('keeps the shape, and flattens neither values nor errors', () => {
    expect(V.sequence([])).toStrictEqual(valid([]));
    expect(V.sequence({})).toStrictEqual(valid({}));
    expect(V.sequence([valid(['a', 'b']), valid([])])).toStrictEqual(valid([['a', 'b'], []]));
    expect(V.sequence([invalid(['a', 'b']), valid(1), invalid([], ['c'])])).toStrictEqual(
      invalid(['a', 'b'], [], ['c']),
    );
  });

  test('leaves its input alone', () => {
    const first = Object.freeze({ ok: false, errors: Object.freeze(['a'] as const) } as const);
    expect(V.sequence(Object.freeze([first, first]))).toEqual(invalid('a', 'a'));
  });

  test('treats every own key as data', () => {
    const symbol = Symbol();
    const record = V.getOrThrow(
      V.sequence({ ['__proto__']: valid({ x: 1 }), length: valid(2), [symbol]: valid(undefined) }),
    );
    expect(Reflect.ownKeys(record)).toEqual(['__proto__', 'length', symbol]);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
    expect(V.sequence(Object.create({ inherited: invalid('no') }) as {})).toEqual(valid({}));
  });

  test.each<[unknown, string]>([
    [[invalid('a'), 1], 'the element at position 1 is not a Validated (got number)'],
    [Array(1), 'the element at position 0 is not a Validated (got undefined)'],
    [{ a: null }, "the element at key 'a' is not a Validated (got null)"],
    [new Set([invalid('a')]), 'the argument is not an array or record'],
    [Promise.resolve([]), 'the argument is not an array or record'],
    [undefined, 'the argument is not an array or record (got undefined)'],
  ])('refuses %j', (items, message) => {
    expect(() => V.sequence(items as [])).toThrow(`Validated.sequence: ${message}`);
  });
});

test('mapN spreads the values, or gives every error', () => {
  expect(V.mapN([valid('ab'), valid(2)], (text, times) => text.repeat(times))).toEqual(valid('abab'));
  expect(V.mapN([invalid('a'), valid(1), invalid('b')], () => expect.unreachable())).toEqual(invalid('a', 'b'));
  expect(
    V.mapN(
      Array.from({ length: 10_000 }, (_, n) => valid(n)),
      Math.max,
    ),
  ).toEqual(valid(9999));
  expect(() =>
    V.mapN(
      Array.from({ length: 10_001 }, () => valid(1)),
      Math.max,
    ),
  ).toThrow('use sequence and map');
  expect(() => V.mapN([valid(1), 2] as unknown as [], () => 0)).toThrow('Validated.mapN: the element at position 1');
  expect(() => V.mapN({} as [], () => 0)).toThrow('Validated.mapN: expected an array');
});

test('sequenceByKey keeps the errors and the values of each field', () => {
  expect(V.sequenceByKey({ a: valid(1) })).toStrictEqual(valid({ a: 1 }));
  expect(V.sequenceByKey({ ['__proto__']: invalid('x', 'y'), b: valid(1), c: invalid(3) })).toEqual({
    ok: false,
    errors: ['x', 'y', 3],
    errorsByKey: { ['__proto__']: ['x', 'y'], c: [3] },
    partial: { b: 1 },
  });
  expect(() => V.sequenceByKey({ a: 1 } as {})).toThrow("Validated.sequenceByKey: the element at key 'a'");
  expect(() => V.sequenceByKey([] as {})).toThrow('Validated.sequenceByKey: the argument is an array');
});

test('separate takes any iterable', () => {
  expect(V.separate(new Set([valid([1]), invalid('a', 'b'), valid([2])]))).toEqual({
    values: [[1], [2]],
    errors: ['a', 'b'],
  });
  expect(() => V.separate([valid(1), 2] as never)).toThrow('Validated.separate: the element at position 1');
  expect(() => V.separate({} as never)).toThrow('Validated.separate: expected an iterable');
});

test('combine', () => {
  expect(V.combine([], sum)).toEqual(valid(0));
  expect(V.combine([invalid('a'), valid(1), invalid('b')], sum)).toEqual(invalid('a', 'b'));
  expect(() => V.combine([], {} as never)).toThrow('Validated.combine: expected a function (monoid.combine)');
});

describe('a million items', () => {
  const ones = Array.from({ length: million }, () => valid(1));
  const failure = V.sequence(Array.from({ length: million }, (_, n) => invalid(n)));
  const errorCount = (v: V.Validated<unknown, unknown>): number => (v.ok ? 0 : v.errors.length);

  test('valid', () => {
    expect(V.getOrThrow(V.sequence(ones)).length).toBe(million);
    expect(V.separate(ones).values.length).toBe(million);
    expect(V.combine(ones, sum)).toEqual(valid(million));
  });

  test('errors in one failure', () => {
    const twice = [
      V.sequence([failure, failure]),
      V.sequenceByKey({ a: failure, b: failure }),
      V.findValid(failure, () => failure),
    ];
    expect(twice.map(errorCount)).toEqual([2 * million, 2 * million, 2 * million]);
    expect(V.separate([failure]).errors.length).toBe(million);
  });

  test('combine with a monoid that copies', () => {
    const concat = { empty: [] as number[], combine: (a: number[], b: number[]) => a.concat(b) };
    expect(
      V.getOrThrow(
        V.combine(
          ones.map(() => valid([1])),
          concat,
        ),
      ).length,
    ).toBe(million);
  });
});
