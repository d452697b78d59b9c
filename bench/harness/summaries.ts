// The short tables of docs/performance.md. Every workload counts in them, so that no figure is a chosen one.
import { bundles } from './bundles.js';
import { count, duration, ratio } from './format.js';
import { loading } from './imports.js';
import { bestTimes, type Times } from './runtime.js';
import { findWorkloads, type Found, type Options, type Row, type Suite } from './suite.js';
import { compare } from './types.js';
import { type Cost, costOf, peersOf, usesInFile } from './uses.js';
import { floor, ours, type RuntimeWorkload, type TypeWorkload, type UsesWorkload } from './workload.js';

/** Groups workloads by the first `parts` parts of their names, which commas divide. */
function grouped<W extends { readonly name: string }>(
  all: readonly Found<W>[],
  parts: number,
): Map<string, Found<W>[]> {
  const groups = new Map<string, Found<W>[]>();
  for (const found of all) {
    const name = found.workload.name.split(', ').slice(0, parts).join(', ');
    groups.set(name, [...(groups.get(name) ?? []), found]);
  }
  return groups;
}

function range(values: readonly number[], show: (value: number) => string): string {
  return values.length === 0 ? '' : [...new Set([Math.min(...values), Math.max(...values)].map(show))].join(' to ');
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** The median, in bold if it is a loss, and the range. */
function ratios(values: readonly number[]): string {
  const typical = ratio(median(values));
  return `${Number(typical) > 1 ? `**${typical}**` : typical} (${range(values, ratio)})`;
}

const listed = (names: readonly string[]): string => [...new Set(names)].join(', ');

function milliseconds(costs: readonly Cost[]): string {
  const times = costs.map(({ checkSeconds }) => Math.round(checkSeconds * 1000));
  return range(times, count);
}

function timeAndCount(costs: readonly Cost[]): string {
  const counts = costs.map(({ instantiationsPerUse }) => instantiationsPerUse);
  return costs.length === 0 ? '' : `${milliseconds(costs)} ms (${range(counts, count)})`;
}

async function* uses(options: Options): AsyncGenerator<Row> {
  yield [`${usesInFile} uses of`, ours, 'by hand', 'quickest peer', `${ours} on 5.9`];
  for (const [name, group] of grouped(await findWorkloads<UsesWorkload>('uses', options), 1)) {
    const [own, byHand, older]: [Cost[], Cost[], Cost[]] = [[], [], []];
    const quickest: (Cost & { readonly peer: string })[] = [];
    for (const { workload } of group) {
      own.push(await costOf(workload, ours, '7', 2));
      older.push(await costOf(workload, ours, '5.9', 1));
      if (floor in workload.preludes) byHand.push(await costOf(workload, floor, '7', 2));
      const peers: typeof quickest = [];
      for (const peer of peersOf(workload)) peers.push({ ...(await costOf(workload, peer, '7', 2)), peer });
      quickest.push(...peers.sort((a, b) => a.checkSeconds - b.checkSeconds).slice(0, 1));
    }
    yield [
      group.length === 1 ? group[0]!.workload.name : `${name}, ${group.length} kinds`,
      timeAndCount(own),
      timeAndCount(byHand),
      `${listed(quickest.map(({ peer }) => peer))} ${timeAndCount(quickest)}`,
      `${milliseconds(older)} ms`,
    ];
  }
}

async function* types(options: Options): AsyncGenerator<Row> {
  yield ['elements or keys', 'operators', 'over cheapest peer', 'dearer than that peer', 'where every peer fails'];
  const all = await findWorkloads<TypeWorkload>('types', options);
  for (const size of [10, 100]) {
    const standings = await Promise.all(
      all
        .filter(({ workload }) => workload.sizes.includes(size))
        .map(async ({ workload }) => {
          const { own, peers } = await compare(workload, size, '7');
          if (own === Infinity) throw new Error(`${workload.name} fails at ${size}`);
          return own / (peers[0]?.[1] ?? Infinity);
        }),
    );
    const compared = standings.filter((each) => each > 0);
    const dearer = compared.filter((each) => each > 1);
    yield [size, standings.length, ratios(compared), dearer.length, standings.length - compared.length].map(String);
  }
}

async function* runtime(options: Options): AsyncGenerator<Row> {
  yield ['workload', 'cases', 'time', 'over fastest peer', 'fastest peers'];
  for (const [name, group] of grouped(await findWorkloads<RuntimeWorkload>('runtime', options), 2)) {
    const cases: Times[] = [];
    const runs = group.flatMap((found) => found.workload.sizes.map((size) => ({ found, size })));
    // The median of many cases evens out the luck of one process.
    for (const { found, size } of runs) cases.push(await bestTimes(found, size, runs.length > 5 ? 1 : 2));
    const times = cases.map(({ own }) => own);
    yield [
      name,
      count(cases.length),
      range(times, duration),
      ratios(cases.map(({ own, peers }) => own / peers[0][1])),
      listed(cases.map(({ peers }) => peers[0][0])),
    ];
  }
}

export const summaries: Record<string, Suite> = { uses, types, runtime, loading, bundles };
