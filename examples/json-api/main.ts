// Sends the API a few requests, good and bad, and prints its answers.
import { createApi } from './api.js';

const api = createApi(new Map());

async function send(method: string, path: string, body?: object): Promise<void> {
  const response = await api(
    new Request(`https://shop.example${path}`, { method, body: body ? JSON.stringify(body) : null }),
  );
  console.log(`${method} ${path}: ${response.status} ${await response.text()}`);
}

const order = {
  placed: '2027-01-05T09:30:00+01:00',
  lines: [{ sku: 'tea', cents: 450 }],
  payment: { kind: 'card', last4: '1234' },
};

await send('POST', '/orders', order);
await send('PATCH', '/orders/1', { payment: { kind: 'invoice', due: '2027-02-01' } });
await send('GET', '/orders/1');
await send('POST', '/orders', { ...order, lines: [{ sku: 'tea', cents: 4.5 }], payment: { kind: 'cheque' } });
