import fc from 'fast-check';
import { expect } from 'vitest';
import { type Operation, test } from './harness.js';
import { literalType } from './literal.js';
import { exactly, number, string, union } from './typed.js';

const operation = (name: string, more: object = {}, misuse?: RegExp): Operation => ({
  name,
  calls: fc.constant({ code: `${name}($0)`, args: [union<unknown>(string, number)], ...more }),
  ...(misuse && { misuse }),
});
const fixed = { args: [exactly(1)], exact: literalType };
const same = (value: unknown): unknown => value;
const fail = (): never => {
  throw new RangeError('too long');
};

test('each kind of fault is reported, and a true type is not', async ({ checkSoundness }) => {
  const report = await checkSoundness({
    flags: true,
    calls: 3,
    scope: {
      right: same,
      exact: same,
      wrong: same,
      wide: same,
      untyped: same,
      strict: same,
      misdeclared: same,
      extraKey: () => ({ a: 1, b: 2 }),
      throwing: fail,
      refused: fail,
      mutating: (list: unknown[]) => list.push(0),
    },
    prelude: `
      declare function right<T>(value: T): T;
      declare function exact<T>(value: T): T;
      declare function wrong(value: unknown): string;
      declare function wide(value: unknown): number;
      declare function untyped(value: unknown): any;
      declare function strict(value: 'too long'): void;
      declare function misdeclared<T>(value: T): unknown;
      declare function extraKey(value: unknown): { a: 1 };
      declare function throwing(value: unknown): void;
      declare function refused(value: 'too long'): void;
      declare function mutating(value: unknown): number;`,
    operations: [
      operation('right'),
      operation('exact', fixed),
      operation('refused', fixed, /too long/),
      operation('wrong'),
      operation('wide', fixed),
      operation('untyped'),
      operation('strict', fixed, /too long/),
      operation('misdeclared', { args: [{ type: 'string', values: fc.constant(1) }] }),
      operation('extraKey'),
      operation('throwing'),
      operation('mutating', { args: [{ type: 'number[]', values: fc.nat(1).map((n) => [n]) }] }),
    ],
  });

  expect([...new Set(report.failures.map((failure) => failure.split(':')[0]))]).toEqual([
    'wrong',
    'wide',
    'untyped',
    'strict',
    'misdeclared',
    'extraKey',
    'throwing',
    'mutating',
  ]);
  expect(report.starved).toEqual(['refused', 'strict', 'throwing']);
});
