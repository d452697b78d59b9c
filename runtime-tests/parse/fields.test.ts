import { type } from 'arktype';
import * as Parse from 'motley-ts/parse';
import * as Validated from 'motley-ts/validated';
import * as Validator from 'motley-ts/validator';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { issues, messages, outcome } from './outcome.js';

const query = (text: string): URLSearchParams => new URLSearchParams(text);
const text = Parse.text();
const integer = Parse.integer();

describe('sources', () => {
  const form = Parse.fields({ qty: integer, tags: Parse.list(text) });

  test('FormData, URLSearchParams and objects read alike, and unknown names are dropped', () => {
    const data = new FormData();
    for (const [name, value] of query('qty=2&tags=a&tags=b&other[=1')) data.append(name, value);
    const inputs = [
      data,
      query('qty=2&tags=a&tags=b'),
      { qty: '2', tags: ['a', 'b'] },
      { qty: '2', 'tags[]': ['a', 'b'] },
    ];
    for (const input of inputs) expect(outcome(form(input))).toStrictEqual({ qty: 2, tags: ['a', 'b'] });
  });

  test('process.env is an object of strings', () => {
    vi.stubEnv('qty', '3');
    expect(outcome(form(process.env))).toEqual({ qty: 3, tags: [] });
    vi.unstubAllEnvs();
  });

  test('anything else is one issue', () => {
    for (const input of [null, 'qty=1', 1, [], new Map([['qty', '1']]), Promise.resolve(query('qty=1'))]) {
      expect(outcome(form(input))).toEqual(issues('invalid'));
    }
    expect(outcome(form(undefined))).toEqual(issues('required'));
  });

  test('a key of the shape is matched whole', () => {
    const row = Parse.fields({ 'No.': integer, 'price [EUR]': integer, 7: text });
    expect(outcome(row({ 'No.': '1', 'price [EUR]': '2', 7: 'x' }))).toEqual({ 'No.': 1, 'price [EUR]': 2, 7: 'x' });
  });

  test('a file reaches a field that takes one, and an untouched file input is absent', () => {
    const upload = Parse.fields({
      photo: z.file().optional(),
      extras: Parse.list(z.file()),
      note: Validator.optional(text),
    });
    const photo = new File(['x'], 'a.png');
    const none = new File([], '');
    expect(outcome(upload({ photo, extras: photo }))).toEqual({ photo, extras: [photo] });
    expect(outcome(upload({ photo: none, extras: none }))).toStrictEqual({ extras: [] });
    expect(messages(upload({ note: photo }))).toBe('Expected text, got File');
  });
});

describe('blank and repeated values', () => {
  test('blank is absent, never zero', () => {
    const blank = query('qty=+');
    expect(outcome(Parse.fields({ qty: integer })(blank))).toEqual(issues('required at qty'));
    expect(outcome(Parse.fields({ qty: Validator.optional(integer) })(blank))).toStrictEqual({});
    expect(outcome(Parse.fields({ qty: Validator.withDefault(integer, 1) })(blank))).toEqual({ qty: 1 });
    expect(outcome(Parse.fields({ qty: z.coerce.number().optional() })(blank))).toStrictEqual({});
  });

  test('a repeated name is an issue for any single field, at any depth', () => {
    const shape = { a: text, b: z.coerce.string(), c: Validated.valid<unknown>, d: Parse.checkbox() };
    const form = Parse.fields({ ...shape, in: Parse.fields(shape), list: Parse.list(z.coerce.string()) });
    const names = ['a', 'b', 'c', 'd', 'in.a', 'in.b', 'in.c', 'in.d', 'list.0'];
    const twice = query(names.map((name) => `${name}=1&${name}=1`).join('&'));
    expect(outcome(form(twice))).toEqual(issues(...names.map((name) => `repeated at ${name}`)));
  });

  test('text reaches other kinds of field untrimmed', () => {
    expect(outcome(Parse.fields({ a: Validator.string(), b: z.string() })(query('a=+x+&b=+y')))).toEqual({
      a: ' x ',
      b: ' y',
    });
  });
});

