import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createApi } from '../../examples/json-api/api.js';
import { Invoice, Line, Order, readOrder } from '../../examples/json-api/order.js';
import { matcher } from '../validator/standard/ajv.js';
import { runExample } from './run-example.js';

const sent = {
  placed: '2027-01-05T09:30:00+01:00',
  lines: [{ sku: 'tea', cents: 450, count: 2 }],
  payment: { kind: 'invoice', due: '2027-02-01' },
  labels: { gift: 'yes' },
};
const order = new Order(
  new Date('2027-01-05T08:30:00Z'),
  [new Line('tea', 450, 2)],
  new Invoice('invoice', new Date('2027-02-01')),
  { gift: 'yes' },
);

function open(store = new Map<string, string>()) {
  const api = createApi(store);
  return async (method: string, path: string, body?: unknown): Promise<[status: number, body: any]> => {
    const text = typeof body === 'string' ? body : (JSON.stringify(body) ?? null);
    const response = await api(new Request(`https://shop.example${path}`, { method, body: text }));
    return [response.status, await response.json()];
  };
}
const at = (...paths: PropertyKey[][]): object => ({ issues: paths.map((path) => ({ path })) });

test('a request is stored as JSON that reads back as equal case classes, in another server too', async () => {
  const store = new Map<string, string>();
  const [status, created] = await open(store)('POST', '/orders', sent);
  expect([status, created]).toMatchObject([201, { id: '1', cents: 900 }]);
  expect(readOrder(JSON.parse(store.get('1')!))).toStrictEqual({ ok: true, value: order });
  expect(await open(store)('GET', '/orders/1')).toEqual([200, created]);
});

test('a patch changes what it names, fills in no default, and changes nothing if it is refused', async () => {
  const store = new Map([['1', JSON.stringify(order)]]);
  const send = open(store);
  expect(await send('PATCH', '/orders/1', { placed: sent.placed, lines: [] })).toMatchObject([
    400,
    at(['lines'], ['placed']),
  ]);
  expect(store.get('1')).toBe(JSON.stringify(order));
  await send('PATCH', '/orders/1', { lines: [{ sku: 'cup', cents: 5 }] });
  expect(store.get('1')).toBe(JSON.stringify(order.copy({ lines: [new Line('cup', 5, 1)] })));
});

test('bad input, bad storage and unknown places get issues with their paths', async () => {
  const send = open(new Map([['1', JSON.stringify({ ...sent, lines: [{ cents: 1 }] })]]));
  const bad = { ...sent, payment: { kind: 'invoice', due: '2027-02-30' }, labels: { gift: true } };
  expect(await send('POST', '/orders', bad)).toMatchObject([400, at(['payment', 'due'], ['labels', 'gift'])]);
  expect(await send('POST', '/orders', '{"placed":')).toMatchObject([400, at([])]);
  expect(await send('GET', '/orders/1')).toMatchObject([500, at(['lines', 0, 'sku'])]);
  expect(await send('PATCH', '/orders/2', {})).toMatchObject([404, at([])]);
  expect(await send('DELETE', '/orders/1')).toMatchObject([404, at([])]);
});

test('any JSON in any field is stored or refused there, as the published schema says', async () => {
  const send = open();
  const matches = matcher((await send('GET', '/schema'))[1], 'draft-2020-12');
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(sent), '__proto__'),
      fc.json({ maxDepth: 2 }),
      async (key, json) => {
        const body = { ...sent, [key]: JSON.parse(json) };
        const [status, answer] = await send('POST', '/orders', body);
        expect(status).toBe(matches(body) ? 201 : 400);
        if (status === 201) expect(await send('GET', `/orders/${answer.id}`)).toEqual([200, answer]);
        else expect(answer.issues[0].path[0]).toBe(key);
      },
    ),
  );
});

test('the demonstration runs', () => {
  expect(runExample('json-api/main')).toEqual({
    status: 0,
    errors: [],
    out: [
      expect.stringMatching(/^POST \/orders: 201 .*"count":1/),
      expect.stringMatching(/^PATCH \/orders\/1: 200 /),
      expect.stringMatching(/^GET \/orders\/1: 200 .*"due":"2027-02-01T00:00:00.000Z"/),
      expect.stringMatching(/^POST \/orders: 400 .*\["lines",0,"cents"\].*\["payment","kind"\]/),
    ],
  });
});
