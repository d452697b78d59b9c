import { caseClass } from 'motley-ts/case-class';
import * as Derive from 'motley-ts/derive';
import * as Is from 'motley-ts/is';
import * as Iso from 'motley-ts/iso';
import { describe, expect, test } from 'vitest';

const { equality: eq, ordering: ord, show, monoid } = Derive;

class Point extends caseClass<{ x: number; y: number }>()('x', 'y') {}
interface Tree {
  n: number;
  children: Tree[];
}
const leaf = (n: number): Tree => ({ n, children: [] });

describe('equality', () => {
  test('compares only the given keys, and takes an absent one as undefined', () => {
    const same = eq.record({ n: eq.number, constructor: eq.optional(eq.string) });
    const parse = (json: string): Parameters<typeof same>[0] => JSON.parse(json);
    expect(same(parse('{"n":1,"other":2}'), { n: 1, constructor: undefined })).toBe(true);
    expect(same(parse('{"n":1}'), { n: 1, constructor: 'a' })).toBe(false);
  });

  test('NaN equals itself and the zeros are equal', () => {
    expect(eq.tuple(eq.number, eq.number, eq.date)([NaN, 0, new Date(NaN)], [NaN, -0, new Date(NaN)])).toBe(true);
  });

  test('a recursive type', () => {
    const same: Derive.Equality<Tree> = eq.record({ n: eq.number, children: eq.array(eq.lazy(() => same)) });
    expect(same({ n: 1, children: [leaf(2)] }, { n: 1, children: [leaf(2)] })).toBe(true);
    expect(same({ n: 1, children: [leaf(2)] }, { n: 1, children: [leaf(3)] })).toBe(false);
  });
});

describe('ordering', () => {
  test('primitives', () => {
    expect([NaN, 10, Infinity, 9].sort(ord.number)).toEqual([9, 10, Infinity, NaN]);
    expect(['a', 'B'].sort(ord.string)).toEqual(['B', 'a']);
    expect([true, null, false].sort(ord.nullable(ord.boolean))).toEqual([false, true, null]);
    expect([10n, 9n].sort(ord.bigint)).toEqual([9n, 10n]);
    expect([new Date(2), new Date(1)].sort(ord.date).map(Number)).toEqual([1, 2]);
    expect(ord.optional(ord.number)(undefined, 1)).toBeGreaterThan(0);
  });

  test('a record goes by its fields as listed, and an array by its first difference', () => {
    const byRow = ord.via(Iso.labelled(Point), ord.record({ y: ord.number, x: ord.reversed(ord.number) }));
    expect([new Point(0, 2), new Point(1, 1), new Point(2, 1)].sort(byRow).map(({ x }) => x)).toEqual([2, 1, 0]);
    expect([[2], [1, 5], [1], []].sort(ord.array(ord.number))).toEqual([[], [1], [1, 5], [2]]);
  });

  test('a union goes by its cases as listed', () => {
    const mixed = ord.union({ text: [Is.string, ord.string], count: [Is.number, ord.number] });
    expect([2, 'b', 1, 'a'].sort(mixed)).toEqual(['a', 'b', 1, 2]);
  });

  test('lexicographic breaks ties', () => {
    const shortFirst = ord.lexicographic(
      ord.by((text: string) => text.length, ord.number),
      ord.string,
    );
    expect(['ab', 'c', 'aa'].sort(shortFirst)).toEqual(['c', 'aa', 'ab']);
  });
});

test('show writes literals, and labels the cases of a union', () => {
  const tree: Derive.Show<Tree> = show.record({ n: show.number, children: show.array(show.lazy(() => tree)) });
  expect(tree({ n: 1, children: [leaf(2)] })).toBe('{ n: 1, children: [{ n: 2, children: [] }] }');

  const row = show.tuple(show.string, show.optional(show.bigint), show.nullable(show.boolean), show.date);
  expect(row(['a', 1n, null, new Date(0)])).toBe('["a", 1n, null, Date(1970-01-01T00:00:00.000Z)]');

  const shape = show.tagged('kind', { dot: show.record({}), line: show.record({ 'in cm': show.number }) });
  expect([shape({ kind: 'dot' }), shape({ kind: 'line', 'in cm': 2 })]).toEqual(['dot({})', 'line({ "in cm": 2 })']);
});