describe('lists', () => {
  const form = Parse.fields({ n: Parse.list(integer) });

  test.each<[string, number[]]>([
    ['', []],
    ['n=', []],
    ['n=1', [1]],
    ['n=1&n=&n=2', [1, 2]],
    ['n[]=1&n[]=2', [1, 2]],
    ['n[10]=3&n[2]=2&n.0=1', [1, 2, 3]],
  ])('%j', (sent, n) => {
    expect(outcome(form(query(sent)))).toStrictEqual({ n });
  });

  test('an issue has the index that was sent', () => {
    expect(outcome(form(query('n[0]=&n[7]=x')))).toEqual(issues('invalid at n.7'));
    expect(outcome(form(query('n=0&n=1&n=x')))).toEqual(issues('invalid at n.2'));
  });

  test('wrappers keep a list a list', () => {
    const list = Parse.list(integer);
    const wrapped = Parse.fields({
      a: Validator.optional(list),
      b: Validator.withDefault(list, [9]),
      c: Validator.pipe(list, Validator.minLength(1)),
    });
    expect(outcome(wrapped(query('a=1&a=2&b=1&b=2&c=1&c=2')))).toEqual({ a: [1, 2], b: [1, 2], c: [1, 2] });
    expect(outcome(wrapped(query('a=&a=&c=1')))).toStrictEqual({ b: [9], c: [1] });
    expect(outcome(wrapped(query('')))).toEqual(issues('too_short at c'));
  });

  test('an array validator or schema is a list too', () => {
    const arrays = [
      Validator.optional(Validator.pipe(Validator.array(text), Validator.minLength(1))),
      z.array(z.string()),
      z.array(z.string()).optional(),
      v.array(v.string()),
      v.optional(v.array(v.string())),
      type('string[]'),
      Validator.all(Validator.array(text), Validator.array(Validator.string())),
      Validator.lazy(() => Validator.array(text)),
      Validator.firstOf(Validator.array(integer), Validator.array(text)),
      Validator.compile(Validator.map(Validator.array(text), (tags) => tags)),
      Validator.optional(z.array(z.string())),
      Validator.pipe(z.array(z.string()), Validator.minLength(1)),
      z.array(z.string()).nullish(),
      z.array(z.custom<string>()).default([]),
      z.lazy(() => z.array(z.string())),
      mini.optional(mini.array(mini.string())),
      v.optional(v.nullable(v.array(v.string()))),
      type('string[] | null'),
    ];
    for (const tag of arrays) {
      expect(outcome(Parse.fields({ tag })(query('tag=red')))).toEqual({ tag: ['red'] });
      expect(outcome(Parse.fields({ tag })(query('tag=red&tag=&tag=blue')))).toEqual({ tag: ['red', 'blue'] });
    }
  });

  test('a field that takes one value or several gets what was sent', () => {
    const either = [
      Validator.firstOf(Validator.array(text), text),
      z.union([z.string(), z.array(z.string())]),
      v.union([v.string(), v.array(v.string())]),
      type('string | string[]'),
    ];
    for (const tag of either) {
      expect(outcome(Parse.fields({ tag })(query('tag=red')))).toEqual({ tag: 'red' });
      expect(outcome(Parse.fields({ tag })(query('tag=red&tag=blue')))).toEqual({ tag: ['red', 'blue'] });
    }
  });

  test('the first alternative that would accept a form by itself is the one that reads it', () => {
    const many = Parse.fields({ tag: Validator.lazy(() => Validator.array(text)) });
    expect(outcome(Validator.firstOf(many, Parse.fields({ tag: text }))(query('tag=red')))).toEqual({ tag: ['red'] });
  });

  test('one value is a list of one inside a record too, and text is split before it is wrapped', () => {
    const tags = Validator.array(text);
    const nested = Parse.fields({ a: Validator.record({ tags }), b: Parse.list(tags, { separator: ',' }) });
    expect(outcome(nested(query('a.tags=x&b[0]=y,z')))).toEqual({ a: { tags: ['x'] }, b: [['y'], ['z']] });
  });

  test('a position that was not sent does not shift the others of a tuple', () => {
    const range = Parse.fields({ r: Validator.tuple([Validator.optional(integer), integer]) });
    expect(outcome(range(query('r[0]=&r[1]=5')))).toEqual({ r: [undefined, 5] });
  });

  test('text is split only at a separator that was asked for', () => {
    expect(outcome(Parse.list(text)('a, b'))).toEqual(['a, b']);
    expect(outcome(Parse.list(z.string(), { separator: ',' })(['a, b,', 'c']))).toEqual(['a', 'b', 'c']);
    expect(() => Parse.list(text, { separator: '' })).toThrow('Parse.list: the separator must be some text');
  });
});

