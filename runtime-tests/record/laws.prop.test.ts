import fc from 'fast-check';
import * as HRecord from 'motley-ts/record';
import { expect, test } from 'vitest';

const key = fc.constantFrom('a', 'b', 'c', '0', '__proto__', 'valueOf');
const recordOf = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<Record<string, T>> =>
  fc.array(fc.tuple(key, value)).map((entries) => Object.fromEntries(entries));
const record = recordOf(fc.nat(9));

test('fromEntries undoes entries, and zipWithKeys undoes toHList', () => {
  fc.assert(
    fc.property(record, (r) => {
      const keys = HRecord.keys(r);
      expect(HRecord.fromEntries(HRecord.entries(r))).toStrictEqual(r);
      expect(HRecord.zipWithKeys(HRecord.toHList(r, keys), keys)).toStrictEqual(r);
    }),
  );
});

test('get sees what set wrote, and nothing else changes', () => {
  fc.assert(
    fc.property(record, key, (r, k) => {
      const changed = HRecord.set(r, k, 'new');
      expect(HRecord.get(changed, k)).toBe('new');
      expect(HRecord.omit(changed, [k])).toStrictEqual(HRecord.omit(r, [k]));
    }),
  );
});

test('the two parts of sculpt share no key and merge to the whole', () => {
  fc.assert(
    fc.property(record, fc.array(key), (r, keys) => {
      const [picked, rest] = HRecord.sculpt(r, keys);
      expect(HRecord.mergeWith(picked, rest, () => 'shared')).toStrictEqual(r);
    }),
  );
});

test('merge is associative, and is mergeWith of the right value', () => {
  fc.assert(
    fc.property(record, record, record, (a, b, c) => {
      expect(HRecord.merge(HRecord.merge(a, b), c)).toStrictEqual(HRecord.merge(a, HRecord.merge(b, c)));
      expect(HRecord.mergeWith(a, b, (_, right) => right)).toStrictEqual(HRecord.merge(a, b));
    }),
  );
});

test('deepMerge is merge at each level', () => {
  fc.assert(
    fc.property(recordOf(record), recordOf(record), (a, b) => {
      expect(HRecord.deepMerge(a, b)).toStrictEqual(HRecord.mergeWith(a, b, (x, y) => ({ ...x, ...y })));
    }),
  );
});

test('mapValues composes, and a swap of keys undoes itself', () => {
  fc.assert(
    fc.property(record, (r) => {
      expect(
        HRecord.mapValues(
          HRecord.mapValues(r, (n) => n + 1),
          String,
        ),
      ).toStrictEqual(HRecord.mapValues(r, (n) => String(n + 1)));
      expect(HRecord.rename(HRecord.rename(r, { a: 'b', b: 'a' }), { a: 'b', b: 'a' })).toStrictEqual(r);
    }),
  );
});

test('mergeAll is merge from left to right', () => {
  fc.assert(
    fc.property(fc.array(record), (layers) => {
      const stepwise = layers.reduce((below, layer) => HRecord.merge(below, layer), {});
      expect(Object.entries(HRecord.mergeAll(layers))).toStrictEqual(Object.entries(stepwise));
    }),
  );
});
