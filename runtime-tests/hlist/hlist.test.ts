// The example in each doc comment is run too, and the soundness test compares every result with its type.
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import { describe, expect, test } from 'vitest';
import { otherArguments, untyped } from './calls.js';

const names = Object.keys(otherArguments([])) as (keyof typeof HList)[];
const texts = Poly.on(Is.string, (s) => [s]).on([Is.unknown, Is.string], (_, s) => s);

describe.each(names)('%s', (name) => {
  test('leaves its input alone, and returns no array that it was given', () => {
    const tuple = Object.freeze([1, 2, 3]);
    const result: unknown = untyped[name](tuple, ...otherArguments(tuple)[name]!);
    expect([result, ...(Array.isArray(result) ? result : [])].includes(tuple)).toBe(false);
  });

  test('refuses what is not an array', () => {
    expect(() => untyped[name]('123', ...otherArguments([1])[name]!)).toThrow(
      new RegExp(`^HList\\.${name}: expected an array \\(\\w+\\), got string$`),
    );
  });

  test('takes 1,000,000 elements without overflowing the stack', () => {
    expect(() => untyped[name](million, ...otherArguments(million)[name]!)).not.toThrow();
  });
});

const million = Array.from({ length: 1_000_000 }, (_, index) => index);

test('the functions that take nested arrays take 1,000,000 elements too', () => {
  expect(HList.flatten([million, million])).toHaveLength(2_000_000);
  expect(HList.flatMap([0], () => million)).toHaveLength(1_000_000);
  expect(HList.unzip(HList.zipConst(million, 0))[0]).toHaveLength(1_000_000);
  expect(HList.transpose([million, million])).toHaveLength(1_000_000);
  expect(HList.zipApply(HList.fill(1_000_000, Number), million)).toHaveLength(1_000_000);
  expect(HList.combinations(million, 1_000_000)).toHaveLength(1);
});

test('a function gets no index, and a hole is an undefined element', () => {
  const holey = [1, 2];
  Reflect.deleteProperty(holey, 0);
  expect(untyped.map(holey, (...args: unknown[]) => args)).toStrictEqual([[undefined], [2]]);
  expect(untyped.filter([1], (...args: unknown[]) => args.length === 1)).toEqual([1]);
  expect(HList.map(['10', '10', '10'], parseInt)).toEqual([10, 10, 10]);
});

test('a search finds NaN and a hole, takes 0 for -0, and compares objects by identity', () => {
  const items: unknown[] = [{}, NaN, -0];
  items.length = 4;
  expect([{}, items[0], NaN, 0, undefined].map((item) => HList.indexOf(items, item))).toEqual([-1, 0, 1, 2, 3]);
  expect([{}, NaN, undefined].map((item) => HList.includes(items, item))).toEqual([false, true, true]);
});

test('flattenDeep takes any depth and an array that occurs twice, but not one that holds itself', () => {
  let deep: unknown[] = [1];
  for (let depth = 0; depth < 100_000; depth++) deep = [deep];
  expect(HList.flattenDeep([deep, 2, deep])).toEqual([1, 2, 1]);

  const ring: unknown[] = [1];
  ring.push([ring]);
  expect(() => HList.flattenDeep(ring)).toThrow(new TypeError('HList.flattenDeep: an array holds itself'));
});

test('enumerate refuses a member that is listed twice', () => {
  expect(untyped.enumerate()(1, '1', 1n)).toEqual([1, '1', 1n]);
  expect(() => untyped.enumerate()('a', 'b', 'a')).toThrow(
    new TypeError("HList.enumerate: 'a' is listed more than once"),
  );
});

test('where only run time knows the length, cuts clamp and reads give undefined', () => {
  const short: number[] = [1];
  const none: number[] = [];
  expect([HList.take(short, 5), HList.drop(short, 5), HList.slice(short, -5, 5)]).toEqual([[1], [], [1]]);
  expect([HList.at(short, 5), HList.head(none), HList.last(none)]).toEqual([undefined, undefined, undefined]);
  expect([HList.tail(none), HList.init(none), HList.rotateLeft(none, 1)]).toEqual([[], [], []]);
  expect(HList.padTo(short, 0, null)).toEqual([1]);
  expect([HList.hasLength(short, 1), HList.hasLength(short, 2)]).toEqual([true, false]);
});

