import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

test('gives the net amount, or the first reason why there is none', () => {
  expect(runExample('trade-fees')).toEqual({
    status: 0,
    errors: [],
    out: [
      'T1: net 9350 cents',
      "T2: refused, the fee 'courier' is unknown",
      'T3: refused, the fees exceed the amount',
      'T4: refused, the trade has no fee schedule',
    ],
  });
});
