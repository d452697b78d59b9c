import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as V from 'motley-ts/validated';
import { describe, expect, test } from 'vitest';

const { valid, invalid } = V;
const positive = (n: number): V.Validated<number, string> => (n > 0 ? valid(n) : invalid(`${n} is not positive`));
const check = Poly.on(Is.number, positive).on(Is.string, (s) => valid(s.length));
const untyped = V as unknown as Record<string, (...args: unknown[]) => unknown>;

describe.each(['traverse', 'traverseFilter', 'traverseUntilInvalid'])('%s', (name) => {
  const run = untyped[name]!;

  test('takes cases, and passes no index', () => {
    expect(run([1, 'ab'], check)).toEqual(valid([1, 2]));
    expect(run(['a'], (...args: unknown[]) => valid(args))).toEqual(valid([['a']]));
  });

  test('names the position at fault', () => {
    expect(() => run([1, true], check)).toThrow(`Validated.${name}: no case covers position 1 (boolean)`);
    expect(() => run([valid(1), 2], (x: unknown) => x)).toThrow(
      `Validated.${name}: the result at position 1 is not a Validated`,
    );
    expect(() => run([], undefined)).toThrow(`Validated.${name}: expected a function`);
    expect(() => run(1, check)).toThrow(new RegExp(`Validated.${name}: .*(array|iterable).*got number`));
  });

  test('takes a million items', () => {
    const items = Array.from({ length: 1_000_000 }, (_, n) => n);
    expect(run(items, valid)).toHaveProperty('value.length', items.length);
    expect(run(items, invalid)).toHaveProperty('errors.length', name === 'traverseUntilInvalid' ? 1 : items.length);
  });
});

test('traverse takes a record', () => {
  expect(V.traverse({ a: 1, ['__proto__']: 'ab' }, check)).toEqual(valid({ a: 1, ['__proto__']: 2 }));
  expect(V.traverse({ b: 0, a: -1 }, check)).toEqual(invalid('0 is not positive', '-1 is not positive'));
  expect(() => untyped['traverse']!({ a: true }, check)).toThrow("Validated.traverse: no case covers key 'a'");
});

test('traverseFilter drops undefined and nothing else', () => {
  expect(V.traverseFilter([0, undefined, null, '', false], (x) => valid(x))).toStrictEqual(valid([0, null, '', false]));
});

test('traverseUntilInvalid reads no further than the failure, and closes its iterator', () => {
  const log: unknown[] = [];
  function* countdown(): Generator<number> {
    try {
      for (let n = 2; ; n--) {
        log.push(n);
        yield n;
      }
    } finally {
      log.push('closed');
    }
  }
  expect(V.traverseUntilInvalid(countdown(), positive)).toEqual(invalid('0 is not positive'));
  expect(() => V.traverseUntilInvalid(countdown(), (n: number) => positive(JSON.parse(`${n}!`)))).toThrow(SyntaxError);
  expect(log).toEqual([2, 1, 0, 'closed', 2, 'closed']);
});

describe('zipWith', () => {
  const join = Poly.on([Is.number, Is.number], (a, b) => a + b).on([Is.string, Is.string], (a, b) => a + b);

  test('pairs the values', () => {
    expect(V.zipWith([valid(1), valid('a')], [valid(2), valid('b')], join)).toEqual(valid([3, 'ab']));
    expect(V.zipWith([], [], join)).toEqual(valid([]));
  });

  test('gives the errors position by position, and then calls nothing', () => {
    const left = [valid(1), invalid('left 1'), invalid('left 2')] as const;
    const right = [valid(1), invalid('right 1'), valid(1)] as const;
    expect(V.zipWith(left, right, () => expect.unreachable())).toEqual(invalid('left 1', 'right 1', 'left 2'));
  });

  test('names what is wrong', () => {
    const zip = untyped['zipWith']!;
    expect(() => zip([valid(1)], [], join)).toThrow(new RangeError('Validated.zipWith: lengths differ (1 and 0)'));
    expect(() => zip([valid(1)], [1], join)).toThrow(
      'Validated.zipWith: the right element at position 0 is not a Validated',
    );
    expect(() => zip([valid(1)], [valid('a')], join)).toThrow(
      'Validated.zipWith: no case covers position 0 (number, string)',
    );
    expect(() => zip(valid(1), [], join)).toThrow('Validated.zipWith: expected an array (left)');
  });
});
