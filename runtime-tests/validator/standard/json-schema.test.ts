import { type } from 'arktype';
import { Parse } from 'motley-ts';
import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { matcher, type Target, targets } from './ajv.js';

type Any = V.Validator<unknown, unknown> | V.AsyncValidator<unknown, unknown>;

function schemaOf(side: 'input' | 'output') {
  return (validator: Any, options: V.StandardOptions = {}, target: Target = 'draft-2020-12'): object => {
    const schema = V.standard(validator, options)['~standard'].jsonSchema[side]({ target });
    delete schema['$schema'];
    return schema;
  };
}
const [input, output] = [schemaOf('input'), schemaOf('output')];
const [string, number] = [{ type: 'string' }, { type: 'number' }];
const skip = { inexpressible: 'skip' } as const;
const always = V.check(() => true, 'No');

describe('a record', () => {
  const shape = {
    name: V.pipe(V.string(), V.minLength(1), V.maxLength(9), V.pattern(/^\w+$/)),
    size: V.withDefault(V.literal('S', 'M'), 'M'),
    age: V.optional(V.nullable(V.pipe(V.integer(), V.min(0), V.max(150)))),
  };
  const name = { type: 'string', minLength: 1, maxLength: 9, pattern: '^\\w+$' };
  const size = { type: 'string', enum: ['S', 'M'] };
  const age = { anyOf: [{ type: 'integer', minimum: 0, maximum: 150 }, { type: 'null' }] };

  test.each([
    ['plain', V.record(shape)],
    ['compiled', V.compile(V.record(shape))],
    ['async', V.recordAsync(shape)],
  ])('has flat schemas, where a default is optional going in and required coming out: %s', (_, validator) => {
    expect(input(validator)).toStrictEqual({
      type: 'object',
      properties: { name, size: { ...size, default: 'M' }, age },
      required: ['name'],
    });
    expect(output(validator)).toStrictEqual({
      type: 'object',
      properties: { name, size, age },
      required: ['name', 'size'],
      additionalProperties: false,
    });
  });

  test('treats __proto__ as any other key', () => {
    expect(JSON.stringify(input(V.record({ ['__proto__']: V.string() })))).toBe(
      '{"type":"object","properties":{"__proto__":{"type":"string"}},"required":["__proto__"]}',
    );
  });
});

test('each async combinator has the schemas of its sync twin', () => {
  const text = V.string();
  const pairs: [Any, Any][] = [
    [V.arrayAsync(text), V.array(text)],
    [V.tupleAsync([text]), V.tuple([text])],
    [V.optionalAsync(text), V.optional(text)],
    [V.nullableAsync(text), V.nullable(text)],
    [V.withDefaultAsync(text, 'a'), V.withDefault(text, 'a')],
    [V.mapAsync(text, Number), V.map(text, Number)],
    [
      V.pipeAsync(
        text,
        V.minLength(1),
        V.checkAsync(async () => true, 'No'),
      ),
      V.pipe(text, V.minLength(1), always),
    ],
    [V.allAsync(text, V.literal('a')), V.all(text, V.literal('a'))],
    [V.firstOfAsync(text, V.number()), V.firstOf(text, V.number())],
    [V.lazyAsync(() => text), V.lazy(() => text)],
    [V.dictionaryAsync(text), V.dictionary(text)],
    [V.variantAsync('kind', { a: V.record({}) }), V.variant('kind', { a: V.record({}) })],
  ];
  for (const [slow, field] of pairs) {
    for (const side of [input, output])
      expect(side(V.recordAsync({ field: slow }), skip)).toEqual(side(V.recordAsync({ field }), skip));
  }
});

test('the drafts differ in their name, their tuples and their definitions', () => {
  const nest: V.Validator<unknown, unknown> = V.array(V.lazy(() => nest));
  const { input: inputFor } = V.standard(V.tuple([V.lazy(() => nest)]))['~standard'].jsonSchema;
  const rest = { type: 'array', minItems: 1, maxItems: 1 };
  expect(inputFor({ target: 'draft-2020-12' })).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    ...rest,
    prefixItems: [{ $ref: '#/$defs/schema1' }],
    $defs: { schema1: { type: 'array', items: { $ref: '#/$defs/schema1' } } },
  });
  expect(inputFor({ target: 'draft-07' })).toEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...rest,
    items: [{ $ref: '#/definitions/schema1' }],
    definitions: { schema1: { type: 'array', items: { $ref: '#/definitions/schema1' } } },
  });
  expect(() => inputFor({ target: 'openapi-3.0' })).toThrow(
    new TypeError("Validator.standard: the target must be 'draft-2020-12' or 'draft-07', got openapi-3.0"),
  );
});

