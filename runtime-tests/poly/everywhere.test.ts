import fc from 'fast-check';
import { caseClass } from 'motley-ts/case-class';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import { describe, expect, test } from 'vitest';

const increment = Poly.on(Is.number, (n) => n + 1);
const numbers = Poly.on(Is.number, (n) => n);

class Point extends caseClass<{ x: number; tags: string[] }>()('x', 'tags') {}

describe('everywhere', () => {
  test('rewrites arrays, records, sets, the values of maps and case classes, and leaves its input alone', () => {
    const key = Symbol('key');
    const make = (n: number) => ({
      list: [n, 'a'],
      [key]: n,
      set: new Set([n]),
      map: new Map([[0, n]]),
      point: new Point(n, []),
    });
    const tree = make(1);
    expect(Poly.everywhere(tree, increment)).toStrictEqual(make(2));
    expect(tree).toStrictEqual(make(1));
  });

  test('works from the leaves up, and does not look inside a replacement', () => {
    const sum = Poly.on(Is.array, (items) => items.reduce((total: number, item) => total + Number(item), 0));
    expect(Poly.everywhere([1, [2, [3, 4]]], sum)).toBe(10);
    expect(
      Poly.everywhere(
        [1],
        Poly.on(Is.number, (n) => [n]),
      ),
    ).toEqual([[1]]);
  });

  test('shares what does not change', () => {
    const tree = { n: 1, point: new Point(1, ['a']), rest: { words: ['b'], nothing: Number.NaN } };
    const result = Poly.everywhere(tree, increment);
    expect(result.rest).toBe(tree.rest);
    expect(result.point.tags).toBe(tree.point.tags);
  });

  test('takes any other object with a method for a leaf', () => {
    class Counts extends Map<string, number> {}
    const leaves = [
      new Date(1),
      new Uint8Array([1]),
      new Counts([['a', 1]]),
      { n: 1, f() {} },
      Object.assign(new Error('a'), { code: 1 }),
    ];
    expect(Poly.everywhere(leaves, increment)).toBe(leaves);
  });

  test('keeps keys as data, and a missing prototype', () => {
    const result = Poly.everywhere(JSON.parse('{"__proto__":1,"constructor":2}') as object, increment);
    expect(Object.entries(result)).toEqual([
      ['__proto__', 2],
      ['constructor', 3],
    ]);
    const bare = Object.assign(Object.create(null) as object, { n: 1 });
    expect(Object.getPrototypeOf(Poly.everywhere(bare, increment))).toBeNull();
  });

  test('rebuilds a case class through its constructor', () => {
    class Digit extends caseClass<{ value: number }>()('value') {
      constructor(value: number) {
        if (value > 9) throw new RangeError('not a digit');
        super(value);
      }
    }
    expect(() => Poly.everywhere([new Digit(9)], increment)).toThrow('not a digit');
  });

  test('agrees with a reviver on JSON', () => {
    fc.assert(
      fc.property(fc.json(), (json) => {
        const expected: unknown = JSON.parse(json, (_, node: unknown) => (typeof node === 'number' ? node + 1 : node));
        expect(Poly.everywhere(JSON.parse(json) as unknown, increment)).toEqual(expected);
      }),
    );
  });
});

describe('everything', () => {
  test('lists the results for the covered nodes, parents first', () => {
    const sizes = Poly.on(Is.array, (items) => `${items.length} items`).on(Is.number, (n) => n);
    const tree = [1, { point: new Point(2, ['a']) }, new Map([[0, new Set([3])]])];
    expect(Poly.everything(tree, sizes)).toEqual(['3 items', 1, 2, '1 items', 3]);
    expect(Poly.everything('a', numbers)).toEqual([]);
  });

  test('passes an ordinary function every node and nothing else', () => {
    expect(Poly.everything([undefined], (...args: unknown[]) => args)).toEqual([[[undefined]], [undefined]]);
  });
});

describe.each([
  ['Poly.everywhere', (tree: unknown, f = numbers): unknown => Poly.everywhere(tree, f)],
  ['Poly.everything', (tree: unknown, f = numbers): unknown => Poly.everything(tree, f)],
])('%s', (name, visit) => {
  test('names the place of a cycle', () => {
    const tree = { children: [1] as unknown[] };
    tree.children.push({ parent: tree });
    expect(() => visit(tree)).toThrow(
      new TypeError(`${name}: the value contains itself (path 'children', 1, 'parent')`),
    );
  });

  test('does not take a shared part for a cycle', () => {
    const shared = [1];
    expect([visit([shared, shared])].flat(2)).toEqual([1, 1]);
  });

  test('refuses an instance whose type looks like a record', () => {
    class Size {
      width = 1;
    }
    expect(() => visit({ size: new Size() })).toThrow(
      `${name}: cannot look inside an instance that has no methods; use a plain object or a case class (path 'size')`,
    );
  });

  test('refuses what is no function', () => {
    expect(() => visit([], null as never)).toThrow(`${name}: expected a function, got null`);
  });
});

test('an array of a subclass becomes a plain one, unless nothing in it changes', () => {
  class Stack extends Array<number | string> {
    top(): number | string | undefined {
      return this.at(-1);
    }
  }
  expect(Poly.everywhere(new Stack(1, 'a'), increment)).toStrictEqual([2, 'a']);
  const words = new Stack('a', 'b');
  expect(Poly.everywhere(words, increment)).toBe(words);
});

test('neither depth nor width overflows the stack', () => {
  let deep: unknown = 1;
  for (let level = 0; level < 100_000; level++) deep = [deep];
  expect(Poly.everything(Poly.everywhere(deep, increment), numbers)).toEqual([2]);
  const wide = Array.from({ length: 1_000_000 }, () => 1);
  expect(Poly.everything(Poly.everywhere(wide, increment), numbers).lastIndexOf(2)).toBe(999_999);
});
