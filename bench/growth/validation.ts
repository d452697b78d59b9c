import assert from 'node:assert/strict';
import * as Parse from 'motley-ts/parse';
import { invalid, traverse, valid, type Validated } from 'motley-ts/validated';
import * as Validator from 'motley-ts/validator';
import { contender, type GrowthWorkload } from '../harness/workload.js';

/** A job on `size` items, once with all of them valid and once with a quarter invalid. */
function workloads<Input>(
  name: string,
  size: number,
  makeInput: (quantities: number[]) => Input,
  run: (input: Input) => Validated<readonly unknown[], unknown>,
): GrowthWorkload[] {
  return [false, true].map((faulty) => ({
    name: `${name}, ${faulty ? 'invalid' : 'valid'}`,
    size,
    contender: (count) =>
      contender({
        inputs: [makeInput(Array.from({ length: count }, (_, index) => (faulty && index % 4 === 0 ? 0 : index + 1)))],
        run,
        check(result) {
          assert.equal(result.ok, !faulty);
          assert.equal((result.ok ? result.value : result.errors).length, faulty ? count / 4 : count);
        },
      }),
  }));
}

const positive = (n: number): Validated<number, string> => (n > 0 ? valid(n) : invalid('not positive'));

const items = Validator.array(
  Validator.record({ sku: Validator.string(), qty: Validator.pipe(Validator.integer(), Validator.min(1)) }),
);

const row = Parse.fields({ sku: Parse.text(), qty: Validator.pipe(Parse.integer(), Validator.min(1)) });
const form = Validator.map(Parse.fields({ items: Parse.list(row) }, { maxIndex: 100_000 }), (order) => order.items);

const post = (quantities: number[]): URLSearchParams =>
  new URLSearchParams(
    quantities.flatMap((qty, index) => [
      [`items[${index}].sku`, `sku-${index}`],
      [`items[${index}].qty`, String(qty)],
    ]),
  );

interface Item {
  readonly sku: string;
  readonly qty: number;
}

const records = (quantities: number[]): Item[] => quantities.map((qty) => ({ sku: `sku-${qty}`, qty }));

/** What `items` does, for input of the right types. */
function direct(input: readonly Item[]): Validated<Item[], Validator.Issue> {
  const value: Item[] = [];
  const errors: Validator.Issue[] = [];
  input.forEach(({ sku, qty }, index) => {
    if (qty >= 1) value.push({ sku, qty });
    else errors.push({ code: 'out_of_range', message: 'Must be at least 1', path: [index, 'qty'] });
  });
  return errors.length > 0 ? { ok: false, errors: errors as [Validator.Issue] } : valid(value);
}

// A usual result fits the engine's young generation and one ten times as large does not, so that step also pays for the
// collector's copying. The step after it, marked "large", shows the growth of our own work.
export default [
  ...workloads(
    'Validated.traverse',
    100_000,
    (quantities) => quantities,
    (quantities) => traverse(quantities, positive),
  ),
  ...workloads('Validator.array', 10_000, records, items),
  ...workloads('Validator.array, large', 100_000, records, items),
  ...workloads('a loop with no library', 10_000, records, direct),
  ...workloads('Parse.fields', 1000, post, form),
  ...workloads('Parse.fields, large', 10_000, post, form),
] satisfies GrowthWorkload[];
