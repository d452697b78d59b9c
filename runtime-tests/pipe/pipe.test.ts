import { pipe } from 'motley-ts/pipe';
import { expect, test, vi } from 'vitest';

test('with no step it gives the value itself', () => {
  const value = {};
  expect(pipe(value)).toBe(value);
});

test('steps run from left to right, each with one argument', () => {
  const listed = (...args: unknown[]) => args;
  expect(
    pipe(
      'a',
      (text) => `${text}b`,
      (text) => `${text}c`,
      listed,
    ),
  ).toEqual(['abc']);
});

test('a promise is passed on as it is', () => {
  const promise = Promise.resolve(1);
  expect(pipe(promise, (value) => value === promise)).toBe(true);
});

test('a step that is no function is named before any step runs', () => {
  const first = vi.fn<() => void>();
  expect(() => pipe(1, first, undefined as never)).toThrow(
    new TypeError('pipe: expected a function (step 2), got undefined'),
  );
  expect(first).not.toHaveBeenCalled();
});
