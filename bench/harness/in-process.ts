// What runs inside a measuring process.
import { GCProfiler } from 'node:v8';
import { do_not_optimize, measure } from 'mitata';
import type { Contender, GrowthWorkload, RuntimeWorkload } from './workload.js';

function verify(name: string, { inputs, run, check }: Contender): void {
  if (inputs.length === 0) throw new Error(`${name} has no inputs`);
  for (const [index, input] of inputs.entries()) {
    try {
      check(run(input), input, index);
    } catch (cause) {
      throw new Error(`${name} gives a wrong result for input ${index}`, { cause });
    }
  }
}

/** Warms a contender up. The result times it for some milliseconds, and gives the median nanoseconds per call. */
function timer({ inputs, run }: Contender, warmUp: number): (milliseconds: number) => Promise<number> {
  // Each contender gets its own copy of the loop, so that no call site has seen another contender's function.
  // oxlint-disable-next-line typescript/no-implied-eval
  const makeLoop = new Function(
    'inputs',
    'run',
    'keep',
    `return () => { for (let i = 0; i < inputs.length; i++) keep(run(inputs[i])); }; // ${Math.random()}`,
  ) as (...args: unknown[]) => () => void;
  const loop = makeLoop(inputs, run, do_not_optimize);
  const warmUntil = performance.now() + warmUp;
  while (performance.now() < warmUntil) loop();
  return async (milliseconds) => {
    // By default mitata collects garbage first, which takes longer than a short turn and leaves the heap unlike a program's.
    const options = { min_cpu_time: milliseconds * 1e6, min_samples: 5, batch_samples: 16, gc: false };
    return (await measure(loop, options)).p50 / inputs.length;
  };
}

/**
 * The time of each contender. The best turn counts, since interference only ever adds time. Turns are many and short,
 * so that a busy spell of the machine cannot take all those of one contender.
 */
export async function race(workload: RuntimeWorkload, size: number): Promise<Record<string, number>> {
  const contenders = Object.entries(workload.contenders(size));
  for (const [name, contender] of contenders) verify(name, contender);
  const timers = contenders.map(([name, contender]) => [name, timer(contender, 100)] as const);
  const times: Record<string, number> = {};
  for (let turn = 0; turn < 6; turn++) {
    for (const [name, time] of timers) times[name] = Math.min(times[name] ?? Infinity, await time(10));
  }
  for (const [name, contender] of contenders) verify(name, contender);
  return times;
}

/** Runs a growth workload once and checks its result, which may be promised. */
async function runChecked({ inputs, run, check }: Contender): Promise<{ isAsync: boolean; nanoseconds: number }> {
  const start = performance.now();
  const answer = run(inputs[0]);
  const result: unknown = await answer;
  const nanoseconds = (performance.now() - start) * 1e6;
  check(result, inputs[0], 0);
  return { isAsync: answer instanceof Promise, nanoseconds };
}

export async function growthTime(workload: GrowthWorkload, size: number, quick: boolean): Promise<number> {
  const contender = workload.contender(size);
  const { isAsync, nanoseconds } = await runChecked(contender);
  // One more run of a long job says enough, and the loop of the timer cannot wait.
  if (isAsync || nanoseconds > 3e8) return Math.min(nanoseconds, (await runChecked(contender)).nanoseconds);
  const milliseconds = quick ? 100 : 600;
  return timer(contender, milliseconds / 2)(milliseconds);
}

/** The most that the heap grows during one call, in bytes. It peaks just before a collection, or at the end. */
export async function growthMemory(workload: GrowthWorkload, size: number): Promise<number> {
  const contender = workload.contender(size);
  await runChecked(contender);
  if (!globalThis.gc) throw new Error('Measuring memory needs --expose-gc');
  globalThis.gc();
  const profiler = new GCProfiler();
  const before = process.memoryUsage().heapUsed;
  profiler.start();
  do_not_optimize(await contender.run(contender.inputs[0]));
  const after = process.memoryUsage().heapUsed;
  const peaks = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
  return peaks.reduce((a, b) => Math.max(a, b), after) - before;
}
