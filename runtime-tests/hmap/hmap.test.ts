import fc from 'fast-check';
import * as HMap from 'motley-ts/hmap';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import { expect, test } from 'vitest';

type Relation = [string, number] | [number, string] | [Date, undefined];
const map = HMap.of<Relation>(['1', 1], [1, 'one'], ['__proto__', 2]);
const length = Poly.on(Is.string, (s) => s.length);

test('keys keep their type, and objects compare by identity', () => {
  const day = new Date(0);
  const dated = HMap.set(map, day, undefined);
  expect([HMap.get(map, '1'), HMap.get(map, 1), HMap.get(map, '__proto__'), HMap.get(map, 'size')]).toStrictEqual([
    1,
    'one',
    2,
    undefined,
  ]);
  expect([HMap.has(dated, day), HMap.has(dated, new Date(0))]).toStrictEqual([true, false]);
});

test('any series of changes agrees with a Map, and leaves the earlier versions alone', () => {
  const change = fc.tuple(fc.constantFrom(0, -0, 1, Number.NaN), fc.option(fc.string()));
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      const model = new Map<number, string>();
      let current = HMap.empty<Relation>();
      const versions = changes.map(([key, value]) => {
        current = value === null ? HMap.remove(current, key) : HMap.set(current, key, value);
        if (value === null) model.delete(key);
        else model.set(key, value);
        return [current, [...model]] as const;
      });
      for (const [version, entries] of versions)
        expect([HMap.size(version), [...version]]).toStrictEqual([entries.length, entries]);
    }),
  );
});

test('filter, collect, mapValues and fold go in order, and pass no key', () => {
  expect(Array.from(HMap.filter(map, Is.number))).toStrictEqual([
    ['1', 1],
    ['__proto__', 2],
  ]);
  expect([...HMap.collect(map, length)]).toStrictEqual([[1, 3]]);
  expect([...HMap.mapValues(map, (...args: unknown[]) => args)]).toStrictEqual([
    ['1', [1]],
    [1, ['one']],
    ['__proto__', [2]],
  ]);
  expect(HMap.fold(map, '', (...args: unknown[]) => args.join())).toBe(',1,one,2');
});

test('plain JavaScript cannot change a map', () => {
  const inside = map as unknown as Map<unknown, unknown>;
  expect(() => inside.set('a', 1)).toThrow('HMap: the map is immutable');
  expect(() => inside.delete('1')).toThrow('HMap: the map is immutable');
  expect(() => inside.clear()).toThrow('HMap: the map is immutable');
  for (const pair of map) pair[1] = 0;
  expect(HMap.get(map, '1')).toBe(1);
});

test('a map survives structuredClone', () => {
  expect([...HMap.remove(structuredClone(map), 1)]).toStrictEqual([
    ['1', 1],
    ['__proto__', 2],
  ]);
});

const untyped = HMap as unknown as Record<keyof typeof HMap, (...args: unknown[]) => unknown>;

test.for(['get', 'has', 'size', 'set', 'remove', 'mapValues', 'filter', 'collect', 'fold'] as const)(
  '%s refuses what is not a map',
  (name) => {
    expect(() => untyped[name]({}, String, String)).toThrow(`HMap.${name}: expected an HMap (the map), got object`);
  },
);

test.for<[keyof typeof HMap, unknown[], string]>([
  ['of', [['a', 1], 'b'], 'expected an array (the pair at position 1), got string'],
  [
    'of',
    [
      [
        ['a', 1],
        ['b', 2],
        ['c', 3],
      ],
    ],
    'expected 2 elements (the pair at position 0), got 3',
  ],
  [
    'of',
    [
      ['a', 1],
      ['b', 2],
      ['a', 3],
    ],
    'repeated key (position 0 and position 2)',
  ],
  ['mapValues', [map, length], "no case covers key '1' (number)"],
  ['mapValues', [map, Poly.on(Is.number, String)], 'no case covers position 1 (string)'],
  ['fold', [map, 0, length], "no case covers key '1' (number, number)"],
  ['filter', [map], 'expected a function, got undefined'],
])('%s names the place and the cause (%#)', ([name, args, message]) => {
  expect(() => untyped[name](...args)).toThrow(`HMap.${name}: ${message}`);
});