test.each<[keyof typeof HList, unknown[], ErrorConstructor, string]>([
  ['map', [['a', 1], texts], TypeError, 'no case covers position 1 (number)'],
  ['flatMap', [[null], texts], TypeError, 'no case covers position 0 (null)'],
  ['flatMap', [[1], String], TypeError, 'the result for position 0 is not an array'],
  [
    'foldRight',
    [[1, 'a'], 0, Poly.on([Is.number, Is.string], () => 0)],
    TypeError,
    'no case covers position 0 (number, number)',
  ],
  ['zipWith', [[1], [2], texts], TypeError, 'no case covers position 0 (number, number)'],
  [
    'zipApply',
    [
      [String, texts],
      [1, 2],
    ],
    TypeError,
    'no case covers position 1 (number)',
  ],
  [
    'zipApply',
    [
      [String, 1],
      [1, 2],
    ],
    TypeError,
    'expected a function (position 1), got number',
  ],
  ['updateAtWith', [['a', 1], -1, texts], TypeError, 'no case covers position 1 (number)'],
  ['map', [[], 'length'], TypeError, 'expected a function, got string'],
  ['filter', [[], 'string'], TypeError, 'expected a function (guard), got string'],
  ['diff', [[], [Is.string, 1]], TypeError, 'expected a function (guard at position 1), got number'],
  ['foldMap', [[], {}, String], TypeError, 'expected a Monoid (monoid), got object'],
  ['pluck', [[1], Is.string], TypeError, 'no element matches the guard'],
  ['replace', [[1], Is.string, 0], TypeError, 'no element matches the guard'],
  ['sculpt', [[1], [Is.number, Is.number]], TypeError, 'no element is left for the guard at position 1'],
  ['take', [[], '1'], TypeError, 'expected a number (count), got string'],
  ['transpose', [[[1], 2]], TypeError, 'expected an array (position 1), got number'],
  ['tupled', [1], TypeError, 'expected a function (f), got number'],
  ['untupled', [1], TypeError, 'expected a function (f), got number'],
  [
    'zip',
    [
      [1, 2],
      [1, 2, 3],
    ],
    RangeError,
    'lengths differ (2 and 3)',
  ],
  ['zipWith', [[1], [], String], RangeError, 'lengths differ (1 and 0)'],
  ['zipApply', [[], [1]], RangeError, 'lengths differ (0 and 1)'],
  ['transpose', [[[1], [1, 2]]], RangeError, 'lengths differ (1 and 2) at position 1'],
  ['unzip', [[[1, 2, 3]]], RangeError, 'expected 2 elements (position 0), got 3'],
  ['take', [[], -1], RangeError, 'count -1 is negative'],
  ['fill', [NaN, 0], RangeError, 'count NaN is not an integer'],
  ['at', [[], 0.5], RangeError, 'index 0.5 is not an integer'],
  ['group', [[1], 0], RangeError, 'count 0 makes no group'],
  ['windows', [[1], 0], RangeError, 'size 0 makes no window'],
  ['windows', [[1], 1, 0], RangeError, 'step 0 never moves on'],
  ['windows', [[1], 1, -1], RangeError, 'step -1 is negative'],
  ['range', [0.5, 1], RangeError, 'start 0.5 is not an integer'],
  ['range', [0, '1'], TypeError, 'expected a number (end), got string'],
  ['range', [0, 2 ** 32], RangeError, 'no array can hold the integers from 0 to 4294967296'],
  ['join', [['a']], TypeError, 'expected a string (separator), got undefined'],
  ['join', [['a', Symbol('b')], ''], TypeError, 'a symbol has no text (position 1)'],
  ['enumerate', ['a'], TypeError, 'the members go in a second call'],
  ['updatedAt', [[1], 1, 0], RangeError, 'index 1 is out of range (length 1)'],
  ['removeAt', [[1], -2], RangeError, 'index -2 is out of range (length 1)'],
  ['insertAt', [[1], 2, 0], RangeError, 'index 2 is out of range (length 1)'],
  ['patch', [[1], 0, [], 2], RangeError, 'count 2 at index 0 is out of range (length 1)'],
  ['reduceLeft', [[], String], RangeError, 'the tuple is empty'],
  [
    'permutations',
    [million.slice(0, 10)],
    RangeError,
    'the result would be past the limit of 10000000 elements in all',
  ],
  [
    'combinations',
    [million.slice(0, 40), 20],
    RangeError,
    'the result would be past the limit of 10000000 elements in all',
  ],
])('%s names the cause of misuse %#', (name, args, type, message) => {
  const misuse = () => untyped[name](...args);
  expect(misuse).toThrow(type);
  expect(misuse).toThrow(`HList.${name}: ${message}`);
});
