import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import { expect, test } from 'vitest';

// As plain JavaScript sees the module.
const untyped = HRecord as unknown as Record<keyof typeof HRecord, (...args: unknown[]) => unknown>;
const length = Poly.on(Is.string, (s) => s.length);

const takingRecords = Object.keys(HRecord).filter((name) => !['fromEntries', 'mergeAll', 'zipWithKeys'].includes(name));

test.for(takingRecords as (keyof typeof HRecord)[])('%s refuses what is not a record', (name) => {
  for (const [value, kind] of [
    [null, 'null'],
    ['text', 'string'],
    [[1], 'array'],
  ] as const) {
    expect(() => untyped[name](value, {}, String)).toThrow(
      new RegExp(`^HRecord.${name}: expected a record \\(the (left )?record\\), got ${kind}$`),
    );
  }
});

test.for<[keyof typeof HRecord, unknown[], string]>([
  ['merge', [{}, undefined], 'expected a record (the right record), got undefined'],
  ['keys', [new Map()], 'is inherited, not a field (the record)'],
  ['get', [{}, {}], 'expected a string, number or symbol (the key), got object'],
  ['set', [{}, undefined, 1], 'expected a string, number or symbol (the key), got undefined'],
  ['pick', [{}, 'a'], 'expected an array (the keys), got string'],
  ['omit', [{}, ['a', null]], 'expected a string, number or symbol (the key at position 1), got null'],
  ['update', [{}, 'a', 1], 'expected a function, got number'],
  ['update', [{ a: 1 }, 'a', length], "no case covers key 'a' (number)"],
  ['mapValues', [{ a: 'x', 1: 1 }, length], "no case covers key '1' (number)"],
  ['mergeWith', [{ a: 1 }, { a: 'x' }, length], "no case covers key 'a' (number, string)"],
  ['fold', [{ a: 'x' }, 0, length], "no case covers key 'a' (number, string)"],
  ['filter', [{}, undefined], 'expected a function, got undefined'],
  ['collect', [{}, undefined], 'expected a function, got undefined'],
  ['mapKeys', [{ a: 1 }, () => null], "expected a string, number or symbol (the new key for 'a'), got null"],
  ['mapKeys', [{ a: 1, b: 2 }, () => 'x'], "two values for key 'x', and no resolver (key 'a' and key 'b')"],
  ['rename', [{ a: 1, b: 2 }, { b: 'a' }], "two values for key 'a', and no resolver (key 'a' and key 'b')"],
  ['rename', [{ a: 1 }, 'a', 'b'], 'expected a record (the mapping), got string'],
  ['rename', [{ a: 1 }, {}, 'b'], 'expected a function (the resolver), got string'],
  ['fromEntries', [{ a: 1 }], 'expected an iterable (the entries), got object'],
  ['fromEntries', [[['a', 1], 'ab']], 'expected an array (the entry at position 1), got string'],
  ['fromEntries', [[['a', 1, 2]]], 'expected 2 elements (the entry at position 0), got 3'],
  [
    'fromEntries',
    [
      [
        ['a', 1],
        [{}, 2],
      ],
    ],
    'expected a string, number or symbol (the key at position 1), got object',
  ],
  [
    'fromEntries',
    [
      [
        [1, 1],
        ['1', 2],
      ],
    ],
    "two values for key '1', and no resolver (position 0 and position 1)",
  ],
  ['zipWithKeys', [[1], ['a', 'b']], 'lengths differ (1 and 2)'],
  ['zipWithKeys', ['ab', ['a', 'b']], 'expected an array (the values), got string'],
  ['evolve', [{}, { a: 1 }], "expected a function or a record (the step for key 'a'), got number"],
  ['evolve', [{ a: { b: [] } }, { a: { b: {} } }], "expected a record (key 'a.b'), got array"],
  ['evolve', [{ a: { b: 1 } }, { a: { b: length } }], "no case covers key 'a.b' (number)"],
  [
    'transmogrify',
    [{}, { a: { b: false } }],
    "expected true, a function or a shape (the step for key 'a.b'), got boolean",
  ],
  ['transmogrify', [{ a: [1] }, { a: {} }], "expected a record (key 'a'), got number"],
  ['transmogrify', [{ a: [{ b: 1 }] }, { a: { b: length } }], "no case covers key 'a.b' (number)"],
])('%s of %j: %s', ([name, args, message]) => {
  const call = (): unknown => untyped[name](...args);
  expect(call).toThrow(new RegExp(`^HRecord.${name}: `));
  expect(call).toThrow(message);
});

test('unequal lengths are a RangeError', () => {
  expect(() => untyped.zipWithKeys([], ['a'])).toThrow(RangeError);
});
