import assert from 'node:assert/strict';
import { type BundleWorkload, ours } from './harness/workload.js';

export default [
  {
    name: '`sequence` with `valid` and `invalid`',
    ours: {
      name: ours,
      source: `
        import { invalid, sequence, valid } from 'motley-ts/validated';
        export default (numbers) => sequence(numbers.map((n) => (n > 0 ? valid(n) : invalid(n))));`,
      check(run) {
        assert.deepEqual(run([1, 2]), { ok: true, value: [1, 2] });
        assert.deepEqual(run([-1, 2, -3]), { ok: false, errors: [-1, -3] });
      },
    },
    peer: {
      name: 'neverthrow',
      source: `
        import { err, ok, Result } from 'neverthrow';
        export default (numbers) => Result.combineWithAllErrors(numbers.map((n) => (n > 0 ? ok(n) : err(n))));`,
      check(run) {
        assert.deepEqual(run([1, 2])['value'], [1, 2]);
        assert.deepEqual(run([-1, 2, -3])['error'], [-1, -3]);
      },
    },
  },
  {
    name: 'a record validator of two fields',
    limit: 2100,
    ours: {
      name: ours,
      source: `
        import { number, record, string } from 'motley-ts/validator';
        const item = record({ name: string(), price: number() });
        export default (input) => item(input);`,
      check(run) {
        assert.deepEqual(run({ name: 'pen', price: 2, extra: 0 })['value'], { name: 'pen', price: 2 });
        assert.equal((run({ price: '2' })['errors'] as unknown[]).length, 2);
      },
    },
    peer: {
      name: 'valibot',
      source: `
        import { number, object, safeParse, string } from 'valibot';
        const item = object({ name: string(), price: number() });
        export default (input) => safeParse(item, input);`,
      check(run) {
        assert.deepEqual(run({ name: 'pen', price: 2, extra: 0 })['output'], { name: 'pen', price: 2 });
        assert.equal((run({ price: '2' })['issues'] as unknown[]).length, 2);
      },
    },
  },
] satisfies BundleWorkload[];
