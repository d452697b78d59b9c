import fc from 'fast-check';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import { expect } from 'vitest';
import { test } from './harness.js';
import { recordOperations } from './record-operations.js';
import { records } from './record-shapes.js';

const scope = { HRecord, Is, Poly, toB: () => 'b', prefixed: (key: string) => `_${key}` };

const prelude = `
  import * as Is from 'motley-ts/is';
  import * as Poly from 'motley-ts/poly';
  import * as HRecord from 'motley-ts/record';
  declare const toB: () => 'b';
  interface Prefix extends Poly.Fn<string> { result: \`_\${this['arg']}\` }
  declare const prefixed: ReturnType<typeof Poly.typed<Prefix>>;`;

test.for([true, false])('every result fits its type, with the flags %s', async (flags, { checkSoundness }) => {
  const operations = recordOperations({ flags, fixed: false });
  expect(await checkSoundness({ scope, prelude, operations, flags, calls: 25 })).toEqual({ failures: [], starved: [] });
});

test.for([true, false])('on fixed shapes the type is exact, with the flags %s', async (flags, { checkSoundness }) => {
  const operations = recordOperations({ flags, fixed: true });
  expect(await checkSoundness({ scope, prelude, operations, flags, calls: 10 })).toEqual({ failures: [], starved: [] });
});

test('the usual type of a merge, which forgets that an optional key may be absent, is caught', async ({
  checkSoundness,
}) => {
  const record = records({ flags: true, fixed: false });
  const { failures } = await checkSoundness({
    scope: { merge: HRecord.merge },
    prelude: `
      type Naive<L, R> = L extends unknown ? R extends unknown ? Omit<L, keyof R> & R : never : never;
      declare function merge<L, R>(left: L, right: R): Naive<L, R>;`,
    operations: [{ name: 'merge', calls: fc.tuple(record, record).map((args) => ({ code: 'merge($0, $1)', args })) }],
    flags: true,
    calls: 25,
  });
  expect(failures).not.toEqual([]);
  for (const failure of failures) expect(failure).toMatch(/^merge: .*\n.* satisfies Result/);
});
