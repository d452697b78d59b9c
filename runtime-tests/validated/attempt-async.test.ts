import * as V from 'motley-ts/validated';
import { expect, test, vi } from 'vitest';

const failure = new Error('down');
const fail = (): never => {
  throw failure;
};

test('attemptAsync gives the value of a promise, or a plain one', async () => {
  const toError = vi.fn<() => string>();
  expect(await V.attemptAsync(async () => 1, toError)).toStrictEqual(V.valid(1));
  expect(await V.attemptAsync(() => undefined)).toStrictEqual(V.valid(undefined));
  expect(toError).not.toHaveBeenCalled();
});

test('a rejection and an early throw both become one error', async () => {
  expect(await V.attemptAsync(() => Promise.reject(failure))).toStrictEqual(V.invalid(failure));
  expect(await V.attemptAsync(fail, String)).toStrictEqual(V.invalid('Error: down'));
});

test('the function starts at once', () => {
  const run = vi.fn<() => void>();
  void V.attemptAsync(run);
  expect(run.mock.calls).toStrictEqual([[]]);
});

test('a mistake in the call rejects, and is not taken for a failure', async () => {
  await expect(V.attemptAsync(Promise.resolve(1) as never)).rejects.toThrow(
    'Validated.attemptAsync: expected a function (run), got object',
  );
  await expect(V.attemptAsync(() => 1, 'failed' as never)).rejects.toThrow(
    'Validated.attemptAsync: expected a function (toError), got string',
  );
  await expect(V.attemptAsync(() => Promise.reject(new Error('first')), fail)).rejects.toBe(failure);
});