test('a recursive validator shows its type at the root', () => {
  const tree: V.Validator<unknown, unknown> = V.lazy(() => V.record({ children: V.array(V.standard(tree)) }));
  expect(input(tree)).toMatchObject({ type: 'object', required: ['children'] });
  const matches = matcher(input(tree), 'draft-2020-12');
  expect([matches({ children: [{ children: [] }] }), matches({ children: [{ children: [1] }] })]).toEqual([
    true,
    false,
  ]);
});

test("a variant's tag stands among the properties of each case", () => {
  const cases = { card: V.record({ last4: V.string() }, { unknownKeys: 'refuse' }), cash: z.object({}) };
  const kind = (tag: string): object => ({ type: 'string', const: tag });
  expect(input(V.variant('kind', cases))).toEqual({
    anyOf: [
      {
        type: 'object',
        properties: { kind: kind('card'), last4: string },
        required: ['kind', 'last4'],
        additionalProperties: false,
      },
      { type: 'object', properties: { kind: kind('cash') }, required: ['kind'] },
    ],
  });
});

describe('defaults', () => {
  test('a function that makes one is not called', () => {
    const make = vi.fn<() => string>(() => 'a');
    const field = V.record({ id: V.withDefault(V.string(), make) });
    expect(input(field)).toEqual({ type: 'object', properties: { id: string } });
    expect(output(field)).toMatchObject({ required: ['id'] });
    expect(make).not.toHaveBeenCalled();
  });

  test('one that a client could not send is not shown', () => {
    expect(input(V.withDefault(V.map(V.string(), Number), 0))).toEqual(string);
    expect(input(V.withDefault(V.pipe(V.number(), V.min(1)), 0))).toEqual({ ...number, minimum: 1 });
  });

  test('an empty default of a dictionary is shown, and one that the items would change is not', () => {
    const days = V.dictionary(V.isoDate());
    expect(input(V.withDefault(days, {}))).toHaveProperty('default', {});
    expect(input(V.withDefault(days, { start: new Date(0) }))).not.toHaveProperty('default');
    expect(input(V.withDefault(V.dictionary(V.map(V.string(), Number)), { a: 1 }))).not.toHaveProperty('default');
  });

  test('a change to the schema reaches neither the default nor the next schema', () => {
    const tags = V.withDefault(V.array(V.literal('a', 'b')), ['a']);
    const first = input(tags) as { default: string[]; items: { enum: string[] } };
    first.default.push('c');
    first.items.enum.push('c');
    expect(input(tags)).toEqual({ type: 'array', items: { ...string, enum: ['a', 'b'] }, default: ['a'] });
  });
});

describe.each(targets)('a nested Standard Schema, in %s', (target) => {
  test('gives its own schema for each side, and decides whether it is required', () => {
    const fields = V.record({ zod: z.string().default('a').describe('A name'), ark: type('number > 1') });
    expect(input(fields, {}, target)).toEqual({
      type: 'object',
      properties: { zod: { ...string, default: 'a', description: 'A name' }, ark: { ...number, exclusiveMinimum: 1 } },
      required: ['ark'],
    });
    expect(output(fields, {}, target)).toMatchObject({ required: ['zod', 'ark'] });
  });

  test('keeps its references apart from those of another', () => {
    const nest = (leaf: z.ZodType): z.ZodType => {
      const items: z.ZodType = z.array(z.union([leaf, z.lazy(() => items)]));
      return z.object({ const: items, $ref: z.literal('#').optional() });
    };
    const texts = nest(z.string());
    const matches = matcher(input(V.tuple([texts, nest(z.number()), texts]), {}, target), target);
    const [a, one] = [{ const: [['a']], $ref: '#' }, { const: [[1]] }];
    expect([matches([a, one, a]), matches([a, a, a]), matches([a, one, one])]).toEqual([true, false, false]);
  });

  test('may have an $id, and stand twice', () => {
    const document = () => ({ $id: 'urn:example:nest', type: 'array', items: { $ref: '#' } });
    const nest = {
      '~standard': { ...z.array(z.any())['~standard'], jsonSchema: { input: document, output: document } },
    };
    const matches = matcher(input(V.tuple([nest, nest]), {}, target), target);
    expect([matches([[[]], []]), matches([[[1]], []])]).toEqual([true, false]);
  });
});

