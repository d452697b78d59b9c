import { count, duration, megabytes, ratio, verdict } from './format.js';
import { isolated } from './isolate.js';
import { chosenSizes, findWorkloads, type Found, type Options, type Row } from './suite.js';
import { floor, type GrowthWorkload, ours, type RuntimeWorkload } from './workload.js';

export interface Times {
  readonly own: number;
  readonly direct: number;
  /** The fastest first. */
  readonly peers: readonly [Peer, ...Peer[]];
}

type Peer = readonly [name: string, time: number];

/** The engine lays out code and memory differently in each process, which can move a short time by a fifth. */
export async function bestTimes(found: Found<RuntimeWorkload>, size: number, processes: number): Promise<Times> {
  const best: Record<string, number> = {};
  for (let run = 0; run < processes; run++) {
    for (const [name, time] of Object.entries(await isolated('race', found, { size, quick: false }))) {
      best[name] = Math.min(best[name] ?? Infinity, time);
    }
  }
  const { [ours]: own, [floor]: direct, ...others } = best;
  const [fastest, ...slower] = Object.entries(others).sort(([, a], [, b]) => a - b);
  if (own === undefined || direct === undefined || fastest === undefined) {
    throw new Error(`${found.workload.name} needs the contenders '${ours}' and '${floor}', and a peer`);
  }
  return { own, direct, peers: [fastest, ...slower] };
}

export async function* runtime(options: Options): AsyncGenerator<Row> {
  yield ['workload', 'fields', ours, 'peers', 'floor', 'over fastest peer', 'over floor', 'target'];
  for (const found of await findWorkloads<RuntimeWorkload>('runtime', options)) {
    const { name, sizes, target } = found.workload;
    for (const size of chosenSizes(options, sizes)) {
      const { own, direct, peers } = await bestTimes(found, size, options.quick ? 1 : 4);
      const overPeer = own / peers[0][1];
      yield [
        name,
        count(size),
        duration(own),
        peers.map(([peer, time]) => `${peer} ${duration(time)}`).join(', '),
        duration(direct),
        ratio(overPeer),
        ratio(own / direct),
        target === undefined ? '' : verdict(overPeer <= target, target.toFixed(1)),
      ];
    }
  }
}

/** A growth workload that needs more memory fails. */
const heap = '--max-old-space-size=512';

/**
 * Linear growth is 10×. Where a result outgrows the engine's young generation, one tenfold step takes far longer, with
 * or without a library.
 */
export async function* growth(options: Options): AsyncGenerator<Row> {
  yield ['workload', 'size', 'time', 'at 10×', 'growth', 'peak memory', 'at 10×', 'growth'];
  for (const found of await findWorkloads<GrowthWorkload>('growth', options)) {
    const { name, size: usual } = found.workload;
    const at = async (size: number): Promise<{ time: number; memory: number }> => ({
      time: await isolated('growthTime', found, { size, quick: options.quick, nodeFlags: [heap] }),
      // A small young generation is collected often, so that little garbage counts towards the peak.
      memory: await isolated('growthMemory', found, {
        size,
        quick: false,
        nodeFlags: [heap, '--max-semi-space-size=1'],
      }),
    });
    const [small, large] = [await at(usual), await at(usual * 10)];
    yield [
      name,
      count(usual),
      duration(small.time),
      duration(large.time),
      `${(large.time / small.time).toFixed(1)}×`,
      megabytes(small.memory),
      megabytes(large.memory),
      `${(large.memory / small.memory).toFixed(1)}×`,
    ];
  }
}
