import { runInNewContext } from 'node:vm';
import { caseClass } from 'motley-ts/case-class';
import { expect, test } from 'vitest';

class Box extends caseClass<{ item: unknown }>()('item') {}
class Crate extends caseClass<{ item: unknown }>()('item') {}
class SmallBox extends Box {}

class Secret {
  readonly #value: number;
  constructor(value: number) {
    this.#value = value;
  }
  reveal(): number {
    return this.#value;
  }
}
class Comparable extends Secret {
  equals(other: Comparable): boolean {
    return this.reveal() === other.reveal();
  }
}
class Word extends caseClass<{ text: string }>()('text') {
  override equals(other: unknown): boolean {
    return other instanceof Word && this.text.toLowerCase() === other.text.toLowerCase();
  }
}

function ring(...labels: number[]): object {
  const nodes = labels.map((label) => ({ label, next: {} }));
  for (const [index, node] of nodes.entries()) node.next = nodes[(index + 1) % nodes.length]!;
  return nodes[0]!;
}

function setOfItself(label: number): Set<unknown> {
  const set = new Set<unknown>([[label]]);
  return set.add(new Box(set));
}

// These differ only below the depth that a hash looks at, so a set has to pair them by trial.
const buried = (item: unknown): unknown => [[[[[[[[[[item]]]]]]]]]];
const symbol = Symbol('key');

