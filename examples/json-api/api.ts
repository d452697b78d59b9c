// A JSON API as a function from a Request to a Response, which Node's frameworks, Deno, Bun and workers can all serve.
import { Validated, Validator as V } from 'motley-ts';
import { type Order, readOrder, readPatch } from './order.js';

const problem = (code: string, message: string): V.Issue => ({ code, message, path: [] });
const refuse = (status: number, issues: readonly V.Issue[]): Response => Response.json({ issues }, { status });

function parse<T>(text: string, validator: V.Validator<unknown, T>): Validated<T, V.Issue> {
  const json = Validated.attempt(
    (): unknown => JSON.parse(text),
    () => problem('invalid', 'Is not JSON'),
  );
  return json.ok ? validator(json.value) : json;
}

/** The store holds each order as JSON text, under its id. */
export function createApi(store: Map<string, string>): (request: Request) => Promise<Response> {
  const show = (id: string, order: Order, status = 200): Response =>
    Response.json({ id, order, cents: order.cents }, { status });

  function save(id: string, order: Order, status?: number): Response {
    store.set(id, JSON.stringify(order));
    return show(id, order, status);
  }

  /** Storage is input too: what does not read back is reported, as the server's fault. */
  function withStored(id: string, respond: (order: Order) => Response): Response {
    const text = store.get(id);
    if (text === undefined) return refuse(404, [problem('not_found', 'No such order')]);
    const order = parse(text, readOrder);
    return order.ok ? respond(order.value) : refuse(500, order.errors);
  }

  return async (request) => {
    const route = `${request.method} ${new URL(request.url).pathname}`;
    if (route === 'GET /schema') {
      return Response.json(V.standard(readOrder)['~standard'].jsonSchema.input({ target: 'draft-2020-12' }));
    }
    if (route === 'POST /orders') {
      const order = parse(await request.text(), readOrder);
      return order.ok ? save(String(store.size + 1), order.value, 201) : refuse(400, order.errors);
    }
    const [, method, id] = /^(GET|PATCH) \/orders\/(\d+)$/.exec(route) ?? [];
    if (id === undefined) return refuse(404, [problem('not_found', 'No such route')]);
    if (method === 'GET') return withStored(id, (order) => show(id, order));
    const patch = parse(await request.text(), readPatch);
    return patch.ok ? withStored(id, (order) => save(id, order.copy(patch.value))) : refuse(400, patch.errors);
  };
}
