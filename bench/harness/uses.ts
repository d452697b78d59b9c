// What a user feels: the cost of checking a file of many ordinary uses.
import type { Version } from '../../scripts/lib/compilers.js';
import { count, duration } from './format.js';
import { diagnosticsReport, figureIn, firstError, withModule } from './instantiations.js';
import { findWorkloads, type Options, type Row } from './suite.js';
import { floor, ours, type UsesWorkload } from './workload.js';

export const usesInFile = 200;

/** A contender's file. Assigning each result to the expected type and back checks it, and forces all of its parts. */
export function usesCode({ name, preludes, use }: UsesWorkload, contender: string): string {
  const uses = Array.from({ length: usesInFile }, (_, index) => {
    const { inputs = '', expected, contenders } = use(index);
    if (contenders[contender] === undefined) throw new Error(`${name} has a prelude for ${contender}, but no use`);
    return `namespace Use${index} {
      ${inputs}
      ${contenders[contender]}
      declare const expected: ${expected};
      const forth: typeof expected = result;
      const back: typeof result = expected;
      const notAny: 0 extends 1 & typeof result ? 'any' : 'not any' = 'not any';
    }`;
  });
  return [preludes[contender], ...uses].join('\n');
}

export interface Cost {
  readonly instantiationsPerUse: number;
  /** For the whole file. */
  readonly checkSeconds: number;
}

/** The best of the runs counts, since interference only ever adds time. */
export function costOf(workload: UsesWorkload, contender: string, version: Version, runs: number): Promise<Cost> {
  return withModule(usesCode(workload, contender), { lib: ['es2023'] }, async (config) => {
    const reports: string[] = [];
    while (reports.length < runs) reports.push(await diagnosticsReport(version, config));
    const [first = ''] = reports;
    const error = firstError(first);
    if (error) throw new Error(`${workload.name}, ${contender} on TypeScript ${version}: ${error}`);
    return {
      instantiationsPerUse: Math.round(figureIn(first, 'Instantiations') / usesInFile),
      checkSeconds: Math.min(...reports.map((report) => figureIn(report, 'Check time'))),
    };
  });
}

export const peersOf = ({ preludes }: UsesWorkload): string[] =>
  Object.keys(preludes).filter((name) => name !== ours && name !== floor);

export async function* uses(options: Options): AsyncGenerator<Row> {
  const heading = (version: Version): Row => [`check time on ${version}`, 'instantiations per use'];
  yield [`${usesInFile} uses of`, 'written with', ...options.versions.flatMap(heading)];
  for (const { workload } of await findWorkloads<UsesWorkload>('uses', options)) {
    for (const contender of Object.keys(workload.preludes)) {
      const cells: string[] = [];
      for (const version of options.versions) {
        const runs = options.quick ? 1 : version === '7' ? 3 : 2;
        const { checkSeconds, instantiationsPerUse } = await costOf(workload, contender, version, runs);
        cells.push(duration(checkSeconds * 1e9), count(instantiationsPerUse));
      }
      yield [workload.name, contender === floor ? 'no library' : contender, ...cells];
    }
  }
}
