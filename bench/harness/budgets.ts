// The figures that repeat exactly, and so can be enforced: our instantiations on TypeScript 7, and our bundle sizes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/compilers.js';
import { bundleSizes } from './bundles.js';
import { contenderCode, countInstantiations } from './instantiations.js';
import { findWorkloads, type Options } from './suite.js';
import { usesCode, usesInFile } from './uses.js';
import { ours, type TypeWorkload, type UsesWorkload } from './workload.js';

/** By workload, then by size, or under `bytes` for a bundle. */
type Budgets = Record<string, Record<string, number>>;

const budgetFile = join(root, 'bench/budgets.json');

/** A budget is there to catch a regression. It leaves room for a clearer type or for one more check. */
const withRoom = (figure: number): number => Math.ceil(figure * 1.25) + 200;

const readBudgets = (): Budgets => JSON.parse(readFileSync(budgetFile, 'utf8')) as Budgets;

interface Budgeted {
  readonly name: string;
  readonly sizes: readonly number[];
  /** Our contender's module. */
  readonly code: (size: number) => string;
}

async function budgeted(options: Options): Promise<Budgeted[]> {
  const files = (await findWorkloads<UsesWorkload>('uses', options)).map(({ workload }) => ({
    name: `uses of ${workload.name}`,
    sizes: [usesInFile],
    code: () => usesCode(workload, ours),
  }));
  const operators = (await findWorkloads<TypeWorkload>('types', options)).map(({ workload }) => ({
    ...workload,
    code(size: number) {
      const setUp = workload.setUp(size);
      return contenderCode(setUp, setUp.contenders[ours] ?? '');
    },
  }));
  return [...files, ...operators];
}

/** Sets the budgets of the chosen workloads above today's counts. A size at which we fail gets none. */
export async function writeBudgets(options: Options): Promise<string> {
  const measured = await Promise.all(
    (await budgeted(options)).map(async ({ name, sizes, code }) => {
      const bySize: Record<string, number> = {};
      for (const size of sizes) {
        const outcome = await countInstantiations('7', code(size));
        if ('failure' in outcome) console.error(`No budget for ${name} at ${size}: ${outcome.failure}`);
        else bySize[size] = withRoom(outcome.instantiations);
      }
      return [name, bySize] as const;
    }),
  );
  const budgets: Budgets = { ...(options.filters.length > 0 && readBudgets()), ...Object.fromEntries(measured) };
  for await (const { name, own, limit } of bundleSizes(options)) {
    budgets[`bundle of ${name}`] = { bytes: Math.min(withRoom(own), limit) };
  }
  const lines = Object.entries(budgets).map(([name, bySize]) => `${JSON.stringify(name)}: ${JSON.stringify(bySize)}`);
  writeFileSync(budgetFile, `{\n${lines.join(',\n')}\n}\n`);
  return budgetFile;
}

/** A line for each budget that is exceeded. */
export async function overruns(options: Options): Promise<string[]> {
  const budgets = readBudgets();
  const checks = (await budgeted(options)).flatMap(({ name, code }) => {
    const bySize = Object.entries(budgets[name] ?? {});
    if (bySize.length === 0) return [Promise.resolve([`${name} has no budget`])];
    return bySize.map(async ([size, budget]) => {
      const outcome = await countInstantiations('7', code(Number(size)));
      if ('failure' in outcome) return [`${name} fails at ${size}: ${outcome.failure}`];
      if (outcome.instantiations <= budget) return [];
      return [`${name} at ${size} takes ${outcome.instantiations} instantiations, over its budget of ${budget}`];
    });
  });
  const problems = (await Promise.all(checks)).flat();
  for await (const { name, own } of bundleSizes(options)) {
    const budget = budgets[`bundle of ${name}`]?.['bytes'];
    if (budget === undefined) problems.push(`The bundle of ${name} has no budget`);
    else if (own > budget) problems.push(`The bundle of ${name} takes ${own} bytes, over its budget of ${budget}`);
  }
  return problems;
}
