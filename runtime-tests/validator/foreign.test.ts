import { runInNewContext } from 'node:vm';
import { invalid, valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { forms } from './forms.js';
import { found, untyped } from './results.js';

test('a transform that throws is not said to be async for certain', () => {
  const json = V.record({ a: z.string().transform((text) => JSON.parse(text) as unknown) });
  expect(() => json({ a: '{' })).toThrow("Validator.record: field 'a' is async, or it threw");
});

test('an issue that is an instance with private fields keeps working, and the original is unchanged', () => {
  class Taken extends Error {
    readonly #by = 7;
    code = 'taken';
    path: PropertyKey[] = ['inner'];
    get by(): number {
      return this.#by;
    }
    twice(): number {
      return 2 * this.#by;
    }
    place(): string {
      return this.path.join('.');
    }
  }
  const error = Object.freeze(new Taken('Taken'));
  const result = V.record({ name: () => invalid(error) })({});
  const issue = (result.ok ? undefined : result.errors[0]) as Taken;
  expect([issue instanceof Taken, issue.by, issue.twice(), issue.place()]).toEqual([true, 7, 14, 'name.inner']);
  expect(structuredClone(issue)).toEqual({ code: 'taken', message: 'Taken', path: ['name', 'inner'] });
  expect(error.path).toEqual(['inner']);
});

// An unhandled rejection would fail the whole run.
test('an async guard is refused, and its rejection is handled', () => {
  const guard = V.fromGuard(
    untyped(() => Promise.reject(new Error('unhandled'))),
    'No',
  );
  expect(() => guard(1)).toThrow('Validator.fromGuard: the guard is async; use Validator.checkAsync');
});

test('a date from another realm is a date, as a limit and as input', () => {
  const [early, late] = runInNewContext('[new Date(1), new Date(9)]') as [Date, Date];
  expect(V.min(new Date(5))(late)).toEqual(valid(late));
  expect(found(V.min(late)(early))).toEqual([['out_of_range']]);
  expect(found(V.min(late)(untyped({ [Symbol.toStringTag]: 'Date' })))).toEqual([['invalid']]);
});

describe.each(forms)('%s', (name, F) => {
  test('the options of a consumer reach a nested schema', async () => {
    const validate = (_: unknown, options: unknown) => ({ value: options });
    const outer = F.record({ a: F.lazy(() => F.array({ '~standard': { version: 1, vendor: 'test', validate } })) });
    const options = { libraryOptions: { abortEarly: true } };
    const { '~standard': standard } = name === 'compiled' ? V.compile(outer) : outer;
    expect(await standard.validate({ a: [1] }, options)).toEqual({ value: { a: [options] } });
  });

  test('no part of a default is shared, but for an instance', async () => {
    const url = new URL('https://example.com');
    const make = () => ({ tags: [['a']], set: new Set([{}]), map: new Map([['k', [1]]]), at: new Date(0), url });
    const read = F.ready(F.withDefault(valid, make()));
    const first = await read(undefined);
    const value = (first.ok && first.value) as ReturnType<typeof make>;
    value.tags[0]!.push('b');
    Object.assign([...value.set][0]!, { a: 1 });
    value.set.add({});
    value.map.get('k')!.push(2);
    value.at.setTime(1);
    expect(await read(undefined)).toStrictEqual(valid(make()));
    expect(value.url).toBe(url);
  });

  test('a circular default is copied as it is', async () => {
    const loop: unknown[] = [];
    loop.push(loop);
    const result = await F.ready(F.withDefault(valid, loop))(undefined);
    expect(result.ok && [result.value === loop, result.value[0] === result.value]).toEqual([false, true]);
  });
});