describe('monoid', () => {
  test('each basic one does its job', () => {
    const { tuple, sum, product, min, max, all, any, string, array } = monoid;
    const each = tuple(sum, product, min, max, all, any, string, array<number[]>());
    expect(each.combine([2, 2, 2, 2, true, true, 'a', [[1]]], [3, 3, 3, 3, false, false, 'b', [[2]]])).toEqual([
      5,
      6,
      2,
      3,
      false,
      true,
      'ab',
      [[1], [2]],
    ]);
  });

  test('builds instances through an Iso', () => {
    const offsets = monoid.via(Iso.ofClass(Point), monoid.tuple(monoid.sum, monoid.sum));
    expect(offsets.empty).toStrictEqual(new Point(0, 0));
    expect(offsets.combine(new Point(1, 2), new Point(3, 4))).toStrictEqual(new Point(4, 6));
  });

  test('an empty value is not shared', () => {
    const lists = monoid.record({ items: monoid.array<number>() });
    lists.empty.items.push(1);
    expect(lists.empty).toEqual({ items: [] });
  });

  test('a recursive type', () => {
    interface Chain {
      n: number;
      next?: Chain | undefined;
    }
    const chain: Derive.Monoid<Chain> = monoid.record({
      n: monoid.sum,
      next: monoid.optional(monoid.lazy(() => chain)),
    });
    expect(chain.empty).toStrictEqual({ n: 0 });
    expect(chain.combine({ n: 1, next: { n: 2 } }, { n: 3, next: { n: 4 } })).toStrictEqual({ n: 4, next: { n: 6 } });
  });
});

describe('typeClass', () => {
  interface Defaults extends Derive.TypeClass {
    instance: () => this['value'];
  }
  const rules: Derive.Rules<Defaults> = {
    product: (parts) => () => parts.map((part) => part()),
    project: (iso, instance) => () => iso.from(instance()),
  };
  const defaults = Derive.typeClass<Defaults>({ ...rules, sum: (cases) => cases[0]! });

  test('gives unions only with a rule for sums', () => {
    expect(Object.keys(Derive.typeClass<Defaults>(rules))).toEqual(['tuple', 'record', 'via']);
  });

  test('builds records, and adds the tag to a plain one', () => {
    const fields = defaults.record({ ['__proto__']: defaults.tuple(() => 1) });
    expect(JSON.stringify(defaults.tagged('kind', { first: fields })())).toBe('{"kind":"first","__proto__":[1]}');
  });

  test('keeps an instance that has its own tag, and refuses one that has none', () => {
    class Dot extends Point {
      readonly kind = 'dot';
    }
    expect(defaults.tagged('kind', { dot: () => new Dot(1, 2) })()).toStrictEqual(new Dot(1, 2));
    expect(defaults.tagged('kind', { point: (): {} => new Point(1, 2) })).toThrow(
      "Derive.tagged: the case 'point' is not a plain record, and has no tag of its own",
    );
  });

  test('refuses a missing rule or instance', () => {
    expect(() => Derive.typeClass({ project: rules.project } as never)).toThrow('expected a function (product)');
    expect(() => defaults.tuple(undefined as never)).toThrow('Derive.tuple: expected an instance (position 0)');
  });
});

test.each<[() => unknown, string]>([
  [() => eq.record({ a: 1 as never }), "Derive.equality.record: expected an instance (key 'a'), got number"],
  [() => monoid.tuple(eq.number as never), 'Derive.monoid.tuple: expected an instance (position 0), got function'],
  [() => show.via<1, number>({} as never, show.number), 'Derive.show.via: expected an Iso (iso), got object'],
  [() => show.tuple(show.number)([1, 2] as never), 'Derive.show.tuple: expected 1 element (the value), got 2'],
  [() => show.record({})(null as never), 'Derive.show.record: expected an object (the value), got null'],
  [() => show.union({ n: [Is.number, show.number] })('a' as never), 'union: no case for the value (string)'],
  [() => show.union({ n: show.number as never }), "Derive.show.union: expected an array (case 'n'), got function"],
  [() => show.tagged('kind', {})({ kind: 'toString' } as never), "tagged: no case for the value at 'kind'"],
  [() => ord.lazy(1 as never), 'Derive.ordering.lazy: expected a function (make), got number'],
  [() => ord.lexicographic(ord.number, null as never), 'lexicographic: expected a function (position 1), got null'],
])('misuse %# from plain JavaScript', (misuse, message) => {
  expect(misuse).toThrow(message);
});