describe('nested names', () => {
  const address = Parse.fields({ city: text, zip: integer });
  const order = Parse.fields({ ship: address, bill: Validator.optional(address), stops: Parse.list(address) });
  const ship = { city: 'A', zip: 1 };

  test('dots, brackets and nested objects read alike, and blank groups are absent', () => {
    const blank = { city: '', zip: ' ' };
    const inputs = [
      query('ship.city=A&ship[zip]=1&bill.city=&stops[0].city=&stops[0].zip=&stops[1][city]=A&stops.1.zip=1'),
      { ship: { city: 'A', zip: '1' }, bill: blank, stops: [blank, { city: 'A', zip: '1' }] },
    ];
    for (const input of inputs) expect(outcome(order(input))).toStrictEqual({ ship, stops: [ship] });
  });

  test('every issue has its whole path, in the order of the shape', () => {
    expect(outcome(order(query('stops[3].zip=x&bill.city=B')))).toEqual(
      issues(
        'required at ship.city',
        'required at ship.zip',
        'required at bill.zip',
        'required at stops.3.city',
        'invalid at stops.3.zip',
      ),
    );
  });

  test('a record or an object schema gets plain data', () => {
    const form = Parse.fields({
      a: Validator.record({ n: integer }),
      b: z.object({ rows: z.array(z.object({ s: z.string() })) }),
    });
    expect(outcome(form(query('a.n=1&b.rows[0].s=x')))).toEqual({ a: { n: 1 }, b: { rows: [{ s: 'x' }] } });
  });

  test.each([
    ['stops[0.city=A', 'invalid at stops'],
    ['stops..city=A', 'invalid at stops'],
    ['stops[][city]=A', 'ambiguous at stops'],
    ['stops.city=A', 'invalid at stops'],
    ['stops[-1].city=A', 'invalid at stops'],
    ['stops[0]=A&stops[0].city=A', 'invalid at stops'],
    ['stops=A', 'invalid at stops.0'],
    ['bill=A', 'invalid at bill'],
  ])('%s is an issue', (sent, issue) => {
    expect(outcome(order(query(`ship.city=A&ship.zip=1&${sent}`)))).toEqual(issues(issue));
  });
});

describe('limits', () => {
  const shape = { a: Validated.valid<unknown> };
  const form = Parse.fields(shape);

  test('an index', () => {
    expect(form({ 'a[10000]': 'x' }).ok).toBe(true);
    expect(messages(form({ 'a[10001]': 'x' }))).toContain('limit of 10000 (maxIndex)');
    expect(outcome(form({ [`a[${'9'.repeat(400)}]`]: 'x' }))).toEqual(issues('out_of_range at a'));
    expect(Parse.fields(shape, { maxIndex: 20_000 })({ 'a[10001]': 'x' }).ok).toBe(true);
  });

  test('the places that indices skip', () => {
    expect(messages(form({ [`a${'[9999]'.repeat(11)}`]: 'x' }))).toContain('skip more than 100000 places');
  });

  test('depth', () => {
    const deep = (depth: number) => ({ [`a${'.a'.repeat(depth)}`]: 'x' });
    expect(form(deep(256)).ok).toBe(true);
    expect(messages(form(deep(257)))).toContain('limit of 256 (maxDepth)');
    expect(Parse.fields(shape, { maxDepth: 100_000 })(deep(100_000)).ok).toBe(true);
  });

  test('a cycle', () => {
    interface Tree {
      name: string;
      children: Tree[];
    }
    const tree: Validator.Validator<unknown, Tree> = Parse.fields({
      name: text,
      children: Parse.list(Validator.lazy(() => tree)),
    });
    expect(outcome(tree(query('name=a&children[0].name=b')))).toEqual({
      name: 'a',
      children: [{ name: 'b', children: [] }],
    });
    const loop: Tree = { name: 'a', children: [] };
    loop.children.push(loop, loop);
    expect(messages(tree(loop))).toContain('circular');
  });

  test('bad arguments are refused when it is built', () => {
    expect(() => Parse.fields(shape, { maxIndex: -1 })).toThrow('Parse.fields: maxIndex');
    expect(() => Parse.fields({ a: { b: text } } as never)).toThrow("Parse.fields: field 'a' is not a validator");
  });
});

