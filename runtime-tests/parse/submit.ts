import * as Validator from 'motley-ts/validator';
import { expect } from 'vitest';
import { outcome } from './outcome.js';

/** The outcome for an input, of which text stands for a form post. The compiled validator must give the same result. */
export function submit(form: Validator.Validator<unknown, unknown>, input: unknown): unknown {
  const sent = typeof input === 'string' ? new URLSearchParams(input) : input;
  const result = form(sent);
  expect(Validator.compile(form)(sent)).toStrictEqual(result);
  return outcome(result);
}
