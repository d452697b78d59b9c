import { count, duration, megabytes, ratio, verdict } from './format.js';
import { isolated } from './isolate.js';
import { chosenSizes, findWorkloads, type Found, type Options, type Row } from './suite.js';
import { floor, type GrowthWorkload, ours, type RuntimeWorkload } from './workload.js';

/** The engine lays out code and memory differently in each process, which can move a short time by a fifth. */
async function bestTimes(found: Found<RuntimeWorkload>, size: number, quick: boolean): Promise<Record<string, number>> {
  const best: Record<string, number> = {};
  for (let run = 0; run < (quick ? 1 : 4); run++) {
    for (const [name, time] of Object.entries(await isolated('race', found, { size, quick }))) {
      best[name] = Math.min(best[name] ?? Infinity, time);
    }
  }
  return best;
}

export async function* runtime(options: Options): AsyncGenerator<Row> {
  yield ['workload', 'fields', ours, 'peers', 'floor', 'over fastest peer', 'over floor', 'target'];
  for (const found of await findWorkloads<RuntimeWorkload>('runtime', options)) {
    const { name, sizes, target } = found.workload;
    for (const size of chosenSizes(options, sizes)) {
      const { [ours]: own, [floor]: direct, ...others } = await bestTimes(found, size, options.quick);
      const peers = Object.entries(others).sort(([, a], [, b]) => a - b);
      if (own === undefined || direct === undefined || peers[0] === undefined) {
        throw new Error(`${name} needs the contenders '${ours}' and '${floor}', and a peer`);
      }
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

export async function* growth(options: Options): AsyncGenerator<Row> {
  yield ['workload', 'size', 'time', 'at 10×', 'growth', 'peak memory', 'at 10×', 'growth'];
  for (const found of await findWorkloads<GrowthWorkload>('growth', options)) {
    const { name, size: usual } = found.workload;
    const at = async (size: number): Promise<{ time: number; memory: number }> => ({
      time: await isolated('growthTime', found, { size, quick: options.quick }),
      // A small young generation is collected often, so that little garbage counts towards the peak.
      memory: await isolated('growthMemory', found, { size, quick: false, nodeFlags: ['--max-semi-space-size=1'] }),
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
