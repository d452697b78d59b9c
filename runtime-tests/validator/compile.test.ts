import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { expect, test } from 'vitest';
import { found } from './results.js';

function runInNode(flags: readonly string[]): unknown {
  const contents = `
    import { compile, number, record } from './index.ts';
    const point = record({ x: number() });
    const compiled = compile(point);
    console.log(JSON.stringify([compiled === point, compiled({ x: 1 }), compiled({}).errors[0].path]));`;
  const resolveDir = fileURLToPath(new URL('../../src/validator', import.meta.url));
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir }, bundle: true, write: false });
  return JSON.parse(execFileSync(process.execPath, flags, { input: outputFiles[0]!.text, encoding: 'utf8' }));
}

test('where code generation is forbidden, it returns the validator', () => {
  expect(runInNode([])).toEqual([false, valid({ x: 1 }), ['x']]);
  expect(runInNode(['--disallow-code-generation-from-strings'])).toEqual([true, valid({ x: 1 }), ['x']]);
});

test('keys, literals and messages stay text, whatever they hold', () => {
  const marks = [
    '"',
    "'",
    '`',
    '\\',
    '\n',
    '\u2028',
    '\ud800',
    '${',
    '}',
    ']',
    ')',
    ';',
    '*/',
    '//',
    '__proto__',
    'input',
  ];
  const piece = fc.oneof(fc.constantFrom(...marks), fc.string({ unit: 'binary', maxLength: 3 }));
  const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
  const fields = fc.uniqueArray(fc.tuple(text, text, fc.boolean()), { selector: ([key]) => key, maxLength: 12 });
  fc.assert(
    fc.property(fields, (entries) => {
      const shape = entries.map(([key, value, isOptional]) => {
        const field = V.pipe(V.string(value), V.literal(value));
        return [key, isOptional ? V.optional(field) : field] as const;
      });
      const plain = V.record(Object.fromEntries(shape), { unknownKeys: 'refuse' });
      const inputWith = (change: (value: string) => unknown) =>
        Object.fromEntries(entries.map(([key, value]) => [key, change(value)]));
      const compiled = V.compile(plain);
      expect(compiled(inputWith(String))).toEqual(valid(inputWith(String)));
      for (const bad of [inputWith((value) => `${value}!`), inputWith(() => 1)])
        expect(compiled(bad)).toEqual(plain(bad));
    }),
    { numRuns: 300 },
  );
});

test("a user's function runs once for each value, valid or not", () => {
  const seen: unknown[] = [];
  const positive = V.check((n: number) => (seen.push(n), n > 0), 'No');
  V.compile(V.record({ a: V.pipe(V.number(), positive), b: V.all(positive), c: V.string() }))({ a: 1, b: -1 });
  expect(seen).toEqual([1, -1]);
});

test('the validator it was given is unchanged, and compiling again is harmless', () => {
  const point = V.record({ x: V.number() });
  const standard = point['~standard'];
  expect(V.compile(point)).toBe(V.compile(point));
  expect(found(V.compile(V.compile(point))({}))).toEqual([['required', 'x']]);
  expect(point['~standard']).toBe(standard);
});

test.each([1000, 70_000])('a record of %i fields', (length) => {
  const keys = Array.from({ length }, (_, index) => `k${index}`);
  const wide = V.compile(V.record(Object.fromEntries(keys.map((key) => [key, V.integer()]))));
  expect(wide(Object.fromEntries(keys.map((key) => [key, 1]))).ok).toBe(true);
  expect(found(V.salvage(wide)({}))).toHaveLength(length);
});

test.each([3, 40])('a strict record of %i fields finds an unknown key, in any order of the others', (length) => {
  const entries = Array.from({ length }, (_, index) => [`k${index}`, index] as const);
  const shape = Object.fromEntries(entries.map(([key]) => [key, V.integer()]));
  const strict = V.compile(V.record(shape, { unknownKeys: 'refuse' }));
  for (const order of [entries, entries.toReversed()]) {
    expect(strict(Object.fromEntries(order))).toEqual(valid(Object.fromEntries(entries)));
    expect(found(strict(Object.fromEntries([...order, ['other', 1]])))).toEqual([['unknown_key', 'other']]);
  }
});
