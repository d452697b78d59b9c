import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as V from 'motley-ts/validator';
import { expect, test } from 'vitest';
import { trials } from './generated.js';

/** Equal, also in prototypes and in the order of keys. */
function assertSame(actual: unknown, expected: unknown): void {
  assert.deepEqual(actual, expected);
  assert.equal(fc.stringify(actual), fc.stringify(expected));
}

test('compile gives the result of the validator it was given', () => {
  const seen = { valid: 0, invalid: 0 };
  fc.assert(
    fc.property(trials, ([{ sync }, inputs]) => {
      const compiled = V.compile(sync);
      for (const input of inputs) {
        const expected = sync(input, 2);
        seen[expected.ok ? 'valid' : 'invalid']++;
        assertSame(compiled(input, 2), expected);
      }
    }),
    { numRuns: 2000 },
  );
  expect(Math.min(seen.valid, seen.invalid)).toBeGreaterThan(2000);
});

test('the async forms give the results of the sync ones', async () => {
  await fc.assert(
    fc.asyncProperty(trials, async ([{ sync, async }, inputs]) => {
      for (const input of inputs) assertSame(await async(input, 2), sync(input, 2));
    }),
    { numRuns: 500 },
  );
});

test('a validator leaves its input alone, and its results share no issue', () => {
  fc.assert(
    fc.property(trials, ([{ sync }, inputs]) => {
      const before = fc.stringify(inputs);
      const first = V.array(sync)(inputs, 2);
      const shown = fc.stringify(first);
      assertSame(V.array(sync)(inputs, 2), first);
      assertSame([fc.stringify(inputs), fc.stringify(first)], [before, shown]);
    }),
    { numRuns: 300 },
  );
});
