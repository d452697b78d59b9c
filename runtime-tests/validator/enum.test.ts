import * as V from 'motley-ts/validator';
import { expect, test } from 'vitest';
import { found, messages, untyped } from './results.js';

enum Mixed {
  Zero,
  Half = -0.5,
  Naught = 0,
  Text = 'text',
  Name = 'Half',
}

test('accepts the values of an enum, and not the names that its numbers map back to', () => {
  const tried = [0, -0.5, 'text', 'Half', 'Zero', 'Naught', 'Text', '0', 1, null];
  for (const validator of [V.enumOf(Mixed), V.compile(V.enumOf(Mixed))]) {
    expect(tried.filter((value) => validator(value).ok)).toEqual([0, -0.5, 'text', 'Half']);
    expect(messages(validator('Zero'))).toEqual(['Expected one of 0, -0.5, "text", "Half"']);
    expect(found(validator(undefined))).toEqual([['required']]);
  }
});

test('accepts the values of a constant object, whose keys may be numbers', () => {
  const status = V.enumOf({ 200: 'ok', 404: 'constructor', none: null });
  expect(['ok', 'constructor', null, 200, 'none'].map((value) => status(value).ok)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('takes a message', () => {
  const plain = V.record({ size: V.enumOf(Mixed, 'Choose one') });
  for (const validator of [plain, V.compile(plain)]) {
    expect([{ size: 7 }, {}].flatMap((input) => messages(validator(input)))).toEqual(['Choose one', 'Choose one']);
  }
});

test.each([
  [['a'], 'expected an enum or an object, got array'],
  [{}, 'needs one member at least'],
  [{ a: {} }, "member 'a' must be a primitive, got object"],
])('refuses %j', (members, message) => {
  expect(() => V.enumOf(untyped(members))).toThrow(new TypeError(`Validator.enumOf: ${message}`));
});
