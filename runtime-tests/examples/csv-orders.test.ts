import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runExample } from './run-example.js';

const orders = [
  'Order(id: "0041", item: "Café table", quantity: 2, price: 149.5, date: Date(2026-03-21T00:00:00.000Z), paid: true)',
  'Order(id: "0042", item: "Screws, brass", quantity: 1500, price: 0.04, date: Date(2026-04-03T00:00:00.000Z), paid: false)',
  'Order(id: "0043", item: "Oak wardrobe", quantity: 1, price: 1250, date: Date(2026-04-17T00:00:00.000Z), paid: true)',
];
const sample = readFileSync(new URL('../../examples/data/orders.csv', import.meta.url), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'orders-'));
afterAll(() => rmSync(folder, { recursive: true }));

function runOn(content: string | Buffer): ReturnType<typeof runExample> {
  writeFileSync(join(folder, 'orders.csv'), content);
  return runExample('csv-orders', [join(folder, 'orders.csv')]);
}

test('reads the sample, also as UTF-16', () => {
  const expected = { status: 0, out: orders, errors: [] };
  expect(runExample('csv-orders', ['examples/data/orders.csv'])).toEqual(expected);
  expect(runOn(Buffer.from(`\ufeff${sample}`, 'utf16le'))).toEqual(expected);
});

test.each([
  ['title rows', `Orders; by date, "Q1"\r\n\r\nExported:,2026-05-01\r\n${sample}`],
  ['a sep= line', `sep=;\n${sample.replace(/,(?! )/g, ';')}`],
  ['a column whose name has another delimiter', sample.replace(/,(?! )/g, ';').replace(/^(?=.)/gm, 'a, b;')],
  ['a title and a delimiter that only a sep= line tells', `sep=|\nOrders\n${sample.replace(/,(?! )/g, '|')}`],
])('reads the same orders after %s', (_, content) => {
  expect(runOn(content)).toEqual({ status: 0, out: orders, errors: [] });
});

test('counts title rows and not a sep= line, as a spreadsheet does', () => {
  expect(runOn(`sep=,\nOrders\n\n${sample.replace('149.50', '')}`).errors).toEqual(['row 4, price: Required']);
});

// The file has a byte-order mark, semicolons, blank rows and capitals in its header.
test('lists each bad row and field of a spreadsheet export', () => {
  expect(runExample('csv-orders', ['examples/data/orders-with-faults.csv', 'de-DE'])).toEqual({
    status: 1,
    out: orders.slice(0, 2),
    errors: [
      'row 6, item: Required',
      'row 6, quantity: Must be at least 1',
      'row 6, price: Expected a number',
      'row 6, date: The calendar has no such day',
    ],
  });
});

test('without the locale, it does not guess', () => {
  expect(runExample('csv-orders', ['examples/data/orders-with-faults.csv']).errors.slice(0, 2)).toEqual([
    expect.stringMatching(/^row 5, quantity: .* set the locale$/),
    expect.stringMatching(/^row 5, date: .* set the locale$/),
  ]);
});

test.each([
  ['a legacy encoding', Buffer.from(sample, 'latin1'), 'Error: The file is not UTF-8'],
  ['a missing column', sample.replace('price', 'cost'), 'it lacks price'],
  ['an unquoted comma', sample.replaceAll('"', ''), 'row 3: More cells than the header has'],
])('names the cause for %s', (_, content, message) => {
  expect(runOn(content)).toMatchObject({ status: 1, errors: [expect.stringContaining(message)] });
});
