import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { untyped } from '../results.js';

const query = V.record({ text: V.string(), page: V.withDefault(V.integer(), 1) });

test('is a plain object with nothing that a tool could take for another protocol', () => {
  const schema = V.standard(query);
  expect(Object.getPrototypeOf(schema)).toBe(Object.prototype);
  expect(Reflect.ownKeys(schema)).toEqual(['~standard']);
  expect(schema['~standard']).toMatchObject({ version: 1, vendor: 'motley-ts' });
});

test('answers at once if the validator does, whether or not its input type is stated', async () => {
  for (const schema of [V.standard(query), V.standard<{ text: string }>()(query)]) {
    const { validate } = schema['~standard'];
    expect(validate({ text: 'a' })).toStrictEqual({ value: { text: 'a', page: 1 } });
    expect(validate({})).toStrictEqual({ issues: [{ code: 'required', message: 'Required', path: ['text'] }] });
  }
  await expect(V.standard(V.pipeAsync(V.string()))['~standard'].validate('a')).resolves.toEqual({ value: 'a' });
});

test('passes its own context, or else that of the tool', () => {
  const echo = V.pipe((_: unknown, context: string) => valid(context));
  const { validate } = V.standard(echo, { context: 'own' })['~standard'];
  expect(validate(1)).toEqual({ value: 'own' });
  expect(validate(1, { libraryOptions: { context: 'passed' } })).toEqual({ value: 'own' });
  const unbound = V.standard(V.pipe((_: unknown, context?: string) => valid(context)))['~standard'];
  expect(unbound.validate(1, { libraryOptions: { context: 'passed' } })).toEqual({ value: 'passed' });
});

describe('defaults', () => {
  const order = V.record({
    lines: V.pipe(V.array(V.map(query, (line) => line)), V.minLength(1)),
    byName: V.optional(V.dictionary(query)),
    payment: V.variant('kind', { card: query, cash: V.record({ text: V.withDefault(V.string(), '') }) }),
    zod: z.object({ size: z.number().default(1) }),
  });
  const withDefaults = (path: string) => (): unknown => V.standard(order, { defaults: [untyped(path)] });

  test.each(['lines.page', 'byName', 'byName.page', 'payment.page', 'zod.size'])('takes %s', (path) => {
    expect(withDefaults(path)).not.toThrow();
  });

  test.each(['lines', 'lines.text', 'payment.kind', 'payment.text', 'zod'])('refuses %s, which is required', (path) => {
    expect(withDefaults(path)).toThrow(new TypeError(`Validator.standard: defaults: field '${path}' has no default`));
  });

  test('refuses a field that the validator lacks', () => {
    expect(withDefaults('lines.pages')).toThrow(
      "Validator.standard: defaults: the validator has no field 'lines.pages'",
    );
  });

  test('leaves a lazy validator unresolved, since its target may not exist yet', () => {
    const early = V.record({ later: V.nullable(V.lazy(() => later)) });
    const schema = V.standard(early, { defaults: ['later', 'later.page'] });
    const later = V.withDefault(query, { text: '', page: 1 });
    expect(schema['~standard'].validate({})).toEqual({ value: { later: { text: '', page: 1 } } });
  });
});

test.each<[() => unknown, string]>([
  [() => V.standard(untyped(undefined)), 'expected a validator of this library, got undefined'],
  [() => V.standard(untyped(z.string())), 'expected a validator of this library, got object'],
  [() => V.standard(query, untyped({ default: [] })), "no option 'default' (it has defaults, context, inexpressible)"],
  [() => V.standard(query, { defaults: untyped('page') }), 'defaults must be an array, got string'],
  [() => V.standard(query, { defaults: [untyped(1)] }), 'a path in defaults must be a string, got number'],
  [() => V.standard(query, { inexpressible: untyped('any') }), "inexpressible must be 'throw' or 'skip', got string"],
])('refuses misuse %#', (misuse, message) => {
  expect(misuse).toThrow(new TypeError(`Validator.standard: ${message}`));
});
