import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import { describe, expect, test, vi } from 'vitest';

const tag = Symbol('tag');
const sparse: { a: number; b?: number } = { a: 1 };

describe('reading', () => {
  test('get and toHList give undefined for an absent field', () => {
    expect(HRecord.get(sparse, 'b')).toBeUndefined();
    expect(HRecord.toHList(sparse, ['b', 'a', 'a'])).toStrictEqual([undefined, 1, 1]);
  });

  test('keys, values and entries agree on the order, and skip what is not enumerable', () => {
    const record = Object.defineProperty({ [tag]: 's', b: 'b', 1: 'one' }, 'hidden', { value: 0 });
    expect(HRecord.keys(record)).toStrictEqual(['1', 'b', tag]);
    expect(HRecord.values(record)).toStrictEqual(['one', 'b', 's']);
    expect(HRecord.entries(record)).toStrictEqual([
      ['1', 'one'],
      ['b', 'b'],
      [tag, 's'],
    ]);
  });
});

describe('choosing fields', () => {
  test('pick follows the order of its list, and an absent field stays absent', () => {
    expect(Object.keys(HRecord.pick({ a: 1, b: 2, c: 3 }, ['c', 'a']))).toStrictEqual(['c', 'a']);
    expect(HRecord.pick(sparse, ['b'])).toStrictEqual({});
    expect(HRecord.pick({ a: undefined }, ['a'])).toStrictEqual({ a: undefined });
  });

  test('a number key may be spelled either way', () => {
    expect(HRecord.sculpt({ 1: 'a', 2: 'b', 3: 'c' }, [1, '2'])).toStrictEqual([{ 1: 'a', 2: 'b' }, { 3: 'c' }]);
  });

  test('filter and collect keep the order and the symbols', () => {
    const record = { z: 'z', n: 1, a: 'aa', [tag]: 'sss' };
    expect(HRecord.entries(HRecord.filter(record, Is.string))).toStrictEqual([
      ['z', 'z'],
      ['a', 'aa'],
      [tag, 'sss'],
    ]);
    expect(
      HRecord.collect(
        record,
        Poly.on(Is.string, (s) => s.length),
      ),
    ).toStrictEqual({ z: 1, a: 2, [tag]: 3 });
  });

  test('collect keeps a result that is undefined', () => {
    expect(
      HRecord.collect(
        { a: 'x' },
        Poly.on(Is.string, () => undefined),
      ),
    ).toStrictEqual({ a: undefined });
  });
});

describe('changing fields', () => {
  test('set, update and rename leave a field in its place', () => {
    const record = { a: 1, b: 2 };
    expect(Object.entries(HRecord.set(record, 'a', 0))).toStrictEqual([
      ['a', 0],
      ['b', 2],
    ]);
    expect(Object.entries(HRecord.update(record, 'a', String))).toStrictEqual([
      ['a', '1'],
      ['b', 2],
    ]);
    expect(Object.entries(HRecord.rename(record, { a: 'b', b: 'a' }))).toStrictEqual([
      ['b', 1],
      ['a', 2],
    ]);
  });

  test('no function is called for an absent field', () => {
    const f = vi.fn(() => 0);
    expect(HRecord.update(sparse, 'b', f)).toStrictEqual({ a: 1 });
    expect(HRecord.evolve(sparse, { b: f })).toStrictEqual({ a: 1 });
    expect(HRecord.transmogrify(sparse, { b: f })).toStrictEqual({});
    expect(f).not.toHaveBeenCalled();
  });

  test('a function gets no key and no index', () => {
    const calls: unknown[][] = [];
    const spy = (...args: unknown[]): string => String(calls.push(args));
    HRecord.mapValues({ a: 'value' }, spy);
    HRecord.filter({ a: 'value' }, spy);
    HRecord.collect({ a: 'value' }, spy);
    HRecord.mapKeys({ 1: 'value' }, spy);
    HRecord.fold({ a: 'value' }, 'initial', spy);
    HRecord.mergeWith({ a: 'left' }, { a: 'right' }, spy);
    expect(calls).toStrictEqual([['value'], ['value'], ['value'], ['1'], ['initial', 'value'], ['left', 'right']]);
  });

  test('fold goes in the order of the keys', () => {
    expect(HRecord.fold({ b: 'b', a: 'a', 0: 'zero' }, '', (text, value) => `${text} ${value}`)).toBe(' zero b a');
  });

  test('evolve shares what it does not touch, and passes over null', () => {
    const order: { kept: object; size: { width: string }; buyer: { id: number } | null } = {
      kept: {},
      size: { width: '2' },
      buyer: null,
    };
    const evolved = HRecord.evolve(order, { size: { width: Number }, buyer: { id: String } });
    expect(evolved).toStrictEqual({ kept: {}, size: { width: 2 }, buyer: null });
    expect(evolved.kept).toBe(order.kept);
  });

  test('transmogrify drops what the shape does not name, through arrays at any depth', () => {
    const source = { secret: 1, grid: [[{ x: 1, secret: 2 }], [null]], at: new Date(0) };
    const shaped = HRecord.transmogrify(source, { at: (date) => date.getTime(), grid: { x: true } });
    expect(JSON.stringify(shaped)).toBe('{"at":0,"grid":[[{"x":1}],[null]]}');
  });
});

describe('colliding keys', () => {
  test('the resolver is called once for a key, with all of its values in order', () => {
    const resolve = vi.fn((values: unknown[], key: string) => `${key}:${values.join('')}`);
    expect(HRecord.zipWithKeys([1, 2, 3, 4], ['a', 'b', 'a', 'a'], resolve)).toStrictEqual({ a: 'a:134', b: 2 });
    expect(resolve).toHaveBeenCalledOnce();
  });

  test('every operation that chooses keys takes one', () => {
    expect(HRecord.rename({ a: 1, b: 2 }, { a: 'b' }, (values) => values)).toStrictEqual({ b: [1, 2] });
    expect(
      HRecord.mapKeys(
        { a: 1, b: 2 },
        () => 0,
        (values) => values,
      ),
    ).toStrictEqual({ 0: [1, 2] });
    expect(
      HRecord.fromEntries(
        [
          [1, 'a'],
          ['1', 'b'],
        ],
        (values) => values,
      ),
    ).toStrictEqual({ 1: ['a', 'b'] });
  });

  test('an absent field collides with nothing', () => {
    expect(HRecord.rename(sparse, { b: 'a' }, () => 'resolved')).toStrictEqual({ a: 1 });
  });
});

test('more fields than a call can have arguments need no stack', () => {
  const size = 200_000;
  const keys = Array.from({ length: size }, (_, index) => index);
  const record = HRecord.zipWithKeys(keys, keys);
  expect(HRecord.fold(HRecord.omit(record, keys.slice(1)), 0, (count) => count + 1)).toBe(1);
  expect(
    HRecord.mapKeys(
      record,
      () => 'all',
      (values) => values.length,
    ),
  ).toStrictEqual({ all: size });
});
