// The figures that repeat exactly, and so can be enforced: our instantiations on TypeScript 7, and our bundle sizes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/compilers.js';
import { bundleSizes } from './bundles.js';
import { countInstantiations, contenderCode, type Outcome } from './instantiations.js';
import { findWorkloads, type Options } from './suite.js';
import { ours, type TypeWorkload } from './workload.js';

/** By workload, then by size. */
type Budgets = Record<string, Record<string, number>>;

const budgetFile = join(root, 'bench/budgets.json');
const headroom = 1.05;

const readBudgets = (): Budgets => JSON.parse(readFileSync(budgetFile, 'utf8')) as Budgets;

function ownCost(workload: TypeWorkload, size: number): Promise<Outcome> {
  const setUp = workload.setUp(size);
  return countInstantiations('7', contenderCode(setUp, setUp.contenders[ours] ?? ''));
}

/** Sets the budgets of the chosen workloads a little above today's counts. A size at which we fail gets none. */
export async function writeBudgets(options: Options): Promise<string> {
  const measured = await Promise.all(
    (await findWorkloads<TypeWorkload>('types', options)).map(async ({ workload }) => {
      const bySize: Record<string, number> = {};
      for (const size of workload.sizes) {
        const outcome = await ownCost(workload, size);
        if ('failure' in outcome) console.error(`No budget for ${workload.name} at ${size}: ${outcome.failure}`);
        else bySize[size] = Math.ceil(outcome.instantiations * headroom);
      }
      return [workload.name, bySize] as const;
    }),
  );
  const budgets = { ...(options.filters.length > 0 && readBudgets()), ...Object.fromEntries(measured) };
  const lines = Object.entries(budgets).map(([name, bySize]) => `${JSON.stringify(name)}: ${JSON.stringify(bySize)}`);
  writeFileSync(budgetFile, `{\n${lines.join(',\n')}\n}\n`);
  return budgetFile;
}

/** A line for each budget or bundle limit that is exceeded. */
export async function overruns(options: Options): Promise<string[]> {
  const budgets = readBudgets();
  const checks = (await findWorkloads<TypeWorkload>('types', options)).flatMap(({ workload }) => {
    const bySize = Object.entries(budgets[workload.name] ?? {});
    if (bySize.length === 0) return [Promise.resolve([`${workload.name} has no budget`])];
    return bySize.map(async ([size, budget]) => {
      const outcome = await ownCost(workload, Number(size));
      if ('failure' in outcome) return [`${workload.name} fails at ${size}: ${outcome.failure}`];
      if (outcome.instantiations <= budget) return [];
      return [
        `${workload.name} at ${size} takes ${outcome.instantiations} instantiations, over its budget of ${budget}`,
      ];
    });
  });
  const problems = (await Promise.all(checks)).flat();
  for await (const { name, own, limit } of bundleSizes(options)) {
    if (own > limit) problems.push(`The bundle of ${name} takes ${own} bytes, over its limit of ${limit}`);
  }
  return problems;
}
