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

interface Table {
  names: string[];
  /** The rows below the header that are not blank, each with its number in a spreadsheet. */
  rows: { cells: string[]; row: number }[];
}

/** Titles may stand above the header. Of the first hundred rows, it is the first that names the most columns. */
function readTable(content: string, columns: readonly string[]): Table {
  const namesIn = (cells: string[]): string[] => cells.map((cell) => cell.replaceAll('"', '').trim().toLowerCase());
  const missingFrom = (cells: string[]): string[] => columns.filter((name) => !namesIn(cells).includes(name));
  const headerOf = <Row extends { cells: string[] }>(rows: Row[]): Row | undefined =>
    rows.toSorted((a, b) => missingFrom(a.cells).length - missingFrom(b.cells).length)[0];

  // Excel takes a first line such as `sep=;` for the delimiter, and does not count it as a row.
  const [declaration = '', declared] = /^"?sep=(.)"?(?:\r\n?|\n)/i.exec(content) ?? [];
  const text = content.slice(declaration.length);
  const lines = text.split(/\r\n?|\n/, 100);
  const guesses = [',', ';', '\t'].flatMap((delimiter) =>
    lines.map((line) => ({ delimiter, cells: line.split(delimiter) })),
  );
  const rows = parse(text, {
    delimiter: declared ?? headerOf(guesses)!.delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  }).map((cells, index) => ({ cells, row: index + 1 }));

  const header = headerOf(rows.slice(0, 100)) ?? { cells: [], row: 0 };
  const missing = missingFrom(header.cells);
  if (missing.length > 0) throw new Error(`A header row must name the columns; it lacks ${missing.join(', ')}`);
  return {
    names: namesIn(header.cells),
    rows: rows.slice(header.row).filter(({ cells }) => cells.some((cell) => cell.trim() !== '')),
  };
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

  const { names, rows } = readTable(decode(readFileSync(file)), Object.keys(shape));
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
