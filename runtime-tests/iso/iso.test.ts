import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';
import { describe, expect, test } from 'vitest';

class Item extends caseClass<{ id: number; name?: string }>()('id', 'name') {}
class Span {
  readonly #end: Date;
  constructor(
    readonly start: Date,
    end: Date,
  ) {
    this.#end = end;
  }
  get end(): Date {
    return this.#end;
  }
}

const loose = Iso as unknown as Record<keyof typeof Iso, (...args: unknown[]) => Iso.Iso<unknown, unknown>>;

test('make passes on one argument only', () => {
  expect(['10', '10', '10'].map(Iso.make<number, string>(String, parseInt).from)).toEqual([10, 10, 10]);
});

test('compose goes through the first Iso and then the second, and reverse swaps them', () => {
  const { to, from } = Iso.compose(
    Iso.ofClass(Item),
    Iso.reverse(Iso.keys<{ key: number; label?: string }>()('key', 'label')),
  );
  expect(to(new Item(1, 'a'))).toStrictEqual({ key: 1, label: 'a' });
  expect(from({ key: 1 })).toStrictEqual(new Item(1));
});

test('hlist gives a fresh tuple', () => {
  const iso = Iso.hlist(
    (...pair: [number, string]) => ({ pair }),
    (made) => made.pair,
  );
  const made = iso.from([1, 'a']);
  expect(iso.to(made)).toEqual([1, 'a']);
  expect(iso.to(made)).not.toBe(made.pair);
});

describe('keys', () => {
  test('follows the order of the keys', () => {
    expect(Iso.keys<{ x: 1; y: 2 }>()('y', 'x').to({ x: 1, y: 2 })).toEqual([2, 1]);
  });

  test('an absent key stays absent, and an inherited one is not read', () => {
    const iso = Iso.keys<{ constructor?: unknown; a: number }>()('constructor', 'a');
    expect(iso.to({ a: 1 })).toStrictEqual([undefined, 1]);
    expect(Object.keys(iso.from([undefined, 1]))).toEqual(['a']);
  });

  test('__proto__ is an own property', () => {
    const record = Iso.keys<{ __proto__: object }>()('__proto__').from([{ a: 1 }]);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
    expect(JSON.stringify(record)).toBe('{"__proto__":{"a":1}}');
  });

  test('refuses an instance whose key is an inherited getter, which would be lost', () => {
    const span = new Span(new Date(1), new Date(2));
    expect(() => Iso.keys<Span>()('start', 'end').to(span)).toThrow("Iso.keys: 'end' is inherited");
  });
});

describe('ofClass', () => {
  const dates: [Date, Date] = [new Date(1), new Date(2)];

  test('reads getters, and builds through the constructor', () => {
    const iso = Iso.ofClass(Span, 'start', 'end');
    expect(iso.from(dates)).toBeInstanceOf(Span);
    expect(iso.to(iso.from(dates))).toEqual(dates);
  });

  test('notices keys of one type in the wrong order', () => {
    expect(() => Iso.ofClass(Span, 'end', 'start').from(dates)).toThrow(
      "Iso.ofClass: the constructor of Span does not take 'end' at position 0",
    );
  });
});

test('labelled reads only the fields, and leaves out undefined', () => {
  const extra = { id: 1, other: 2 };
  expect(Iso.labelled(Item).from(extra)).toStrictEqual(new Item(1));
  expect(Iso.labelled(Item).to(new Item(1))).toStrictEqual({ id: 1 });
});

test.each<[() => unknown, string]>([
  [() => loose.make(String), 'Iso.make: expected a function (from), got undefined'],
  [() => loose.compose(Iso.ofClass(Item), {}), 'Iso.compose: expected an Iso (second), got object'],
  [() => loose.reverse(null), 'Iso.reverse: expected an Iso (iso), got null'],
  [() => loose.hlist(1, String), 'Iso.hlist: expected a function (apply), got number'],
  [() => loose.hlist(String, String).to(1), 'Iso.hlist: expected an array (the result of unapply), got string'],
  [() => loose.hlist(String, String).from('ab'), 'Iso.hlist: expected an array (from), got string'],
  [() => loose.keys('a'), 'Iso.keys: the keys go in a second call'],
  [() => Reflect.apply(Iso.keys(), null, ['a', 'a']), "Iso.keys: repeated key 'a'"],
  [() => Iso.keys<{ a: 1; b: 2 }>()('a', 'b').from([1, 2, 3] as never), 'Iso.keys: expected 2 elements (from), got 3'],
  [() => Iso.keys<{ a: 1 }>()('a').to(null as never), 'Iso.keys: expected an object (to), got null'],
  [() => loose.ofClass({}), 'Iso.ofClass: expected a function (the class), got object'],
  [() => loose.ofClass(() => 1), 'Iso.ofClass: expected a class'],
  [() => loose.ofClass(Span), 'Iso.ofClass: parameters and keys differ in number (2 and 0)'],
  [() => loose.ofClass(Item).from([1]), 'Iso.ofClass: expected 2 elements (from), got 1'],
  [() => loose.ofClass(Item).to(1), 'Iso.ofClass: expected an object (to), got number'],
  [() => loose.labelled(Span), 'Iso.labelled: not a case class'],
  [() => loose.labelled(Item).from(undefined), 'Iso.labelled: expected an object (from), got undefined'],
])('misuse %# from plain JavaScript', (misuse, message) => {
  expect(misuse).toThrow(message);
});
