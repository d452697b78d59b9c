// Each tool runs in this process: where it would use the network, it gets a `fetch` that calls the server's handler.
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { createTRPCClient, httpLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { asSchema } from 'ai';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { caseClass, Iso } from 'motley-ts';
import * as V from 'motley-ts/validator';
import { createFormControl } from 'react-hook-form';
import { initTRPC as initTRPC11 } from 'trpc-server-11.0';
import { describe, expect, test, vi } from 'vitest';
import { untyped } from '../results.js';
import { matcher } from './ajv.js';

class Visit extends caseClass<{ on: Date; guests: { name: string }[]; nights: number }>()('on', 'guests', 'nights') {}
const visit = V.map(
  V.record({
    on: V.isoDate(),
    guests: V.array(V.record({ name: V.pipe(V.string(), V.minLength(1, 'Enter a name')) })),
    nights: V.withDefault(V.integer(), 1),
  }),
  Iso.labelled(Visit).from,
);

const good = { on: '2027-01-05', guests: [{ name: 'Sample' }] };
const bad = { on: '2027-01-05', guests: [{ name: '' }] };
const booked = new Visit(new Date('2027-01-05'), [{ name: 'Sample' }], 1);
const issue = { code: 'too_short', message: 'Enter a name', path: ['guests', 0, 'name'] };

describe.each([
  ['sync', visit],
  ['compiled', V.compile(visit)],
  ['async', V.pipeAsync(visit)],
])('a %s validator', (_, validator) => {
  const schema = V.standard(validator, { defaults: ['nights'] });

  test('guards a tRPC procedure that a client calls', async () => {
    const handled = vi.fn<(input: Visit) => void>();
    const t = initTRPC.create();
    const router = t.router({ book: t.procedure.input(schema).mutation(({ input }) => handled(input)) });
    const link = httpLink({
      url: 'http://api.invalid/trpc',
      fetch: (url, init) => fetchRequestHandler({ endpoint: '/trpc', router, req: new Request(url, untyped(init)) }),
    });
    const client = createTRPCClient<typeof router>({ links: [link] });
    await client.book.mutate(good);
    await expect(client.book.mutate(bad)).rejects.toMatchObject({ message: issue.message, data: { httpStatus: 400 } });
    expect(handled.mock.calls).toStrictEqual([[booked]]);
  });

  test('guards a procedure of tRPC 11.0.0', async () => {
    const t = initTRPC11.create();
    const caller = t.router({ book: t.procedure.input(schema).mutation(({ input }) => input) }).createCaller({});
    expect(await caller.book(good)).toStrictEqual(booked);
    await expect(caller.book(bad)).rejects.toMatchObject({ code: 'BAD_REQUEST', cause: { issues: [issue] } });
  });

  test("guards a route that Hono's typed client calls", async () => {
    const app = new Hono().post('/visits', sValidator('json', schema), (c) =>
      c.json(c.req.valid('json').equals(booked)),
    );
    const { visits } = hc<typeof app>('http://api.invalid', { fetch: app.request });
    expect(await (await visits.$post({ json: good })).json()).toBe(true);
    const refused = await visits.$post({ json: bad });
    expect([refused.status, await refused.json()]).toMatchObject([400, { error: [issue] }]);
  });

  test('resolves a react-hook-form', async () => {
    const [onValid, onInvalid] = [vi.fn<(values: Visit) => void>(), vi.fn<(errors: unknown) => void>()];
    for (const defaultValues of [good, bad]) {
      const form = createFormControl({ defaultValues, resolver: standardSchemaResolver(schema) });
      await form.handleSubmit(onValid, onInvalid)();
    }
    expect(onValid.mock.calls.map(([values]) => values)).toStrictEqual([booked]);
    expect(onInvalid.mock.calls.map(([errors]) => errors)).toMatchObject([
      { guests: [{ name: { message: issue.message } }] },
    ]);
  });

  test("is a schema of the AI SDK's", async () => {
    const { jsonSchema, validate } = asSchema(schema);
    expect(await jsonSchema).toMatchObject({ type: 'object', required: ['on', 'guests'] });
    expect(await validate?.(good)).toStrictEqual({ success: true, value: booked });
    expect(await validate?.(bad)).toMatchObject({ success: false, error: { cause: [issue] } });
  });
});

test('tRPC 11.0.0 calls a bare validator, and runs the handler on its failure', async () => {
  const t = initTRPC11.create();
  const caller = t.router({ book: t.procedure.input(visit).mutation(({ input }) => input) }).createCaller({});
  expect(await caller.book(bad)).toStrictEqual({ ok: false, errors: [issue] });
});

describe('TanStack Form', () => {
  test('shows the issues of a form at their fields, and submits once they are mended', async () => {
    const onSubmit = vi.fn<() => void>();
    const form = new FormApi({
      defaultValues: { ...bad, nights: 1 },
      validators: { onChange: V.standard(visit) },
      onSubmit,
    });
    const name = new FieldApi({ form, name: 'guests[0].name' });
    form.mount();
    name.mount();
    await form.handleSubmit();
    expect(name.state.meta.errors).toEqual([issue]);
    expect(form.state.errorMap.onChange).toEqual({ 'guests[0].name': [issue] });
    expect(onSubmit).not.toHaveBeenCalled();
    name.handleChange('Sample');
    await form.handleSubmit();
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('awaits an async validator of one field', async () => {
    const isFree = V.checkAsync(async (name: string) => name !== 'root', 'Taken');
    const form = new FormApi({ defaultValues: { name: 'root' } });
    const validators = { onSubmitAsync: V.standard(V.pipeAsync(V.string(), isFree)) };
    const name = new FieldApi({ form, name: 'name', validators });
    form.mount();
    name.mount();
    await form.handleSubmit();
    expect(name.state.meta.errors).toEqual([{ code: 'invalid', message: 'Taken', path: [] }]);
  });
});

test("the AI SDK's closing of objects leaves variants, dictionaries and kept keys usable", async () => {
  const order = V.record({
    payment: V.variant('kind', { card: V.record({ last4: V.string() }), cash: V.record({}) }),
    labels: V.dictionary(V.string()),
    extra: V.record({}, { unknownKeys: 'keep' }),
  });
  const matches = matcher(await asSchema(V.standard(order)).jsonSchema, 'draft-07');
  const body = { payment: { kind: 'card', last4: '1234' }, labels: { gift: 'yes' }, extra: { any: 1 } };
  expect(matches(body)).toBe(true);
  expect(matches({ ...body, payment: { kind: 'card' } })).toBe(false);
});
