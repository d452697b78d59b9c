import fc from 'fast-check';
import * as Coproduct from 'motley-ts/coproduct';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import { expect, test } from 'vitest';

type Shape = { kind: 'square'; side: number } | { kind: 'dot' } | { kind: '__proto__' };
const square = Coproduct.inject<Shape>({ kind: 'square', side: 2 });
const dot = Coproduct.inject<Shape>({ kind: 'dot' });
const odd = Coproduct.inject<Shape>({ kind: '__proto__' });

test('match calls the one case, with the value alone', () => {
  const cases = { square: (...args: unknown[]) => args, dot: () => 'dot', ['__proto__']: () => 'odd' };
  expect([square, dot, odd].map((shape) => Coproduct.match(shape, 'kind', cases))).toStrictEqual([
    [square],
    'dot',
    'odd',
  ]);
});

test('the last function takes the other members, and an inherited case is no case', () => {
  const name = (shape: Shape): string =>
    Coproduct.match(shape, 'kind', { dot: () => 'dot' }, (other) => `other ${other.kind}`);
  expect([square, dot, odd].map(name)).toStrictEqual(['other square', 'dot', 'other __proto__']);
});

test('a tag may be any literal under any key', () => {
  const key = Symbol('key');
  const mark = Symbol('mark');
  type Any = { [key]: true } | { [key]: 1 } | { [key]: null } | { [key]?: undefined } | { [key]: typeof mark };
  const values = [{ [key]: true }, { [key]: 1 }, { [key]: null }, {}, { [key]: mark }] as Any[];
  const cases = { true: () => 0, 1: () => 1, null: () => 2, undefined: () => 3, [mark]: () => 4 };
  expect(values.map((value) => Coproduct.match(value, key, cases))).toStrictEqual([0, 1, 2, 3, 4]);
});

test('a tag may be a getter of a class, and an instance stays itself', () => {
  class Dot {
    get kind(): 'dot' {
      return 'dot';
    }
  }
  const value = Coproduct.inject<Dot | { kind: 'line' }>(new Dot());
  expect(Coproduct.select(value, 'kind', 'dot')).toBe(value);
  expect(Coproduct.map(value, 'kind', { line: () => dot })).toBe(value);
});

test('select tells 1 from its text', () => {
  const value = Coproduct.inject<{ at: 1 } | { at: '1' }>({ at: 1 });
  expect([Coproduct.select(value, 'at', 1), Coproduct.select(value, 'at', '1')]).toStrictEqual([value, undefined]);
});

test('map changes only the members that have a case', () => {
  const shrink = (shape: Shape) => Coproduct.map(shape, 'kind', { square: (s) => ({ kind: 'line', length: s.side }) });
  expect([square, dot].map(shrink)).toStrictEqual([{ kind: 'line', length: 2 }, dot]);
});

test('fold applies cases to a union with no tag', () => {
  const size = Poly.on(Is.string, (s) => s.length).on(Is.number, (n) => -n);
  expect(['four', 1].map((value) => Coproduct.fold(value, size))).toStrictEqual([4, -1]);
});

test('each group of partition is what select keeps, and remove keeps the rest', () => {
  const shape = fc.oneof(
    fc.constantFrom(dot, odd),
    fc.nat().map((side): Shape => ({ kind: 'square', side })),
  );
  fc.assert(
    fc.property(fc.array(shape), (shapes) => {
      const groups = Coproduct.partition(shapes.values(), 'kind');
      expect(Object.getPrototypeOf(groups)).toBe(Object.prototype);
      for (const kind of ['square', 'dot', '__proto__'] as const) {
        const selected = shapes.filter((each) => Coproduct.select(each, 'kind', kind));
        expect(Object.getOwnPropertyDescriptor(groups, kind)?.value).toStrictEqual(
          selected.length > 0 ? selected : undefined,
        );
        expect(shapes.filter((each) => !Coproduct.remove(each, 'kind', kind))).toStrictEqual(selected);
      }
    }),
  );
});

const untyped = Coproduct as unknown as Record<keyof typeof Coproduct, (...args: unknown[]) => unknown>;

test.for<[keyof typeof Coproduct, string, unknown[]]>([
  ['match', "no case for tag 'dot'", [dot, 'kind', { square: String }]],
  ['match', "no case for tag 'toString'", [{ kind: 'toString' }, 'kind', {}]],
  ['match', "the value has no key 'type'", [dot, 'type', { dot: String }]],
  ['match', 'expected an object (the value), got null', [null, 'kind', {}]],
  ['match', 'expected a string, number or symbol (the key), got object', [dot, { dot: String }]],
  ['match', 'expected a record (the cases), got undefined', [dot, 'kind']],
  ['match', "expected a function (the case for tag 'dot'), got number", [dot, 'kind', { dot: 1 }]],
  ['match', 'expected a function (for the other members), got number', [dot, 'kind', {}, 1]],
  ['select', "expected a tag (key 'kind' of the value), got object", [{ kind: {} }, 'kind', 'dot']],
  ['remove', 'expected an object (the value), got string', ['dot', 'kind', 'dot']],
  ['map', "expected an object (the result for tag 'dot'), got undefined", [dot, 'kind', { dot: () => {} }]],
  ['partition', 'expected an iterable (the values), got object', [dot, 'kind']],
  ['partition', 'expected an object (position 1), got number', [[dot, 1], 'kind']],
  ['fold', 'no case covers a member (number)', [1, Poly.on(Is.string, String)]],
])('%s: %s', ([name, message, args]) => {
  expect(() => untyped[name](...args)).toThrow(`Coproduct.${name}: ${message}`);
});
