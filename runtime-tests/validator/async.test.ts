import { setImmediate as tick } from 'node:timers/promises';
import { invalid, valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { expect, test } from 'vitest';
import { found, messages } from './results.js';

/** A field that takes as many turns of the event loop as its input says, fails on odd ones, and counts who is running. */
function watched() {
  const counts = { running: 0, most: 0, started: 0 };
  const field = async (turns: number) => {
    counts.started++;
    counts.most = Math.max(counts.most, ++counts.running);
    for (let turn = 0; turn < turns; turn++) await tick();
    counts.running--;
    return turns % 2 === 0 ? valid(turns) : invalid(`odd ${turns}`);
  };
  return { counts, field };
}

test('fields run side by side, and issues keep the order of the shape', async () => {
  const { counts, field } = watched();
  const result = await V.recordAsync({ a: field, b: field, c: field })({ a: 5, b: 2, c: 1 });
  expect(found(result)).toEqual([
    ['custom', 'a'],
    ['custom', 'c'],
  ]);
  expect(counts.most).toBe(3);
});

test('arrayAsync keeps to its concurrency, and to the order of the input', async () => {
  const { counts, field } = watched();
  expect(await V.arrayAsync(field, { concurrency: 2 })([6, 2, 4, 0, 2])).toEqual(valid([6, 2, 4, 0, 2]));
  expect(counts.most).toBe(2);
});

test('firstOfAsync and pipeAsync start nothing that they do not need', async () => {
  const { counts, field } = watched();
  await V.firstOfAsync(field, field)(2);
  await V.pipeAsync(field, field)(1);
  expect(counts.started).toBe(2);
});

// An unhandled rejection would fail the whole run.
test('an exception is a rejection, after which nothing starts and nothing goes unhandled', async () => {
  const started: number[] = [];
  const broken = async (turns: number): Promise<never> => {
    started.push(turns);
    for (let turn = 0; turn < turns; turn++) await tick();
    throw new Error(`after ${turns}`);
  };
  const atOnce = V.pipe((): never => JSON.parse('{') as never);
  await expect(V.arrayAsync(broken, { concurrency: 2 })([2, 1, 0])).rejects.toThrow('after 1');
  await expect(V.tupleAsync([broken, atOnce])([3, 0])).rejects.toThrow(SyntaxError);
  await expect(V.optionalAsync(atOnce)(1)).rejects.toThrow(SyntaxError);
  for (let turn = 0; turn < 5; turn++) await tick();
  expect(started).toEqual([2, 1, 3]);
});

test('a record with a field named then is not taken for a promise', async () => {
  // oxlint-disable-next-line unicorn/no-thenable
  const odd = V.recordAsync({ then: () => valid(() => {}) });
  expect((await V.crossCheckAsync(odd, ['then'], () => true, 'No')({})).ok).toBe(true);
});

test('every async combinator passes the context down', async () => {
  const isUser = async (_: unknown, context: { user: string }): Promise<boolean> => context.user === 'u';
  const leaf = V.mapAsync(
    V.lazyAsync(() => V.checkAsync(isUser, 'No')),
    async () => 'seen',
  );
  const wrapped = V.withDefaultAsync(V.nullableAsync(V.optionalAsync(leaf)), '');
  const inner = V.recordAsync({ a: V.arrayAsync(V.tupleAsync([V.firstOfAsync(V.allAsync(V.pipeAsync(wrapped)))])) });
  const whole = V.crossCheckAsync(inner, ['a'], isUser, 'No');
  expect(await V.salvageAsync(whole)({ a: [[1]] }, { user: 'u' })).toEqual(valid({ a: [['seen']] }));
  expect(found(await whole({ a: [[1]] }, { user: 'v' }))).toEqual([['invalid', 'a', 0, 0]]);
});

test('an async check on one field of a sync record runs whatever the others are', async () => {
  const fields = V.record({ name: V.string(), age: V.number(), city: V.string() });
  const signup = V.crossCheckAsync(fields, ['name'], async ({ name }) => name !== 'root', 'Taken');
  const result = await V.salvageAsync(signup)({ name: 'root', city: 'Sample' });
  expect([messages(result), !result.ok && result.partial]).toEqual([['Required', 'Taken'], { city: 'Sample' }]);
});

test('a cycle that branches after an await is one quick issue, and runs do not share a depth', async () => {
  const nest: V.AsyncValidator<unknown, unknown> = V.lazyAsync(() =>
    V.pipeAsync(async (x) => valid(x), V.arrayAsync(nest)),
  );
  const cycle: unknown[] = [];
  cycle.push(cycle, cycle, cycle);
  const wide = Array.from({ length: 1000 }, () => [[]]);
  const results = await Promise.all([nest(cycle), nest(wide), V.arrayAsync(nest)(wide)]);
  expect(results.map(found)).toEqual([[['too_deep']], [], []]);
});

test('a hundred thousand items', async () => {
  const items = Array.from({ length: 100_000 }, (_, index) => index);
  expect(found(await V.arrayAsync(V.string(), { concurrency: 1 })(items))).toHaveLength(items.length);
});
