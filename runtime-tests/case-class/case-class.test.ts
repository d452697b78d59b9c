import { caseClass } from 'motley-ts/case-class';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

class Point extends caseClass<{ x: number; y: number }>()('x', 'y') {}
class Box extends caseClass<{ item: unknown }>()('item') {}

const untyped = caseClass as (...early: unknown[]) => (...keys: unknown[]) => unknown;

describe('construction', () => {
  test('takes the fields in the order of the keys, and is plain JSON', () => {
    class Flipped extends caseClass<{ x: number; y: number }>()('y', 'x') {}
    expect(JSON.stringify(new Flipped(1, 2))).toBe('{"y":1,"x":2}');
    expect(Reflect.ownKeys(new Flipped(1, 2))).toEqual(['y', 'x']);
    expect(Flipped.fields).toEqual(['y', 'x']);
    expect(Object.isFrozen(Flipped.fields)).toBe(true);
  });

  test('an optional field that is left out holds undefined', () => {
    class User extends caseClass<{ id: number; nick?: string }>()('id', 'nick') {}
    expect(Object.entries(new User(1))).toEqual([
      ['id', 1],
      ['nick', undefined],
    ]);
    expect(JSON.stringify(new User(1))).toBe('{"id":1}');
  });

  test('__proto__, constructor, valueOf, numbers and symbols are ordinary fields', () => {
    const tag = Symbol('tag');
    interface Fields {
      __proto__: object;
      constructor: string;
      valueOf: number;
      0: number;
      [tag]: number;
    }
    class Odd extends caseClass<Fields>()('__proto__', 'constructor', 'valueOf', 0, tag) {}
    const odd = new Odd({ a: 1 }, 'c', 1, 2, 3);
    const copied = odd.copy({ ['__proto__']: { b: 2 }, constructor: 'd', valueOf: 4, 0: 5, [tag]: 6 });
    expect(Object.getPrototypeOf(copied)).toBe(Odd.prototype);
    expect(copied.toString()).toBe('Odd(__proto__: { b: 2 }, constructor: "d", valueOf: 4, 0: 5, [Symbol(tag)]: 6)');
    expect(copied.equals(new Odd({ b: 2 }, 'd', 4, 5, 6))).toBe(true);
    expect(copied.equals(new Odd({ b: 3 }, 'd', 4, 5, 6))).toBe(false);
  });

  test.each([1, 4, 12, 13, 16, 17, 64, 500])('%i fields are built, copied and compared', (size) => {
    const keys = Array.from({ length: size }, (_, index) => `f${index}`);
    const Wide = untyped()(...keys) as new (...values: number[]) => Point;
    const wide = new Wide(...keys.keys());
    expect(Object.entries(wide)).toEqual(keys.map((key, index) => [key, index]));
    for (const [position, key] of keys.entries()) {
      const copied = wide.copy({ [key]: -1 } as {});
      expect(Object.values(copied)).toEqual([...keys.keys()].with(position, -1));
      expect(copied.equals(wide)).toBe(false);
    }
    expect(wide.copy({}).equals(wide)).toBe(true);
  });

  test('never tries to generate code, which a Content-Security-Policy would report even if caught', () => {
    const attempt = vi.fn<() => never>();
    onTestFinished(() => void vi.unstubAllGlobals());
    vi.stubGlobal('Function', attempt).stubGlobal('eval', attempt);
    class Late extends caseClass<{ x: number }>()('x') {}
    const equal = new Late(1).copy({ x: 2 }).equals(new Late(2));
    vi.unstubAllGlobals();
    expect([equal, attempt.mock.calls]).toEqual([true, []]);
  });

  test('refuses misuse from plain JavaScript', () => {
    expect(() => untyped('x')).toThrow('caseClass: the keys go in a second call');
    expect(() => untyped()('x', 'x')).toThrow("caseClass: repeated key 'x'");
    expect(() => untyped()(1, '1')).toThrow("caseClass: repeated key '1'");
    expect(() => untyped()('x', ['y'])).toThrow('caseClass: expected a key at position 1, got array');
    expect(() => Reflect.construct(Point, [1, 2, 3])).toThrow('Point: expected at most 2 arguments, got 3');
    for (const name of ['copy', 'equals', 'hashCode', 'toString', 'toJSON']) {
      expect(() => untyped()(name)).toThrow(`caseClass: a field named '${name}' would hide a method`);
    }
  });
});

