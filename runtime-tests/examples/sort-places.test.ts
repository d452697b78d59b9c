import { expect, test } from 'vitest';
import { runExample } from './run-example.js';

test('puts open places first, each group by reversed path', () => {
  expect(runExample('sort-places')).toEqual({
    status: 0,
    errors: [],
    out: [
      'open  Park, Lyon, France',
      'open  Paris, France',
      'open  Market, Paris, France',
      'open  Harbour, Bergen, Norway',
      'shut  Library, Quito, Ecuador',
      'shut  Museum, Lyon, France',
    ],
  });
});
