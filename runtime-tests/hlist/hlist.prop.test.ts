import fc from 'fast-check';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import { expect, test } from 'vitest';

const element = fc.oneof(fc.integer(), fc.string(), fc.constant(null));
const list = fc.array(element);
const count = fc.nat(12);

test('the parts of a cut add up to the whole', () => {
  fc.assert(
    fc.property(list, count, (xs, n) => {
      expect(HList.concat(...HList.splitAt(xs, n))).toEqual(xs);
      expect(HList.splitWhere(xs, Is.string).flat()).toEqual(xs);
      expect(HList.flatten(HList.group(xs, n + 1))).toEqual(xs);
    }),
  );
});

test('each reordering has its inverse', () => {
  fc.assert(
    fc.property(list, count, (xs, n) => {
      expect(HList.reverse(HList.reverse(xs))).toEqual(xs);
      expect(HList.rotateRight(HList.rotateLeft(xs, n), n)).toEqual(xs);
      expect(HList.unzip(HList.zip(xs, xs.map(String)))).toEqual([xs, xs.map(String)]);
      expect(HList.removeAt(HList.insertAt(xs, n % (xs.length + 1), 'x'), n % (xs.length + 1))).toEqual(xs);
    }),
  );
});

test('folds agree with those of Array, and a scan ends in its fold', () => {
  const step = (text: string, x: unknown) => `(${text} ${String(x)})`;
  fc.assert(
    fc.property(list, (xs) => {
      expect(HList.foldLeft(xs, '', step)).toBe(xs.reduce<string>(step, ''));
      expect(HList.foldRight(xs, '', step)).toBe(xs.reduceRight<string>(step, ''));
      expect(HList.scanLeft(xs, '', step).at(-1)).toBe(HList.foldLeft(xs, '', step));
      expect(HList.scanRight(xs, '', step)[0]).toBe(HList.foldRight(xs, '', step));
    }),
  );
});

test('intersect and diff divide a tuple between them', () => {
  const guards = [Is.number, Is.string, Is.number] as const;
  fc.assert(
    fc.property(list, (xs) => {
      const both = [...HList.intersect(xs, guards), ...HList.diff(xs, guards)];
      expect(both.map((x) => JSON.stringify(x)).sort()).toEqual(xs.map((x) => JSON.stringify(x)).sort());
    }),
  );
});

test('permutations and combinations are complete and distinct', () => {
  const factorial = (n: number): number => (n === 0 ? 1 : n * factorial(n - 1));
  fc.assert(
    fc.property(fc.nat(6), fc.nat(7), (n, k) => {
      const xs = Array.from({ length: n }, (_, index) => index);
      const choices = HList.combinations(xs, k);
      expect(new Set(HList.permutations(xs).map(String)).size).toBe(factorial(n));
      expect(choices).toHaveLength(k > n ? 0 : factorial(n) / factorial(k) / factorial(n - k));
      expect(new Set(choices.map((choice) => String([...new Set(choice)].sort((a, b) => a - b)))).size).toBe(
        choices.length,
      );
    }),
  );
});

test('searches and flattenDeep agree with Array', () => {
  const nested = fc.letrec<{ tree: unknown[] }>((tie) => ({
    tree: fc.array(fc.oneof({ maxDepth: 4 }, element, tie('tree')), { maxLength: 3 }),
  })).tree;
  fc.assert(
    fc.property(fc.array(fc.nat(5)), count, nested, (xs, n, tree) => {
      expect(HList.indexOf(xs, n)).toBe(xs.indexOf(n));
      expect(HList.includes(xs, n)).toBe(HList.indexOf(xs, n) !== -1);
      expect(HList.flattenDeep(tree)).toEqual(tree.flat(Infinity));
    }),
  );
});

test('windows that do not overlap are the full groups, and ranges join end to end', () => {
  fc.assert(
    fc.property(list, count, count, (xs, n, m) => {
      const size = n + 1;
      expect(HList.windows(xs, size, size)).toEqual(HList.group(xs, size).filter((group) => group.length === size));
      expect(HList.windows(xs, size)).toHaveLength(Math.max(0, xs.length - n));
      expect(HList.concat(HList.range(-n, 0), HList.range(0, m))).toEqual(HList.range(-n, m));
      expect(HList.range(n, m)).toHaveLength(Math.max(0, m - n));
    }),
  );
});
