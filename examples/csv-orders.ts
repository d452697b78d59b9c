// Orders from a CSV file into case classes, with each bad row and field listed.
//
//   npx tsx examples/csv-orders.ts examples/data/orders.csv [locale]
//
// Give the locale, such as de-DE, for a file with local numbers or dates: without it, a price of 1.250 has decimals.
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { caseClass, Iso, Parse, Validated, Validator } from 'motley-ts';

interface OrderFields {
  id: string;
  item: string;
  quantity: number;
  price: number;
  date: Date;
  paid: boolean;
}
class Order extends caseClass<OrderFields>()('id', 'item', 'quantity', 'price', 'date', 'paid') {}

function decode(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes); // drops the byte-order mark
  if (/[\ufffd\0]/u.test(text)) throw new Error('The file is not UTF-8; save it as "CSV UTF-8"');
  return text;
}

function readOrders(file: string, locale: string | undefined): Validated<Order, string>[] {
  const shape = {
    id: Parse.text(),
    item: Parse.text(),
    quantity: Validator.pipe(Parse.integer({ locale }), Validator.min(1)),
    price: Validator.pipe(Parse.number({ locale }), Validator.min(0)),
    date: Parse.date({ locale }),
    paid: Parse.boolean(),
  };
  const toOrder = Validator.map(Parse.fields(shape), Iso.labelled(Order).from);

  const text = decode(readFileSync(file));
  // A row keeps its number in a spreadsheet, so blank ones are dropped after counting.
  const [header, ...rows] = parse(text, {
    delimiter: /[,;\t]/.exec(text)?.[0] ?? ',',
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
  })
    .map((cells, index) => ({ cells, row: index + 1 }))
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));

  const names = header?.cells.map((name) => name.trim().toLowerCase()) ?? [];
  const missing = Object.keys(shape).filter((name) => !names.includes(name));
  if (missing.length > 0) throw new Error(`The first row must name the columns; it lacks ${missing.join(', ')}`);

  return rows.map(({ cells, row }) => {
    if (cells.length > names.length) return Validated.invalid(`row ${row}: More cells than the header has`);
    // Pairs, not an object, so that a column which stands twice is noticed.
    const order = toOrder(new URLSearchParams(cells.map((cell, index) => [names[index]!, cell])));
    return Validated.mapErrors(order, (issue) => `row ${row}, ${Validator.formatIssues([issue])}`);
  });
}

const [file, locale] = process.argv.slice(2);
const results =
  file === undefined
    ? Validated.invalid('Usage: csv-orders.ts FILE [LOCALE]')
    : Validated.attempt(() => readOrders(file, locale), String);

const { values: orders, errors } = Validated.separate(results.ok ? results.value : [results]);
for (const order of orders) console.log(order.toString());
for (const error of errors) console.error(error);
if (errors.length > 0) process.exitCode = 1;
