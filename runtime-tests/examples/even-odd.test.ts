import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

test('tells even from odd, and builds the text again', () => {
  expect(runExample('even-odd')).toEqual({
    status: 0,
    errors: [],
    out: [
      '42 is even, twice 21',
      '7 is odd, one more than 6',
      '-3 is odd, one more than -4',
      "'seven' is not an integer",
    ],
  });
});
