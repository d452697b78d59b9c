import * as V from 'motley-ts/validated';
import { describe, expect, test, vi } from 'vitest';

const good = V.valid(2) as V.Validated<number, string>;
const bad = V.invalid('a', 'b') as V.Validated<number, string>;
const unreachable = (): never => expect.unreachable();

describe('make', () => {
  test('a Validated is plain data', () => {
    expect(JSON.stringify([good, bad])).toBe('[{"ok":true,"value":2},{"ok":false,"errors":["a","b"]}]');
    expect(structuredClone([good, bad])).toStrictEqual([good, bad]);
  });

  test('a valid undefined is still a Validated after JSON has dropped its value', () => {
    const revived = JSON.parse(JSON.stringify(V.valid(undefined))) as V.Validated<undefined, never>;
    expect(V.sequence([revived])).toStrictEqual(V.valid([undefined]));
  });

  test('fromNullable refuses only null and undefined', () => {
    expect([0, '', false, null, undefined].map((x) => V.fromNullable(x, 'none'))).toEqual([
      ...[0, '', false].map((x) => V.valid(x)),
      V.invalid('none'),
      V.invalid('none'),
    ]);
  });

  test('fromPredicate', () => {
    expect([1, 0].map((n) => V.fromPredicate(n, (x) => x > 0, 'no'))).toEqual([V.valid(1), V.invalid('no')]);
  });

  test('attempt keeps whatever was thrown', () => {
    const error = new Error('boom');
    const explode = (): number => {
      throw error;
    };
    expect(V.attempt(() => 1)).toEqual(V.valid(1));
    expect(V.attempt(explode)).toEqual(V.invalid(error));
    expect(V.attempt(explode, String)).toEqual(V.invalid('Error: boom'));
  });
});

describe('use', () => {
  test('reading', () => {
    const handlers = { valid: (n: number) => n + 1, invalid: (errors: readonly string[]) => errors.join('') };
    const readings = (v: typeof good) => [
      V.isValid(v),
      V.isInvalid(v),
      V.match(v, handlers),
      V.getOrElse(v, 9),
      V.toUndefined(v),
    ];
    expect(readings(good)).toEqual([true, false, 3, 2, 2]);
    expect(readings(bad)).toEqual([false, true, 'ab', 9, undefined]);
    expect(V.getOrElse(V.valid(undefined), 9)).toBeUndefined();
  });

  test('getOrThrow throws every error, and lists the first ten', () => {
    expect(V.getOrThrow(good)).toBe(2);
    const errors = [
      { message: 'Required', path: ['a', 0] },
      new Error('boom'),
      Object.create(null),
      ...Array(9).keys(),
    ];
    const thrown = V.attempt(() => V.getOrThrow(V.invalid(errors[0], ...errors.slice(1))));
    const error = V.match(thrown, { valid: unreachable, invalid: ([first]) => first as AggregateError });
    expect(error).toBeInstanceOf(AggregateError);
    expect(error.errors).toEqual(errors);
    expect(error.message).toBe(
      'Validated.getOrThrow: a[0]: Required; boom; an error with no message; 0; 1; 2; 3; 4; 5; 6; and 2 more',
    );
  });

  test('tap and tapErrors see only their own side', () => {
    const seen = vi.fn();
    for (const v of [good, bad]) expect(V.tapErrors(V.tap(v, seen), seen)).toBe(v);
    expect(seen.mock.calls).toEqual([[2], [['a', 'b']]]);
  });
});

describe('change', () => {
  test('map and mapErrors pass one argument, on their own side', () => {
    const args = (...all: unknown[]) => all;
    expect([V.map(good, args), V.map(bad, unreachable)]).toEqual([V.valid([2]), bad]);
    expect([V.mapErrors(good, unreachable), V.mapErrors(bad, args)]).toEqual([good, V.invalid(['a'], ['b'])]);
  });

  test('ensure', () => {
    expect(V.ensure(good, (n) => n > 1, 'small')).toEqual(good);
    expect(V.ensure(good, (n) => n > 2, 'small')).toEqual(V.invalid('small'));
    expect(V.ensure(bad, unreachable, 'small')).toEqual(bad);
  });

  test('andThen stops at a failure', () => {
    expect(V.andThen(good, (n) => V.invalid(n))).toEqual(V.invalid(2));
    expect(V.andThen(bad, unreachable)).toEqual(bad);
  });

  test('orElse drops the first errors, and findValid keeps them', () => {
    const count = (errors: readonly string[]) => V.invalid(errors.length);
    expect(V.orElse(bad, count)).toEqual(V.invalid(2));
    expect(V.findValid(bad, count)).toEqual({ ok: false, errors: ['a', 'b', 2] });
    expect([V.orElse(good, unreachable), V.findValid(good, unreachable), V.findValid(bad, () => good)]).toEqual([
      good,
      good,
      good,
    ]);
  });
});

describe('from plain JavaScript', () => {
  const untyped = V as unknown as Record<string, (...args: unknown[]) => unknown>;
  const takeFunction = ['tap', 'tapErrors', 'map', 'mapErrors', 'ensure', 'andThen', 'orElse', 'findValid'];

  test.each([...takeFunction, 'isValid', 'isInvalid', 'match', 'getOrElse', 'getOrThrow', 'toUndefined'])(
    '%s refuses what is not a Validated',
    (name) => {
      for (const value of [
        undefined,
        null,
        1,
        { ok: 1 },
        { ok: false },
        { ok: false, errors: [] },
        { ok: false, errors: 'a' },
      ]) {
        expect(() => untyped[name]!(value, String)).toThrow(`Validated.${name}: the argument is not a Validated (got `);
      }
    },
  );

  test.each([...takeFunction, 'match', 'fromPredicate', 'attempt'])(
    '%s refuses a missing function on either side',
    (name) => {
      for (const v of [good, bad]) expect(() => untyped[name]!(v)).toThrow(`Validated.${name}: expected a function`);
    },
  );

  test('a step must give a Validated, and a failure an error', () => {
    expect(() => untyped['andThen']!(good, String)).toThrow(
      'Validated.andThen: the result is not a Validated (got string)',
    );
    expect(() => untyped['orElse']!(bad, String)).toThrow('Validated.orElse: the result is not a Validated');
    expect(() => untyped['findValid']!(bad, String)).toThrow('Validated.findValid: the result is not a Validated');
    expect(() => untyped['invalid']!()).toThrow('Validated.invalid: ');
  });
});
