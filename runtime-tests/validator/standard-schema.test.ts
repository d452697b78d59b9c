import { sValidator } from '@hono/standard-validator';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import { Hono } from 'hono';
import { assertType } from 'motley-ts/assert';
import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { found, messages, untyped } from './results.js';

const answering = (answer: unknown): StandardSchemaV1 => ({
  '~standard': { version: 1, vendor: 'test', validate: () => untyped(answer) },
});

describe('a Standard Schema as a field', () => {
  test.each<[string, StandardSchemaV1]>([
    ['zod', z.object({ sizes: z.array(z.string().transform((text) => text.length)) })],
    [
      'valibot',
      v.object({
        sizes: v.array(
          v.pipe(
            v.string(),
            v.transform((text) => text.length),
          ),
        ),
      }),
    ],
    [
      'arktype, which is also a function',
      type({
        sizes: type('string')
          .pipe((text) => text.length)
          .array(),
      }),
    ],
  ])('%s', (_, schema) => {
    const outer = V.record({ inner: schema });
    expect(outer({ inner: { sizes: ['abc'] } })).toEqual(valid({ inner: { sizes: [3] } }));
    expect(outer({ inner: { sizes: ['abc', 1] } })).toStrictEqual({
      ok: false,
      errors: [{ code: 'invalid', message: expect.stringMatching(/string/), path: ['inner', 'sizes', 1] }],
    });
  });

  test('an optional schema makes an optional field', () => {
    const user = V.record({ a: z.string().optional(), b: v.optional(v.string()), c: type('string | undefined') });
    expect(user({})).toStrictEqual(valid({}));
  });

  test('issues decide, even beside a value or when there are none', () => {
    expect(messages(V.pipe(answering({ value: 1, issues: [{ message: 'No' }] }))(1))).toEqual(['No']);
    expect(messages(V.pipe(answering({ issues: [] }))(1))).toEqual(['Invalid value']);
  });

  test('path segments and bare keys give the same path, and the schema keeps its own', () => {
    const issues = [
      { message: 'No', path: Object.freeze(['a', 0]) },
      { message: 'No', path: [{ key: 'a' }, { key: 0 }] },
    ];
    expect(found(V.record({ b: answering({ issues }) })({}))).toEqual([
      ['invalid', 'b', 'a', 0],
      ['invalid', 'b', 'a', 0],
    ]);
  });

  test("a step that is no key, as in valibot's issue about a Set or a Map, ends the path", () => {
    const sets = V.record({ set: v.set(v.object({ a: v.string() })), map: v.map(v.any(), v.string()) });
    expect(found(sets({ set: new Set([{}]), map: new Map([[{ secret: 1 }, 1]]) }))).toEqual([
      ['invalid', 'set'],
      ['invalid', 'map'],
    ]);
  });

  test('an async schema in a sync validator is a TypeError that names the field and the async form', async () => {
    const slow = z.string().refine(async (text) => text !== 'root');
    for (const name of [slow, V.pipeAsync(slow), async () => Promise.reject(new Error('unhandled'))]) {
      const attempt = (): unknown => V.record({ name: name as StandardSchemaV1 })({ name: 'a' });
      const cause = name === slow ? 'is async, or it threw' : 'is async';
      expect(attempt).toThrow(new TypeError(`Validator.record: field 'name' ${cause}; use Validator.recordAsync`));
    }
    expect(found(await V.recordAsync({ name: slow })({ name: 'root' }))).toEqual([['invalid', 'name']]);
  });
});

describe('a validator as a Standard Schema', () => {
  const order = V.record({ sku: V.string(), qty: V.withDefault(V.pipe(V.integer(), V.min(1)), 1) });

  test('answers at once with a value or issues', () => {
    expect(order['~standard']).toMatchObject({ version: 1, vendor: 'motley-ts' });
    expect(order['~standard'].validate({ sku: 'a' })).toStrictEqual({ value: { sku: 'a', qty: 1 } });
    expect(order['~standard'].validate({})).toStrictEqual({
      issues: [{ code: 'required', message: 'Required', path: ['sku'] }],
    });
  });

  test('takes its context from libraryOptions', async () => {
    const echo = (_: unknown, context: string) => valid(context);
    for (const validator of [V.pipe(echo), V.pipeAsync(echo)]) {
      expect(await validator['~standard'].validate(1, { libraryOptions: { context: 'a' } })).toEqual({ value: 'a' });
    }
  });

  test.each([
    ['sync', order],
    ['compiled', V.compile(order)],
    ['async', V.pipeAsync(order)],
  ])('guards a Hono route: %s', async (_, validator) => {
    const app = new Hono().post('/orders', sValidator('json', validator), (c) => {
      assertType(c.req.valid('json')).is<{ sku: string; qty: number }>();
      return c.json(c.req.valid('json'));
    });
    const post = async (body: unknown): Promise<unknown[]> => {
      const headers = { 'content-type': 'application/json' };
      const response = await app.request('/orders', { method: 'POST', headers, body: JSON.stringify(body) });
      return [response.status, await response.json()];
    };
    expect(await post({ sku: 'a', admin: true })).toEqual([200, { sku: 'a', qty: 1 }]);
    expect(await post({ qty: 0 })).toMatchObject([400, { error: [{ path: ['sku'] }, { path: ['qty'] }] }]);
  });
});
