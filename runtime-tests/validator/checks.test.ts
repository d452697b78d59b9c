import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import { found, messages, untyped } from './results.js';

const day = new Date('2024-05-01');

describe('built-in validators', () => {
  const cases: [string, V.Validator<never, unknown>, good: unknown[], bad: [unknown, string, string][]][] = [
    [
      'string',
      V.string(),
      ['', ' a '],
      [
        [undefined, 'required', 'Required'],
        [null, 'invalid', 'Expected a string, got null'],
        [['a'], 'invalid', 'Expected a string, got array'],
        [new File([], 'a.txt'), 'invalid', 'Expected a string, got File'],
        [Object.create(null), 'invalid', 'Expected a string, got Object'],
        [Symbol('a'), 'invalid', 'Expected a string, got symbol'],
      ],
    ],
    [
      'number',
      V.number(),
      [0, -0, 1.5, Number.MAX_VALUE],
      [
        ['1', 'invalid', 'Expected a number, got string'],
        [1n, 'invalid', 'Expected a number, got bigint'],
        [NaN, 'invalid', 'Must be finite'],
        [-Infinity, 'invalid', 'Must be finite'],
      ],
    ],
    [
      'integer',
      V.integer(),
      [0, -Number.MAX_SAFE_INTEGER],
      [
        [1.5, 'invalid', 'Must be a whole number'],
        [Infinity, 'invalid', 'Must be a whole number'],
        [2 ** 53, 'out_of_range', 'Has too many digits to be held exactly'],
      ],
    ],
    ['boolean', V.boolean(), [true, false], [[0, 'invalid', 'Expected a boolean, got number']]],
    [
      'literal',
      V.literal('a', 1n, null, NaN),
      ['a', 1n, null, NaN],
      [
        [1, 'invalid', 'Expected one of "a", 1n, null, NaN'],
        [undefined, 'required', 'Required'],
      ],
    ],
    [
      'min',
      V.min(1),
      [1, 2],
      [
        [0.5, 'out_of_range', 'Must be at least 1'],
        [NaN, 'out_of_range', 'Must be at least 1'],
        ['5', 'invalid', 'Expected a number, got string'],
      ],
    ],
    ['max of a bigint', V.max(2n), [2n], [[3n, 'out_of_range', 'Must be at most 2']]],
    [
      'max of a date',
      V.max(day),
      [day, new Date(0)],
      [
        [new Date('2024-05-02'), 'out_of_range', 'Must not be after 2024-05-01'],
        [new Date(NaN), 'out_of_range', 'Must not be after 2024-05-01'],
        [0, 'invalid', 'Expected a Date, got number'],
      ],
    ],
    [
      'minLength',
      V.minLength(2),
      ['ab', [1, 2], '😀'],
      [
        ['a', 'too_short', 'Must have at least 2 characters'],
        [[], 'too_short', 'Must have at least 2 items'],
        [null, 'invalid', 'Expected a string or an array, got null'],
      ],
    ],
    ['maxLength', V.maxLength(1), ['', [1]], [['ab', 'too_long', 'Must have at most 1 character']]],
    ['a global pattern', V.pattern(/a/g), ['a', 'a', 'ba'], [['b', 'invalid', 'Must match /a/g']]],
    ['a sticky pattern', V.pattern(/a/y), ['a', 'a'], [['ba', 'invalid', 'Must match /a/y']]],
    ['a message of its own', V.string('Name?'), [], [[undefined, 'required', 'Name?']]],
    ['check', V.check((n: number) => n > 0, { code: 'sign', message: 'Negative' }), [1], [[-1, 'sign', 'Negative']]],
    [
      'fromGuard',
      V.fromGuard((input: unknown) => input instanceof Date, 'No date'),
      [day],
      [
        [1, 'invalid', 'No date'],
        [undefined, 'required', 'Required'],
      ],
    ],
    ['brand', V.pipe(V.string(), V.brand('Id')), ['a'], [[1, 'invalid', 'Expected a string, got number']]],
  ];

  test.each(cases)('%s', (_, validator, good, bad) => {
    for (const value of good) expect(validator(untyped(value))).toStrictEqual({ ok: true, value });
    for (const [value, code, message] of bad) {
      expect(validator(untyped(value))).toStrictEqual({ ok: false, errors: [{ code, message, path: [] }] });
    }
  });

  test('no message repeats the input', () => {
    for (const [, validator] of cases) {
      for (const input of ['hunter2', ['hunter2'], { hunter2: 'hunter2' }, -987654.5]) {
        expect(messages(validator(untyped(input))).join()).not.toMatch(/hunter2|987654/);
      }
    }
  });

  test('a limit that is changed later does not change the check', () => {
    const limit = new Date(10);
    const early = V.max(limit);
    limit.setTime(0);
    expect(early(new Date(5)).ok).toBe(true);
  });
});

