import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import * as HMap from 'motley-ts/hmap';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import { expect, test } from 'vitest';

const retries = HMap.key<number>('retries');
const plain = HMap.of<[string, string]>(['retries', 'many']);
const map = HMap.set(plain, retries, 3);

test('a key equals neither its name nor another key of that name', () => {
  expect([HMap.get(map, retries), HMap.get(map, 'retries')]).toStrictEqual([3, 'many']);
  expect(HMap.has(map, HMap.key<number>('retries'))).toBe(false);
  expect(HMap.has(plain, retries)).toBe(false);
  expect(retries.name).toBe('retries');
});

test('the functions over all values neither see its entry nor lose it', () => {
  const length = Poly.on(Is.string, (text) => text.length);
  const results: HMap.HMap<[string, unknown]>[] = [
    HMap.mapValues(map, length),
    HMap.collect(map, length),
    HMap.filter(map, () => false),
  ];
  expect(results.map((result) => HMap.get(result, retries))).toStrictEqual([3, 3, 3]);
  expect(HMap.fold(map, '', (all, text) => all + text)).toBe('many');
  expect([...map]).toStrictEqual([['retries', 'many']]);
});

test('maps that differ under a typed key are not equal to Node', () => {
  expect(isDeepStrictEqual(map, HMap.set(map, retries, 4))).toBe(false);
  expect(isDeepStrictEqual(HMap.remove(map, retries), plain)).toBe(true);
});

test('the name must be a string', () => {
  expect(() => HMap.key(undefined as never)).toThrow('HMap.key: expected a string (the name), got undefined');
});

test('with keys of both kinds, set and remove do what they do to a Map', () => {
  const keys = [retries, HMap.key<number>('other'), 'a', 'b'] as const;
  const steps = fc.array(fc.tuple(fc.constantFrom(...keys), fc.option(fc.nat())));
  fc.assert(
    fc.property(steps, (changes) => {
      const model = new Map<unknown, number>();
      let actual = HMap.empty<[string, number]>();
      for (const [key, value] of changes) {
        actual = value === null ? HMap.remove(actual, key) : HMap.set(actual, key, value);
        if (value === null) model.delete(key);
        else model.set(key, value);
      }
      expect(keys.map((key) => [HMap.has(actual, key), HMap.get(actual, key)])).toStrictEqual(
        keys.map((key) => [model.has(key), model.get(key)]),
      );
      expect(HMap.size(actual)).toBe(model.size);
    }),
  );
});
