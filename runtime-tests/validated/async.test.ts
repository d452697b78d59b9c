// vitest fails the run on an unhandled rejection, so every test here also checks that none is left.
import { getEventListeners } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import * as V from 'motley-ts/validated';
import { describe, expect, test } from 'vitest';

const { valid, invalid } = V;
type Result = V.Validated<number, string>;
type Task = () => Promise<Result>;

/** Tasks that the test finishes by hand. */
function manual(count: number) {
  const started: { resolve: (result: Result) => void; reject: (reason: unknown) => void }[] = [];
  const task: Task = () => new Promise((resolve, reject) => started.push({ resolve, reject }));
  return { started, tasks: Array.from({ length: count }, () => task) };
}

describe.each<[string, (tasks: Task[], options?: V.AsyncOptions) => Promise<V.Validated<number[], string>>]>([
  ['sequenceAsync', (tasks, options) => V.sequenceAsync(tasks, options)],
  ['traverseAsync', (tasks, options) => V.traverseAsync(tasks, (task: Task) => task(), options)],
])('%s', (name, run) => {
  test('starts everything at once by default, and gives input order', async () => {
    const { started, tasks } = manual(3);
    const result = run(tasks);
    for (const index of [2, 0, 1]) started[index]!.resolve(valid(index));
    expect(await result).toEqual(valid([0, 1, 2]));
    expect(await run([], { concurrency: 1 })).toEqual(valid([]));
  });

  test('fills a slot as soon as it is free, and goes on after a failure', async () => {
    const { started, tasks } = manual(3);
    const result = run(tasks, { concurrency: 2 });
    await tick();
    expect(started).toHaveLength(2);
    started[1]!.resolve(invalid('second'));
    await tick();
    started[2]!.resolve(valid(3));
    started[0]!.resolve(invalid('first'));
    expect(await result).toEqual(invalid('first', 'second'));
  });

  test('starts nothing after a rejection', async () => {
    const { started, tasks } = manual(5);
    const result = run(tasks, { concurrency: 3 });
    started[1]!.reject(new Error('first'));
    await expect(result).rejects.toThrow('first');
    started[0]!.resolve(valid(0));
    started[2]!.reject(new Error('second'));
    await tick();
    expect(started).toHaveLength(3);
  });

  test('starts nothing after a task throws', async () => {
    const { started, tasks } = manual(2);
    await expect(run([tasks[0]!, () => expect.unreachable('boom'), tasks[1]!])).rejects.toThrow('boom');
    started[0]!.reject(new Error('late'));
    await tick();
    expect(started).toHaveLength(1);
  });

  test('an abort rejects at once, and starts nothing more', async () => {
    const { started, tasks } = manual(4);
    const controller = new AbortController();
    const result = run(tasks, { concurrency: 2, signal: controller.signal });
    controller.abort('enough');
    await expect(result).rejects.toBe('enough');
    started[0]!.resolve(valid(0));
    started[1]!.reject(new Error('late'));
    await expect(run(tasks, { signal: controller.signal })).rejects.toBe('enough');
    await tick();
    expect(started).toHaveLength(2);
  });

  test('leaves no listener on the signal', async () => {
    const { signal } = new AbortController();
    await run([async () => valid(1)], { signal });
    await expect(run([() => Promise.reject(new Error('boom'))], { signal })).rejects.toThrow('boom');
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('refuses bad options and results', async () => {
    const { started, tasks } = manual(1);
    for (const concurrency of [0, -1, 1.5, NaN, '2' as never]) {
      await expect(run(tasks, { concurrency })).rejects.toThrow(
        `Validated.${name}: concurrency is not a positive integer`,
      );
    }
    await expect(run(tasks, 2 as never)).rejects.toThrow('the options are not an object');
    await expect(run(tasks, { signal: new AbortController() as never })).rejects.toThrow(
      'signal is not an AbortSignal',
    );
    await expect(run([async () => valid(1), async () => 1 as never, ...tasks], { concurrency: 1 })).rejects.toThrow(
      new RegExp(`Validated.${name}: .* at position 1 is not a Validated`),
    );
    expect(started).toEqual([]);
  });

  test.each([1, Infinity])('takes a million items at concurrency %d', async (concurrency) => {
    const failure = Promise.resolve(invalid('no'));
    const result = await run(
      Array<Task>(1_000_000).fill(() => failure),
      { concurrency },
    );
    expect(result.ok || result.errors.length).toBe(1_000_000);
  });
});

test('sequenceAsync takes values, promises and tasks, in a record too', async () => {
  const result = V.sequenceAsync({ a: valid(1), later: Promise.resolve(valid(2)), ['__proto__']: () => valid(3) });
  expect(await result).toEqual(valid({ a: 1, later: 2, ['__proto__']: 3 }));
});

test('sequenceAsync watches promises from the start, whatever holds the tasks back', async () => {
  const broken = (): Promise<Result> => Promise.reject(new Error('boom'));
  const { started, tasks } = manual(2);
  await expect(V.sequenceAsync([...tasks, broken(), broken()], { concurrency: 1 })).rejects.toThrow('boom');
  await expect(V.sequenceAsync([broken()], { signal: AbortSignal.abort('enough') })).rejects.toBe('enough');
  await expect(V.sequenceAsync([broken()], { concurrency: 0 })).rejects.toThrow('concurrency');
  await tick();
  expect(started).toHaveLength(1);
});

test('traverseAsync takes a record, and passes only the element', async () => {
  expect(await V.traverseAsync({ a: 1 }, async (...args: unknown[]) => valid(args))).toEqual(valid({ a: [1] }));
});
