import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import { expect } from 'vitest';
import { test } from './harness.js';
import { tupleOperations } from './tuple-operations.js';
import { tuples } from './tuple-shapes.js';
import { leaves } from './typed.js';

const scope = {
  HList,
  Is,
  Poly,
  nest: (acc: unknown, x: unknown) => [acc, x],
  second: (_: unknown, x: unknown) => x,
  twice: (x: unknown) => [x, x],
  none: () => [],
  add: (a: number, b: number) => a + b,
};

const prelude = `
  import * as HList from 'motley-ts/hlist';
  import * as Is from 'motley-ts/is';
  import * as Poly from 'motley-ts/poly';
  declare function nest<A, X>(acc: A, x: X): [A, X];
  declare function second<X>(acc: unknown, x: X): X;
  declare function twice<X>(x: X): [X, X];
  declare function none(): [];
  declare function add(a: number, b: number): number;`;

test.for([true, false])('every result fits its type, with the flags %s', async (flags, { checkSoundness }) => {
  const operations = tupleOperations({ flags, fixed: false });
  expect(await checkSoundness({ scope, prelude, operations, flags, calls: 20 })).toEqual({ failures: [], starved: [] });
});

test.for([true, false])('on fixed shapes the type is exact, with the flags %s', async (flags, { checkSoundness }) => {
  const operations = tupleOperations({ flags, fixed: true });
  expect(await checkSoundness({ scope, prelude, operations, flags, calls: 12 })).toEqual({ failures: [], starved: [] });
});

test('the usual type of append, a bare spread, is caught after an optional element', async ({ checkSoundness }) => {
  const calls = tuples(leaves, { flags: true, fixed: false }).map((tuple) => ({
    code: 'append($0, 9)',
    args: [tuple],
  }));
  const { failures } = await checkSoundness({
    scope: { append: HList.append },
    prelude: 'declare function append<T extends readonly unknown[], const X>(tuple: T, item: X): [...T, X];',
    operations: [{ name: 'append', calls }],
    flags: true,
    calls: 20,
  });
  expect(failures).not.toEqual([]);
  for (const failure of failures) expect(failure).toMatch(/^append: .*\?.*\n.* satisfies Result/);
});