describe('what cannot be expressed', () => {
  const pair = V.record({ a: V.number() });
  const fields: [string, unknown][] = [
    ['a function checks it', V.pipe(V.string(), always)],
    ['a function checks it', V.fromGuard((value) => value === 1, 'No')],
    ['a function checks its fields against each other', V.crossCheck(pair, ['a'], () => true, 'No')],
    ['a plain function validates it', (value: unknown) => valid(value)],
    ['a parser reads it from text or a form', Parse.integer()],
    ['it takes a Date, which JSON lacks (use isoDate or isoDateTime)', V.date()],
    ['JSON lacks the value 1n', V.literal('a', 1n)],
    ['its min is a bigint', V.min(1n)],
    ['the pattern /a/i has the flag i', V.pattern(/a/i)],
    ['the pattern /[\\w-.]/ must also hold with the flag u', V.pattern(new RegExp('[\\w-.]'))],
    ['the pattern /\\p{L}/ must also hold with the flag u', V.pattern(new RegExp('\\p{L}'))],
    [
      'the stage at position 1 of its pipe checks a value that may have been changed',
      V.pipe(V.isoDate(), V.min(new Date(0))),
    ],
    [
      'the stage at position 1 of its pipe checks a value that may have been changed',
      V.pipe(
        V.map(V.string(), (text) => text.trim()),
        V.minLength(1),
      ),
    ],
    ['its valibot schema offers none', v.string()],
    ['its zod schema has none (Date cannot be represented in JSON Schema)', z.date()],
    [
      'it is async, so whether it may be absent is not known',
      z
        .string()
        .optional()
        .refine(async () => true),
    ],
  ];

  test.each(fields)('throws, names the place, and can be skipped: %s', (reason, field) => {
    const order = V.recordAsync({ lines: V.arrayAsync(V.recordAsync({ field: field as Any })) });
    expect(() => input(order)).toThrow(
      `Validator.standard: no JSON Schema for the input at lines[].field: ${reason}. To leave it out, pass { inexpressible: 'skip' }`,
    );
    expect(input(order, skip)).toHaveProperty('properties.lines.items.properties.field');
  });

  test('names the root, a position, a value, a key and a symbol', () => {
    expect(() => input(always)).toThrow('for the input: a function');
    expect(() => input(V.tuple([V.string(), V.dictionary(always)]))).toThrow('at [1].*: a function');
    expect(() => input(V.dictionary(V.string(), Parse.text()))).toThrow('at <key>: a parser');
    expect(() => input(V.record({ [Symbol('id')]: V.string() }))).toThrow('at Symbol(id): its key is a symbol');
  });

  test('skipping keeps the rest, and a nested standard skips only its own', () => {
    const even = V.pipe(V.number(), always, V.min(0));
    const lenient = V.standard(even, skip);
    expect(input(V.record({ lenient, any: V.standard(always, skip) }))).toEqual({
      type: 'object',
      properties: { lenient: { ...number, minimum: 0 }, any: {} },
      required: ['lenient'],
    });
    expect(() => input(V.record({ lenient, even }))).toThrow('at even:');
  });

  test('an output is described despite checks, and after a function only if a later stage tells its type', () => {
    const length = V.map(V.string(), (text) => text.length);
    expect(output(V.pipe(V.string(), always, V.minLength(1)))).toEqual({ ...string, minLength: 1 });
    expect(output(V.pipe(V.date(), V.min(new Date(0))))).toEqual({ ...string, format: 'date-time' });
    expect(output(V.pipe(length, V.number(), V.min(1)))).toEqual({ ...number, minimum: 1 });
    expect(() => output(V.record({ length }))).toThrow('no JSON Schema for the output at length: a function makes it');
  });

  test('a recursion that never comes back to the same validator throws, even when skipping', () => {
    const tree = (): V.Validator<unknown, unknown> => V.record({ left: V.lazy(tree), right: V.lazy(tree) });
    expect(() => input(tree(), skip)).toThrow(/at left\.left.*: lazy makes a new validator at each level/);
  });
});

test('an infinite bound is no bound, or else refuses every number', () => {
  expect(input(V.pipe(V.number(), V.min(-Infinity), V.max(Infinity)))).toEqual(number);
  expect(matcher(input(V.pipe(V.number(), V.min(Infinity))), 'draft-2020-12')(1)).toBe(false);
});

test('a character beyond the Basic Multilingual Plane counts once in JSON Schema, and twice here', () => {
  const letter = V.pipe(V.string(), V.maxLength(1));
  expect([matcher(input(letter), 'draft-2020-12')('😀'), letter('😀').ok]).toEqual([true, false]);
});