test.each<[string, unknown, unknown]>([
  ['NaN', NaN, NaN],
  ['signed zeros', 0, -0],
  ['dates', new Date(5), new Date(5)],
  ['invalid dates', new Date(NaN), new Date(NaN)],
  ['records in any order', { a: 1, b: [2], [symbol]: 3 }, { [symbol]: 3, b: [2], a: 1 }],
  ['a record with no prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
  ['records with a field named equals', { equals: Number }, { equals: Number }],
  ['sets in any order', new Set([1, new Box(2), [3]]), new Set([[3], 1, new Box(2)])],
  ['sets paired by trial', new Set([buried(1), buried(2)]), new Set([buried(2), buried(1)])],
  [
    'maps',
    new Map<unknown, unknown>().set('a', [1]).set([2], 3),
    new Map<unknown, unknown>().set([2], 3).set('a', [1]),
  ],
  ['nested case classes', new Crate([new Box(1)]), new Crate([new Box(1)])],
  ['typed arrays', Float64Array.of(NaN, 1), Float64Array.of(NaN, 1)],
  ['buffers', Uint8Array.of(1).buffer, Uint8Array.of(1).buffer],
  ['URLs', new URL('https://example.com'), new URL('https://example.com/')],
  ['patterns', /a/g, /a/g],
  ['instances with their own equals', new Comparable(1), new Comparable(1)],
  ['case classes with their own equals', new Word('a'), new Word('A')],
  ['cycles of different lengths', ring(1, 2), ring(1, 2, 1, 2)],
  ['cycles through a set', setOfItself(1), setOfItself(1)],
])('equal, with one hash: %s', (_, left, right) => {
  expect([new Box(left).equals(new Box(right)), new Box(right).equals(new Box(left))]).toEqual([true, true]);
  expect(new Box(left).hashCode()).toBe(new Box(right).hashCode());
});

test.each<[string, unknown, unknown]>([
  ['a number and its text', 1, '1'],
  ['null and undefined', null, undefined],
  ['dates', new Date(5), new Date(6)],
  ['an array and a record', [], {}],
  ['lengths', [1], [1, undefined]],
  ['keys', { a: undefined }, { b: undefined }],
  ['an extra key', { a: 1 }, { a: 1, b: 2 }],
  ['symbol keys', { [symbol]: 1 }, { [symbol]: 2 }],
  ['classes', new Box(1), new Crate(1)],
  ['a subclass', new Box(1), new SmallBox(1)],
  ['a case class and its record', new Box(1), { item: 1 }],
  ['sets', new Set([1]), new Set([2])],
  ['sets with repeats', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ['sets paired by trial', new Set([buried(1), buried(1)]), new Set([buried(2), buried(1)])],
  ['map values', new Map([['a', [1]]]), new Map([['a', [2]]])],
  ['map keys', new Map([['a', undefined]]), new Map([['b', undefined]])],
  ['kinds of typed array', Uint8Array.of(1), Int8Array.of(1)],
  ['views', new DataView(Uint8Array.of(1, 2).buffer, 0, 1), new DataView(Uint8Array.of(1, 2).buffer, 1, 1)],
  ['URLs', new URL('https://example.com/a'), new URL('https://example.com/b')],
  ['instances with hidden state', new Secret(1), new Secret(1)],
  ['instances with their own equals', new Comparable(1), new Comparable(2)],
  ['functions', () => 1, () => 1],
  ['cycles', ring(1, 2), ring(1, 2, 1)],
  ['cycles through a set', setOfItself(1), setOfItself(2)],
])('unequal: %s', (_, left, right) => {
  expect([new Box(left).equals(new Box(right)), new Box(right).equals(new Box(left))]).toEqual([false, false]);
});

test.each<[string, unknown, string]>([
  ['new Date(5)', new Date(5), 'new Date(6)'],
  ['new Map([[1, [new Date(5)]]])', new Map([[1, [new Date(5)]]]), 'new Map([[1, [new Date(6)]]])'],
  ['new Set([{ a: 1 }])', new Set([{ a: 1 }]), 'new (class Tags extends Set {})([{ a: 1 }])'],
  ['/a/g', /a/g, '/a/'],
  ['Uint8Array.of(1)', Uint8Array.of(1), 'Int8Array.of(1)'],
  ['Uint8Array.of(1).buffer', Uint8Array.of(1).buffer, 'Uint8Array.of(2).buffer'],
  ['new DataView(new ArrayBuffer(1))', new DataView(new ArrayBuffer(1)), 'new DataView(Uint8Array.of(1).buffer)'],
])('from another realm: %s', (source, local, different) => {
  const [ours, theirs, other] = [new Box(local), new Box(runInNewContext(source)), new Box(runInNewContext(different))];
  expect([ours.equals(theirs), theirs.equals(ours)]).toEqual([true, true]);
  expect([ours.equals(other), theirs.equals(other)]).toEqual([false, false]);
  expect([theirs.hashCode(), theirs.toString()]).toEqual([ours.hashCode(), ours.toString()]);
});

test('a pair that failed a trial is not later taken as equal', () => {
  const [one, two] = [buried(1), buried(2)];
  const left = new Box([one, new Set([one, buried(2)])]);
  const right = new Box([two, new Set([two, buried(1)])]);
  expect(left.equals(right)).toBe(false);
});

test('only an instance of the same class can be equal', () => {
  for (const other of [null, undefined, 1, { item: 1 }, new Crate(1), new SmallBox(1)]) {
    expect(new Box(1).equals(other)).toBe(false);
  }
});

test('great depth needs no stack, and sharing takes no exponential time', () => {
  const nest = (depth: number, seed: number, wrap: (inner: Box) => unknown): Box => {
    let box = new Box(seed);
    for (let level = 0; level < depth; level++) box = new Box(wrap(box));
    return box;
  };
  for (const [depth, wrap] of [
    [100_000, (inner: Box) => inner],
    [10_000, (inner: Box) => new Map([['key', inner]])],
    [200, (inner: Box) => Array<Box>(200).fill(inner)],
  ] as const) {
    expect(nest(depth, 0, wrap).equals(nest(depth, 0, wrap))).toBe(true);
    expect(nest(depth, 0, wrap).equals(nest(depth, 1, wrap))).toBe(false);
    expect(nest(depth, 0, wrap).hashCode()).toBe(nest(depth, 0, wrap).hashCode());
  }
});

test('hashes spread over a grid of small numbers', () => {
  class Point extends caseClass<{ x: number; y: number }>()('x', 'y') {}
  const hashes = Array.from({ length: 10_000 }, (_, n) => new Point(n % 100, Math.floor(n / 100)).hashCode());
  expect(new Set(hashes).size).toBeGreaterThan(9_990);
});
