import * as V from 'motley-ts/validated';
import { describe, expect, test } from 'vitest';

const { valid, invalid } = V;

describe('gen', () => {
  test('stops at the first failure, past any catch, and runs every finally', () => {
    const log: string[] = [];
    const result = V.gen(function* (step) {
      try {
        try {
          log.push(yield* step(valid('first')));
          yield* step(invalid(['a'], ['b']));
          log.push('after');
        } catch {
          log.push('catch');
        } finally {
          yield* step(invalid('cleanup'));
        }
      } finally {
        log.push(yield* step(valid('finally')));
      }
    });
    expect(result).toEqual({ ok: false, errors: [['a'], ['b'], 'cleanup'] });
    expect(log).toEqual(['first', 'finally']);
  });

  test('lets an exception through', () => {
    expect(() =>
      V.gen(function* (step) {
        throw new Error(yield* step(valid('boom')));
      }),
    ).toThrow('boom');
  });

  test('takes a million steps', () => {
    const result = V.gen(function* (step) {
      let total = 0;
      for (let n = 0; n < 1_000_000; n++) total += yield* step(valid(1));
      return total;
    });
    expect(result).toEqual(valid(1_000_000));
  });

  test('names each mistake of a JavaScript caller', () => {
    const run = V.gen as (body: (step: (x: unknown) => Generator) => unknown) => unknown;
    expect(() => run(() => valid(1))).toThrow('Validated.gen: the body is not a function*');
    expect(() => run(async function* () {})).toThrow('Validated.gen: the body is not a function*');
    expect(() => run((step) => step(1))).toThrow('Validated.gen: the argument of step is not a Validated');
    expect(() =>
      run(function* (step) {
        yield step(valid(1));
      }),
    ).toThrow('write yield* step(…)');
  });
});

describe('genAsync', () => {
  test('stops at the first failure, and waits for finally', async () => {
    const log: string[] = [];
    const result = await V.genAsync(async function* (step) {
      try {
        log.push(yield* step(Promise.resolve(valid('first'))));
        yield* step(invalid('a'));
        log.push('after');
      } finally {
        log.push(await Promise.resolve('finally'));
      }
    });
    expect([result, log]).toEqual([invalid('a'), ['first', 'finally']]);
  });

  test('throws a rejection inside the body', async () => {
    const broken = (): Promise<V.Validated<string, never>> => Promise.reject(new Error('boom'));
    const caught = V.genAsync(async function* (step) {
      try {
        return yield* step(broken());
      } catch {
        return 'caught';
      }
    });
    expect(await caught).toEqual(valid('caught'));
    await expect(V.genAsync((step) => step(broken()))).rejects.toThrow('boom');
  });

  test('takes a million steps', async () => {
    const result = await V.genAsync(async function* (step) {
      let total = 0;
      for (let n = 0; n < 1_000_000; n++) total += yield* step(valid(1));
      return total;
    });
    expect(result).toEqual(valid(1_000_000));
  });

  test('refuses a sync generator', async () => {
    await expect(V.genAsync(function* () {} as never)).rejects.toThrow(
      'Validated.genAsync: the body is not an async function*',
    );
  });
});
