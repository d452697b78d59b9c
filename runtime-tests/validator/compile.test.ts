import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { afterEach, expect, test, vi } from 'vitest';
import { found } from './results.js';

afterEach(() => vi.unstubAllGlobals());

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

test('no literal, message, pattern or key is in the generated source', () => {
  const sources: string[] = [];
  const construct = (target: FunctionConstructor, parts: string[]): object => (
    sources.push(...parts),
    new target(...parts)
  );
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  const keys = ['marker', "marker'", 'marker"', 'marker\\', 'marker\n', '${marker}', '*/marker', 'marker\u2028'];
  const field = V.pipe(V.string('marker'), V.pattern(/marker/), V.literal('marker'));
  const compiled = V.compile(V.record(Object.fromEntries(keys.map((key) => [key, field]))));
  const input = Object.fromEntries(keys.map((key) => [key, 'marker']));
  expect(compiled(input)).toStrictEqual(valid(input));
  expect(sources.join()).toContain("=== 'string'");
  expect(sources.join()).not.toContain('marker');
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
