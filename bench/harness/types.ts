import type { Version } from '../../scripts/lib/compilers.js';
import { count, ratio, verdict } from './format.js';
import { countInstantiations, contenderCode, type Outcome } from './instantiations.js';
import { countForPeer } from './peer-cache.js';
import { chosenSizes, findWorkloads, type Options, type Row } from './suite.js';
import { floor, ours, type TypeWorkload } from './workload.js';

const instantiationsOf = (outcome: Outcome): number => ('failure' in outcome ? Infinity : outcome.instantiations);
const cell = (instantiations: number): string => (instantiations === Infinity ? 'fails' : count(instantiations));

export interface Standing {
  readonly own: number;
  readonly least: number | undefined;
  /** The cheapest first. */
  readonly peers: readonly (readonly [name: string, instantiations: number])[];
}

// A peer that cannot cope with a long tuple takes minutes to say so on the slower compilers.
const triesPeers = (version: Version, size: number): boolean => version === '7' || size <= 100;

export async function compare(workload: TypeWorkload, size: number, version: Version): Promise<Standing> {
  const setUp = workload.setUp(size);
  const contenders = Object.entries(setUp.contenders);
  if (contenders.length < 2) throw new Error(`${workload.name} needs a peer`);
  const entries = await Promise.all(
    contenders
      .filter(([name]) => name === ours || triesPeers(version, size))
      .map(async ([name, source]) => {
        const outcome = await (name === ours ? countInstantiations : countForPeer)(
          version,
          contenderCode(setUp, source),
        );
        // Peers are expected to give up on large inputs. Any other failure needs a look.
        if ('failure' in outcome && (name === ours || size === workload.sizes[0])) {
          console.error(
            `${workload.name} at ${size}, ${name} on TypeScript ${version}: ${outcome.failure.slice(0, 300)}`,
          );
        }
        return [name, instantiationsOf(outcome)] as const;
      }),
  );
  const own = entries.find(([name]) => name === ours)?.[1];
  if (own === undefined) throw new Error(`${workload.name} needs the contender '${ours}'`);
  const peers = entries.filter(([name]) => name !== ours && name !== floor).sort(([, a], [, b]) => a - b);
  return { own, least: entries.find(([name]) => name === floor)?.[1], peers };
}

function overBest({ own, peers }: Standing): string {
  const best = peers[0]?.[1] ?? Infinity;
  return own === Infinity || best === Infinity || best === 0 ? '' : ratio(own / best);
}

function briefCells(standing: Standing): Row {
  const [best] = standing.peers;
  return [cell(standing.own), best ? cell(best[1]) : 'not tried', overBest(standing)];
}

function targetCell({ own, least, peers }: Standing, target: number): string {
  if (target === Infinity) return verdict(own !== Infinity, 'works');
  const most = (peers[0]?.[1] ?? Infinity) * target;
  const note = least !== undefined && least > most ? ', under the floor' : '';
  return verdict(own !== Infinity && own <= most, target.toFixed(1)) + note;
}

function fullCells(standing: Standing, target: number | undefined): Row {
  const { own, least, peers } = standing;
  return [
    cell(own),
    peers.map(([name, instantiations]) => `${name} ${cell(instantiations)}`).join(', '),
    least === undefined ? '' : cell(least),
    overBest(standing),
    target === undefined ? '' : targetCell(standing, target),
  ];
}

/** The targets concern TypeScript 7. The others get fewer columns. */
export async function* types(options: Options): AsyncGenerator<Row> {
  const { versions } = options;
  const heading = (version: Version): Row =>
    version === '7'
      ? [`${ours} on ${version}`, 'peers', 'floor', 'over best', 'target']
      : [`${ours} on ${version}`, 'best peer', 'over best'];
  yield ['operator', 'size', ...versions.flatMap(heading)];
  const rows = (await findWorkloads<TypeWorkload>('types', options)).flatMap(({ workload }) =>
    chosenSizes(options, workload.sizes).map(async (size) => {
      const standings = await Promise.all(versions.map((version) => compare(workload, size, version)));
      const columns = standings.flatMap((each, index) =>
        versions[index] === '7' ? fullCells(each, workload.target?.(size)) : briefCells(each),
      );
      return [workload.name, count(size), ...columns];
    }),
  );
  for (const row of rows) yield await row;
}
