import { readFileSync } from 'node:fs';
import { Validated } from 'motley-ts';
import ts from 'typescript-5.9';
import { expect, test, vi } from 'vitest';
import {
  all,
  type Column,
  combineLatest,
  createSelector,
  type Parser,
  partial,
  rowDecoder,
  seq,
  type Stream,
} from '../../examples/typed-helpers.js';
import { descendants } from '../../scripts/lib/syntax.js';

const { valid, invalid } = Validated;

test('the file has no cast, no any and no silenced error', () => {
  const text = readFileSync(new URL('../../examples/typed-helpers.ts', import.meta.url), 'utf8');
  const escapes = [...descendants(ts.createSourceFile('file.ts', text, ts.ScriptTarget.Latest, true))].filter(
    (node) => ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword,
  );
  expect(escapes.map((node) => node.getText())).toEqual([]);
  expect(text).not.toContain('@ts-');
});

test('all keeps the labels, and rejects when a job does', async () => {
  expect(await all({ id: Promise.resolve(1), name: Promise.resolve('a') })).toEqual({ id: 1, name: 'a' });
  const failure = new Error('down');
  await expect(all({ id: Promise.resolve(1), name: Promise.reject(failure) })).rejects.toBe(failure);
});

function subject<A>(...atOnce: A[]): Stream<A> & { send(value: A): void; listeners: Set<unknown> } {
  const listeners = new Set<(value: A) => void>();
  return {
    listeners,
    send: (value) => listeners.forEach((listener) => listener(value)),
    subscribe(listener) {
      listeners.add(listener);
      for (const value of atOnce) listener(value);
      return () => void listeners.delete(listener);
    },
  };
}

test('combineLatest waits for every stream, follows each, and lets go of all', () => {
  const [numbers, names] = [subject<number>(), subject<string | undefined>()];
  const seen: unknown[] = [];
  const stop = combineLatest([numbers, names]).subscribe((pair) => seen.push(pair));
  numbers.send(1);
  numbers.send(2);
  names.send(undefined);
  names.send('a');
  stop();
  numbers.send(3);
  expect(seen).toEqual([
    [2, undefined],
    [2, 'a'],
  ]);
  expect([numbers.listeners.size, names.listeners.size]).toEqual([0, 0]);
});

test('combineLatest takes values that arrive while it subscribes', () => {
  const seen: unknown[] = [];
  combineLatest([subject(1), subject('a')]).subscribe((pair) => seen.push(pair));
  expect(seen).toEqual([[1, 'a']]);
});

test('createSelector combines again only when an input has changed', () => {
  type Order = { price: number; unit: string; note: string };
  const combine = vi.fn((price: number, unit: string) => `${price} ${unit}`);
  const label = createSelector([(order: Order) => order.price, (order: Order) => order.unit], combine);
  const order = { price: 2, unit: 'EUR', note: '' };
  expect([order, { ...order, note: 'x' }, { ...order, price: 3 }].map(label)).toEqual(['2 EUR', '2 EUR', '3 EUR']);
  expect(combine).toHaveBeenCalledTimes(2);
});

test('seq reads in order, and stops at the first failure', () => {
  const char =
    <A>(allowed: string, make: (text: string) => A): Parser<A> =>
    (cursor) => {
      const found = cursor.text[cursor.position];
      if (found === undefined || !allowed.includes(found)) return invalid(`one of ${allowed} at ${cursor.position}`);
      cursor.position++;
      return valid(make(found));
    };
  const digit = char('0123456789', Number);
  const sum = seq(digit, seq(char('+-', String), digit));
  expect(sum({ text: '1+2', position: 0 })).toEqual(valid([1, ['+', 2]]));
  expect(sum({ text: '1*x', position: 0 })).toEqual(invalid('one of +- at 1'));
});

test('rowDecoder names every column that is wrong or missing', () => {
  const count: Column<number> = {
    name: 'count',
    decode: (cell) => (/^\d+$/.test(cell) ? valid(Number(cell)) : invalid('not a count')),
  };
  const decode = rowDecoder([count, { name: 'item', decode: (cell: string) => valid(cell.trim()) }]);
  expect(decode(['3', ' pen '])).toEqual(valid([3, 'pen']));
  expect(decode(['x'])).toEqual(invalid('count: not a count', 'item: no cell'));
});

test('partial puts the given arguments first', () => {
  expect(partial((a: string, b: number, c: boolean) => [a, b, c], 'a', 1)(true)).toEqual(['a', 1, true]);
});