describe('combinators', () => {
  test('pipe passes each output on and stops at the first failure', () => {
    const seen: unknown[] = [];
    const size = V.pipe(
      V.string(),
      (text) => valid(text.length),
      V.min(2),
      (n) => (seen.push(n), valid(n * 2)),
    );
    expect([size('abc'), found(size('a')), found(size(1))]).toEqual([valid(6), [['out_of_range']], [['invalid']]]);
    expect(seen).toEqual([3]);
  });

  test('a pipe of bounds keeps the tightest, and never lets an infinity through', () => {
    const bounded = V.pipe(V.number(), V.min(1), V.min(0), V.max(Infinity));
    expect([0.5, 1, Infinity].map((n) => bounded(n).ok)).toEqual([false, true, false]);
  });

  test('all keeps every issue, and gives the output of the first', () => {
    const code = V.all(V.map(V.pattern(/^\d+$/), Number), V.maxLength(3));
    expect(code('12')).toEqual(valid(12));
    expect(found(code('123a'))).toEqual([['invalid'], ['too_long']]);
  });

  test('firstOf stops at a valid result, keeps every issue, and says once that a value is required', () => {
    const id = V.firstOf(
      V.map(V.integer(), () => 'first'),
      V.number(),
      V.string(),
    );
    expect([id(1), id(1.5)]).toEqual([valid('first'), valid(1.5)]);
    expect(found(id(null))).toHaveLength(3);
    expect(found(id(undefined))).toEqual([['required']]);
  });

  test('optional, nullable and withDefault each stand in for one value only', () => {
    const results = (validator: V.Validator<unknown, unknown>): unknown[] =>
      [undefined, null, ''].map((input) => validator(input)).map((result) => (result.ok ? result.value : 'refused'));
    expect(results(V.optional(V.string()))).toEqual([undefined, 'refused', '']);
    expect(results(V.nullable(V.string()))).toEqual(['refused', null, '']);
    expect(results(V.withDefault(V.string(), 'x'))).toEqual(['x', 'refused', '']);
  });

  test('withDefault makes a new fallback each time', () => {
    const tags = V.array(V.withDefault(V.array(V.string()), () => []))([undefined, undefined]);
    expect(tags.ok && tags.value[0] !== tags.value[1]).toBe(true);
  });

  test('map passes the value alone', () => {
    expect(V.map(V.string(), (...args) => args)('a', 'context')).toEqual(valid(['a']));
  });

  test('every combinator passes the context down, compiled or not', () => {
    const leaf = (_: unknown, context: { user: string }) => valid(context.user);
    const wrapped = V.withDefault(
      V.nullable(
        V.optional(
          V.map(
            V.lazy(() => leaf),
            (user) => user,
          ),
        ),
      ),
      '',
    );
    const inner = V.record({ a: V.array(V.tuple([V.firstOf(V.all(V.pipe(V.number(), wrapped)))])) });
    const whole = V.crossCheck(inner, ['a'], (_, context: { user: string }) => context.user === 'u', 'No');
    for (const read of [whole, V.compile(whole), V.salvage(whole)]) {
      expect(read({ a: [[1]] }, { user: 'u' })).toEqual(valid({ a: [['u']] }));
    }
  });

  test("an exception from a user's function propagates", () => {
    const error = new Error('mine');
    const broken = V.record({
      a: () => {
        throw error;
      },
    });
    expect(() => broken({})).toThrow(error);
    expect(() => V.compile(broken)({})).toThrow(error);
  });
});

