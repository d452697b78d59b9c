import fc from 'fast-check';
import * as Lens from 'motley-ts/lens';
import * as Prism from 'motley-ts/prism';
import { expect, test } from 'vitest';

interface Line {
  qty?: number;
  sizes: (number | string)[];
}
interface Order {
  lines?: readonly Line[] | null;
}

const lines = Lens.compose(Lens.path<Order>()('lines'), Lens.each<Line>());
const quantities = Lens.compose(lines, Lens.path<Line>()('qty'));
const numeric = Prism.fromGuard<number | string>()((size) => typeof size === 'number');
const sizes = Lens.compose(
  Lens.compose(lines, Lens.path<Line>()('sizes')),
  Lens.compose(Lens.each<number | string>(), numeric),
);
const order: Order = { lines: [{ qty: 1, sizes: [38, 'M'] }, { sizes: ['L'] }, { qty: 3, sizes: [40] }] };

test('getAll gives the parts that are present, in order', () => {
  expect([quantities.getAll(order), sizes.getAll(order), sizes.getAll({})]).toStrictEqual([[1, 3], [38, 40], []]);
  expect(Lens.each<undefined>().getAll([undefined])).toStrictEqual([undefined]);
});

test('modify passes over an absent part, and set adds one whose last key is absent', () => {
  expect(quantities.getAll(quantities.modify(order, (qty) => qty * 2))).toStrictEqual([2, 6]);
  expect(quantities.getAll(quantities.set(order, 0))).toStrictEqual([0, 0, 0]);
  expect(quantities.set({}, 0)).toStrictEqual({});
  expect(quantities.set({ lines: null }, 0)).toStrictEqual({ lines: null });
});

test('an update shares the elements that it does not change', () => {
  const changed = sizes.modify(order, (size) => size + 1);
  expect(changed.lines?.map((line, index) => line === order.lines?.[index])).toStrictEqual([false, true, false]);
  expect(sizes.getAll(order)).toStrictEqual([38, 40]);
});

test('the function gets the element alone', () => {
  expect(Lens.each<number>().modify([7], (...args) => args.length)).toStrictEqual([1]);
});

test('misuse names its cause', () => {
  const { getAll, modify } = Lens.each<number>();
  expect(() => getAll(new Set([1]) as never)).toThrow('Lens.each: expected an array (the source), got object');
  expect(() => modify([], 1 as never)).toThrow('Lens.modify: expected a function (f), got number');
  expect(() => Lens.compose(lines, {} as never)).toThrow(/Lens\.compose: expected .* \(second\), got object/);
});

const line = fc.record(
  { qty: fc.nat(), sizes: fc.array(fc.oneof(fc.nat(), fc.string())) },
  { requiredKeys: ['sizes'] },
);
const orders = fc.record({ lines: fc.array(line) }, { requiredKeys: [] });

test.for([quantities, sizes])('the laws of a traversal hold (%#)', ({ getAll, set, modify }) => {
  const step = fc.func(fc.nat());
  fc.assert(
    fc.property(orders, step, step, (source, f, g) => {
      expect(modify(source, (n) => n)).toBe(source);
      expect(modify(modify(source, f), g)).toEqual(modify(source, (n) => g(f(n))));
      expect(getAll(modify(source, f))).toEqual(getAll(source).map((n) => f(n)));
      expect(set(set(source, 1), 2)).toEqual(set(source, 2));
    }),
  );
});
