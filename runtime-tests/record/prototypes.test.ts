import { runInNewContext } from 'node:vm';
import * as HRecord from 'motley-ts/record';
import { describe, expect, test } from 'vitest';

type Data = Record<string, { polluted: boolean }>;
const same = <T>(value: T): T => value;
const field = { polluted: true };

describe.for(['__proto__', 'constructor', 'valueOf'])('%s is an ordinary key', (key) => {
  const record = JSON.parse(`{ "${key}": { "polluted": true } }`) as Data;
  const empty: Data = {};

  test.for(
    Object.entries({
      set: () => HRecord.set(empty, key, field),
      update: () => HRecord.update(record, key, same),
      pick: () => HRecord.pick(record, [key]),
      omit: () => HRecord.omit(record, ['other']),
      rename: () => HRecord.rename({ a: field }, { a: key }),
      merge: () => HRecord.merge(empty, record),
      deepMerge: () => HRecord.deepMerge(empty, record),
      'deepMerge of both': () => HRecord.deepMerge(record, record),
      mergeWith: () => HRecord.mergeWith(empty, record, () => null),
      evolve: () => HRecord.evolve(record, { [key]: same }),
      fromEntries: () => HRecord.fromEntries([[key, field]]),
      zipWithKeys: () => HRecord.zipWithKeys([field], [key]),
      mapValues: () => HRecord.mapValues(record, same),
      mapKeys: () => HRecord.mapKeys({ a: field }, () => key),
      filter: () => HRecord.filter(record, Boolean),
      collect: () => HRecord.collect(record, same),
      transmogrify: () =>
        HRecord.transmogrify(record, { [key as 'one']: { polluted: true } } as { one: { polluted: true } }),
    }),
  )('in %s', ([, make]) => {
    const result: object = make();
    expect(Object.entries(result)).toStrictEqual([[key, field]]);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect('polluted' in {}).toBe(false);
  });

  test('and is absent unless it is own', () => {
    expect(HRecord.get(record, key)).toStrictEqual(field);
    expect(HRecord.get(empty, key)).toBeUndefined();
    expect(Object.keys(HRecord.pick(empty, [key]))).toStrictEqual([]);
    expect(Object.keys(HRecord.update(empty, key, same))).toStrictEqual([]);
    expect(Object.keys(HRecord.rename(record, {}))).toStrictEqual([key]);
  });
});

describe('instances', () => {
  class Square {
    side = 2;
    get area(): number {
      return this.side ** 2;
    }
  }
  class Tile extends Square {}

  test('their own fields can be read by name', () => {
    expect(HRecord.get(new Tile(), 'side')).toBe(2);
    expect(HRecord.pick(new Tile(), ['side'])).toStrictEqual({ side: 2 });
    expect(HRecord.transmogrify(new Tile(), { side: true })).toStrictEqual({ side: 2 });
  });

  test('an inherited member, which the type lists, is neither read nor lost', () => {
    const message = "'area' is inherited, not a field (the record); pass { ...instance }";
    expect(() => HRecord.get(new Tile(), 'area')).toThrow(`HRecord.get: ${message}`);
    expect(() => HRecord.pick(new Tile(), ['area'])).toThrow(`HRecord.pick: ${message}`);
    expect(() => HRecord.set(new Tile(), 'side', 3)).toThrow(`HRecord.set: ${message}`);
    expect(() => HRecord.keys(new Tile())).toThrow(`HRecord.keys: ${message}`);
  });

  test('an object that inherits nothing of its own is a record', () => {
    class Point {
      x = 1;
    }
    const bare = Object.assign(Object.create(null) as object, { x: 1 });
    for (const record of [new Point(), bare, runInNewContext('({ x: 1 })') as Point]) {
      expect(HRecord.set(record, 'y', 2)).toStrictEqual({ x: 1, y: 2 });
    }
    expect(HRecord.keys(process.env)).toStrictEqual(Object.keys(process.env));
  });
});
