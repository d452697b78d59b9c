import * as Parse from 'motley-ts/parse';
import * as Validator from 'motley-ts/validator';
import { expect, test } from 'vitest';
import { padding, watched } from '../validator/shared.js';
import { issues, messages, outcome } from './outcome.js';

type Parser = Validator.Validator<unknown, unknown>;

const text = Parse.text();

test('5 MB of names 250 deep under a text field are one issue', () => {
  const names = Array.from({ length: 10_000 }, (_, index) => [`a.k${index}${'.a'.repeat(249)}`, 'x']);
  expect(outcome(Parse.fields({ a: text })(new URLSearchParams(names)))).toEqual(issues('invalid at a'));
});

test('the parts of a name that no validator reads are not built, so they cannot clash', () => {
  const form = Parse.fields({ a: Parse.fields({ b: text }) });
  expect(outcome(form({ 'a.b': 'x', 'a.other.c': 'y', 'a.other.c.d': 'z' }))).toEqual({ a: { b: 'x' } });
});

test('the gaps between indices are bounded over all the records of an input', () => {
  const rows = Validator.array(Parse.fields({ a: Validator.array(Validator.optional(text)) }, { maxIndex: 10 }));
  const sparse = (length: number): unknown[] => Array.from({ length }, () => ({ 'a[10]': 'x' }));
  expect(messages(rows(sparse(101)))).toBe(
    'The indices in this input skip more than 1000 places (a hundred times maxIndex)',
  );
  expect(rows(sparse(100)).ok).toBe(true);
});

test('the gaps that a list leaves out do not count towards that bound', () => {
  const rows = Validator.array(Parse.fields({ a: Parse.list(Parse.integer()) }));
  const sent = Array.from({ length: 200 }, () => ({ 'a[9876]': '2', 'a[70]': '1' }));
  expect(outcome(rows(sent))).toEqual(sent.map(() => ({ a: [1, 2] })));
  expect(outcome(rows([...sent, { 'a[9876]': 'x' }]))).toEqual(issues('invalid at 200.a.9876'));
});

test('a long run does not read a shared form at each of its places', () => {
  const seen = watched({}, 'x');
  const whole = Validator.record({ padding: padding.field, rows: Validator.array(Parse.fields({ k0: text })) });
  const result = whole({ padding: padding.input, rows: Array<object>(50).fill(seen.wide) });
  expect(result.ok && result.value.rows).toEqual(Array<object>(50).fill({ k0: 'x' }));
  expect(seen.listings).toBeLessThan(10);
});

test('nested optional groups are searched for a value once, not once for each level', () => {
  const node: Parser = Parse.fields({ next: Validator.optional(Validator.lazy(() => node)) });
  let reads = 0;
  let input: object = { end: 'x' };
  for (let level = 0; level < 200; level++) {
    const next = input;
    input = Object.defineProperty({}, 'next', { enumerable: true, get: () => (reads++, next) });
  }
  expect(node(input).ok).toBe(true);
  expect(reads).toBeLessThanOrEqual(3 * 200);
});

test('a recursive union of groups is read with work in proportion to its depth', () => {
  let calls = 0;
  const op = (name: string): Parser =>
    Validator.pipe(
      text,
      Validator.check((sent: string) => (calls++, sent === name), 'Another operator'),
    );
  const unary = (name: string): Parser => Parse.fields({ arg: Validator.lazy(() => term), op: op(name) });
  const term: Parser = Validator.lazy(() =>
    Validator.firstOf(unary('abs'), unary('sin'), unary('neg'), Parse.fields({ n: Parse.integer() })),
  );
  const post = Array.from({ length: 40 }, (_, depth) => `${'arg.'.repeat(depth)}op=neg`).join('&');
  expect(term(new URLSearchParams(`${post}&${'arg.'.repeat(40)}n=1`)).ok).toBe(true);
  expect(calls).toBeLessThanOrEqual(10 * 40);
});

test('a required group that contains itself is required, not too deep', () => {
  const chain: Parser = Parse.fields({ next: Validator.lazy(() => chain) });
  expect(outcome(chain({}))).toEqual(issues('required at next.next'));
});