describe('copy', () => {
  test('replaces some fields, shares the rest and leaves the original', () => {
    class Pair extends caseClass<{ left: number[]; right?: number }>()('left', 'right') {}
    const pair = new Pair([1], 2);
    expect(pair.copy({ right: 3 })).toStrictEqual(new Pair([1], 3));
    expect(pair.copy({ right: 3 }).left).toBe(pair.left);
    expect(pair.copy({ right: undefined }).right).toBeUndefined();
    expect(pair.right).toBe(2);
  });

  test('stores an undefined that a Partial holds, as a spread does', () => {
    const patch = { x: undefined } as {} as Partial<{ x: number }>;
    expect(new Point(1, 2).copy(patch).x).toBeUndefined();
  });

  test('goes through the constructor of the subclass', () => {
    class Name extends caseClass<{ text: string }>()('text') {
      readonly #length: number;
      constructor(text: string) {
        if (text === '') throw new RangeError('empty');
        super(text.trim());
        this.#length = this.text.length;
      }
      get length(): number {
        return this.#length;
      }
    }
    class Nick extends Name {}
    const copied = new Nick('a').copy({ text: ' bc ' });
    expect(copied).toBeInstanceOf(Nick);
    expect([copied.text, copied.length]).toEqual(['bc', 2]);
    expect(() => copied.copy({ text: '' })).toThrow('empty');
  });

  test('allows a constructor that sorts its arguments or copies them', () => {
    class Range extends Point {
      constructor(x: number, y: number) {
        super(Math.min(x, y), Math.max(x, y));
      }
    }
    class Guarded extends caseClass<{ list: number[] }>()('list') {
      constructor(list: number[]) {
        super([...list]);
      }
    }
    expect(new Range(1, 2).copy({ x: 5 })).toStrictEqual(new Range(2, 5));
    expect(new Guarded([1]).copy({})).toStrictEqual(new Guarded([1]));
  });

  test('refuses a constructor that takes something other than the fields', () => {
    class Swapped extends Point {
      constructor(y: number, x: number) {
        super(x, y);
      }
    }
    class Scaled extends Point {
      constructor(x: number, y: number) {
        super(x, y * 100);
      }
    }
    expect(() => new Swapped(1, 2).copy({})).toThrow(
      "copy: the constructor of Swapped does not take 'x' at position 0",
    );
    expect(() => new Scaled(1, 2).copy({ x: 3 })).toThrow("the constructor of Scaled does not take 'y' at position 1");
  });

  test('refuses an unknown field or a patch that is no object, and ignores inherited properties', () => {
    const point = new Point(1, 2);
    expect(() => point.copy({ z: 1 } as {})).toThrow("copy: no field 'z' in Point");
    expect(() => point.copy({ [Symbol('z')]: 1 } as {})).toThrow('copy: no field Symbol(z) in Point');
    expect(() => point.copy(null as never)).toThrow('copy: expected an object (patch), got null');
    expect(point.copy(Object.create({ x: 9 }) as {})).toStrictEqual(point);
  });
});

describe('toString', () => {
  class Opaque {}
  class Custom {
    toString(): string {
      return 'custom';
    }
  }

  test.each<[unknown, string]>([
    ['a"b', '"a\\"b"'],
    [1n, '1n'],
    [[null, undefined, NaN], '[null, undefined, NaN]'],
    [{ 'a b': {}, c: true }, '{ "a b": {}, c: true }'],
    [new Point(1, 2), 'Point(x: 1, y: 2)'],
    [new Date(0), 'Date(1970-01-01T00:00:00.000Z)'],
    [new Date(NaN), 'Date(invalid)'],
    [new Map([['a', new Set([1, 2])]]), 'Map("a" => Set(1, 2))'],
    [Uint8Array.of(1, 2), 'Uint8Array(1, 2)'],
    [new URL('https://example.com'), 'URL(https://example.com/)'],
    [() => 1, '[Function]'],
    [new Opaque(), '[Opaque]'],
    [new Custom(), 'custom'],
  ])('shows case %#', (item, text) => {
    expect(new Box(item).toString()).toBe(`Box(item: ${text})`);
  });

  test('marks a cycle but not a shared value, and cuts off great depth', () => {
    const shared: unknown[] = [];
    const list: unknown[] = [shared, shared];
    const box = new Box(list);
    list.push(box);
    expect(box.toString()).toBe('Box(item: [[], [], [Circular]])');

    let deep = new Box(0);
    for (let depth = 0; depth < 100_000; depth++) deep = new Box(deep);
    expect(deep.toString()).toBe(`${'Box(item: '.repeat(64)}…${')'.repeat(64)}`);
  });
});