describe('misuse from plain JavaScript', () => {
  const name = V.string();
  const point = V.record({ x: V.number() });
  const yes = (): boolean => true;

  test.each<[() => unknown, string]>([
    [() => V.record(untyped(null)), 'Validator.record: the shape must be an object, got null'],
    [() => V.record(untyped({ a: 1 })), "Validator.record: field 'a' is not a validator"],
    [
      () => V.record({}, untyped({ unknownKeys: 'strip' })),
      "Validator.record: unknownKeys must be 'drop', 'refuse' or 'keep'",
    ],
    [() => V.record({ a: () => untyped(true) })({}), "Validator.record: field 'a' did not return a Validated"],
    [() => V.pipe(() => untyped({ ok: false, errors: [] }))(1), 'position 0 did not return a Validated'],
    [() => V.pipe(name, untyped(undefined)), 'Validator.pipe: the validator at position 1 is not a validator'],
    [() => Reflect.apply(V.pipe, undefined, []), 'Validator.pipe: needs one validator at least'],
    [() => Reflect.apply(V.firstOf, undefined, []), 'Validator.firstOf: needs one validator at least'],
    [() => V.tuple(untyped(name)), 'Validator.tuple: the validators must be in an array, got function'],
    [() => V.map(name, untyped('trim')), 'Validator.map: the second argument must be a function, got string'],
    [() => V.record({}, untyped({ strict: true })), "Validator.record: no option 'strict' (it has unknownKeys)"],
    [() => V.record({}, untyped('refuse')), 'Validator.record: the options must be an object, got string'],
    [() => V.literal(), 'Validator.literal: needs one value at least'],
    [() => V.literal(untyped(['a'])), 'Validator.literal: the value at position 0 must be a primitive, got array'],
    [() => V.string(untyped({ message: 'No' })), 'Validator.string: the message must be a string, got object'],
    [() => V.min(untyped('1')), 'Validator.min: the limit must be a number, a bigint or a Date, got string'],
    [() => V.max(NaN), 'Validator.max: the limit is NaN'],
    [() => V.minLength(-1), 'Validator.minLength: the limit must be a whole number from 0 up, got -1'],
    [() => V.pattern(untyped('a')), 'Validator.pattern: the pattern must be a RegExp, got string'],
    [() => V.check(yes, untyped(undefined)), 'Validator.check: the message must be a string or { code, message }'],
    [
      () =>
        V.check(
          untyped(async () => false),
          'No',
        )(1),
      'the predicate is async; use Validator.checkAsync',
    ],
    [
      () =>
        V.fromGuard(
          untyped(async () => false),
          'No',
        )(1),
      'Validator.fromGuard: the guard is async',
    ],
    [() => V.lazy(untyped(name)), 'Validator.lazy: takes a function that returns the validator'],
    [() => V.lazy(() => name, { maxDepth: 1.5 }), 'Validator.lazy: maxDepth must be a whole number'],
    [() => V.crossCheck(point, untyped(['y']), yes, 'No'), "Validator.crossCheck: unknown key 'y'"],
    [() => V.crossCheck(point, untyped([]), yes, 'No'), 'Validator.crossCheck: needs one key at least'],
    [() => V.salvage(untyped(name)), 'Validator.salvage: the validator does not come from record'],
    [() => V.salvage(untyped(V.recordAsync({}))), 'the validator is async; use Validator.salvageAsync'],
    [() => V.salvageAsync(untyped(V.pipeAsync(name))), 'Validator.salvageAsync: the validator does not come from'],
    [() => V.arrayAsync(name, { concurrency: 0 }), 'Validator.arrayAsync: concurrency must be a whole number'],
    [() => V.compile(untyped(yes)), 'Validator.compile: expected a validator of this library, got function'],
    [() => V.compile(untyped(V.pipeAsync(name))), 'Validator.compile: the validator is async'],
    [() => V.formatIssues(untyped(name(1))), 'Validator.formatIssues: the issues must be in an array, got object'],
    [() => V.issuesByPath(untyped(['No'])), 'Validator.issuesByPath: the element at position 0 must have a message'],
  ])('%#: $1', (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});

test('a change to one default does not show in the next', () => {
  for (const fallback of [[], {}]) {
    const anything = V.withDefault(
      V.fromGuard((x): x is object => x !== null, 'No'),
      fallback,
    );
    for (const validator of [anything, V.compile(anything)]) {
      const first = validator(undefined);
      if (first.ok) Object.assign(first.value, ['leak']);
      expect(validator(undefined)).toStrictEqual({ ok: true, value: Array.isArray(fallback) ? [] : {} });
    }
  }
});
