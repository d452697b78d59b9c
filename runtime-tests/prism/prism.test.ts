import * as Is from 'motley-ts/is';
import * as Iso from 'motley-ts/iso';
import * as Prism from 'motley-ts/prism';
import { expect, test } from 'vitest';

const decimal = Prism.make((text: string) => (/^\d+$/.test(text) ? Number(text) : undefined), String);
const hex = Prism.make(
  (text: string) => (/^[\da-f]+$/.test(text) ? parseInt(text, 16) : undefined),
  (n) => n.toString(16),
);
const flag = Prism.make((text: string) => (text === 'true' ? true : text === 'false' ? false : undefined), String);

test('firstOf gives the first match, also a falsy one', () => {
  const { match } = Prism.firstOf(decimal, hex, flag);
  expect(['10', 'ff', '0', 'false', '?'].map(match)).toEqual([10, 255, 0, false, undefined]);
});

test('firstOf builds with the first prism whose guard passes', () => {
  expect(Prism.firstOf(hex, decimal).build(255)).toBe('ff');
  expect([255, true].map(Prism.firstOf([Is.number, hex], flag).build)).toEqual(['ff', 'true']);
});

test('compose stops at a failed match, but not at an undefined from an Iso', () => {
  const text = Prism.fromGuard<unknown>()(Is.string);
  expect([1, 'x', '1'].map(Prism.compose(text, decimal).match)).toEqual([undefined, undefined, 1]);

  const blankAsAbsent = Iso.make<string, string | undefined>(
    (value) => value || undefined,
    (value) => value ?? '',
  );
  const absent = Prism.make<string | undefined, null>(
    (value) => (value === undefined ? null : undefined),
    () => undefined,
  );
  expect(['', 'a'].map(Prism.compose(blankAsAbsent, absent).match)).toEqual([null, undefined]);
});

test('toValidator gives the match or the error', () => {
  expect(['0', 'x'].map(Prism.toValidator(decimal, 'not digits'))).toEqual([
    { ok: true, value: 0 },
    { ok: false, errors: ['not digits'] },
  ]);
});

test.each<[Function, unknown[], string]>([
  [Prism.make, [String], 'Prism.make: expected a function (build), got undefined'],
  [Prism.fromGuard, [Is.string], 'Prism.fromGuard: the guard goes in a second call'],
  [Prism.compose, [decimal, String], 'Prism.compose: expected a Prism or an Iso (second), got function'],
  [Prism.firstOf, [], 'Prism.firstOf: expected at least one prism'],
  [Prism.firstOf, [decimal, null], 'Prism.firstOf: expected a Prism (position 1), got null'],
  [Prism.firstOf, [[decimal, Is.number]], 'Prism.firstOf: expected a function (the guard at position 0), got object'],
  [Prism.toValidator, [String], 'Prism.toValidator: expected a Prism (prism), got function'],
])('misuse %# from plain JavaScript', (misused, args, message) => {
  expect(() => Reflect.apply(misused, null, args)).toThrow(message);
});

test('firstOf refuses to build a value that no guard accepts', () => {
  expect(() => Prism.firstOf([Is.number, decimal]).build('a' as never)).toThrow(
    'Prism.firstOf: no guard accepts the value to build (string)',
  );
});
