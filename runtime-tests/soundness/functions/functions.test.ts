import { expect, test } from 'vitest';
import { faults } from './judge.js';
import { allOperators } from './operators.js';
import { survey } from './survey.js';

// main.ts makes longer runs.
test('every operator types a function truly, and accepts what the native method does', async () => {
  const tally = await survey({
    seed: Number(process.env['SEED'] ?? 1),
    count: 500,
    strides: [
      ['7', 1],
      ['6', 60],
      ['5.9', 60],
    ],
  });
  expect(faults.flatMap((kind) => tally.entries(kind)).join('\n\n')).toBe('');
  // A pool that no longer compiles would be misuse throughout, and so pass.
  expect(tally.counts.get('true')).toBeGreaterThan(410);
  expect(allOperators.filter(({ name, weight }) => weight >= 2 && !tally.checked.has(name))).toEqual([]);
});