describe('prototypes', () => {
  test.each([
    ['__proto__[x]', '__proto__'],
    ['constructor[prototype][x]', 'constructor'],
    ['other.__proto__.x', 'other'],
    ['group[__proto__][x]', 'group.__proto__'],
  ])('%s is an issue', (name, path) => {
    const form = Parse.fields({ group: Parse.fields({}) });
    expect(outcome(form(new URLSearchParams([[name, '1']])))).toEqual(issues(`invalid at ${path}`));
    expect({}).not.toHaveProperty('x');
  });

  test('a declared key is data, and an inherited one is absent', () => {
    const form = Parse.fields({ ['__proto__']: Parse.fields({ x: text }), constructor: Validator.optional(text) });
    const record = Validated.getOrThrow(form({ '__proto__[x]': '1' }));
    expect(Object.entries(record)).toEqual([['__proto__', { x: '1' }]]);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  });
});

test('the context reaches fields, groups and items', () => {
  const known = (code: unknown, codes: string[]) =>
    Validated.fromPredicate(code, (each) => codes.includes(String(each)), 'Unknown');
  const form = Parse.fields({ rows: Parse.list(Parse.fields({ code: known })) });
  expect(outcome(form(query('rows[0].code=a&rows[1].code=b'), ['a']))).toEqual(issues('custom at rows.1.code'));
});

test('it works with crossCheck and compile, and as a Standard Schema', () => {
  const form = Parse.fields({ low: integer, high: integer, name: text });
  const range = Validator.crossCheck(form, ['low', 'high'], ({ low, high }) => low <= high, 'Below low');
  expect(outcome(range(query('low=2&high=1')))).toEqual(issues('required at name', 'invalid at high'));
  expect(outcome(Validator.compile(form)(query('low=1&high=2&name=a')))).toEqual({ low: 1, high: 2, name: 'a' });
  expect(form['~standard'].validate({ low: '1', high: '2', name: 'a' })).toEqual({
    value: { low: 1, high: 2, name: 'a' },
  });
});

test('an async field is refused, and the advice works', async () => {
  const free = z.string().refine(async (name) => name !== 'root');
  expect(() => Parse.fields({ name: free })({ name: 'root' })).toThrow(
    new TypeError(
      "Parse.fields: field 'name' is async, or it threw; check it afterwards with Validator.crossCheckAsync or pipeAsync",
    ),
  );
  const form = Parse.fields({ name: text, age: integer });
  const checked = Validator.crossCheckAsync(form, ['name'], async ({ name }) => name !== 'root', 'Taken');
  expect(outcome(await checked(query('name=root')))).toEqual(issues('required at age', 'invalid at name'));
});

test('an absent field that is nullable is null, unless it is optional too', () => {
  const form = Parse.fields({
    a: Validator.nullable(Parse.text()),
    b: Validator.optional(Validator.nullable(Parse.text())),
    c: Validator.nullable(Parse.fields({ d: Parse.text() })),
  });
  for (const input of [{}, { a: '', b: '', 'c.d': '' }, { a: null }]) {
    expect(form(input)).toStrictEqual({ ok: true, value: { a: null, c: null } });
  }
});
