import { join } from 'node:path';
import { build } from 'esbuild';
import { root, withScratch } from '../../scripts/lib/compilers.js';
import { run } from '../../scripts/lib/run.js';
import type * as InProcess from './in-process.js';
import type { Found } from './suite.js';

type Measures = typeof InProcess;

/**
 * Takes one measure of a workload in a new Node process. The workload is compiled beforehand, so that no loader changes
 * the code under test, and packages stay as they were published.
 */
export async function isolated<Name extends keyof Measures>(
  measure: Name,
  { file, workload }: Found<{ readonly name: string }>,
  { size, quick, nodeFlags = [] }: { size: number; quick: boolean; nodeFlags?: readonly string[] },
): Promise<Awaited<ReturnType<Measures[Name]>>> {
  const printed = await withScratch(async (folder) => {
    const outfile = join(folder, 'measure.js');
    const contents = `
      import workloads from ${JSON.stringify(file)};
      import { ${measure} } from './bench/harness/in-process.ts';
      const workload = workloads.find(({ name }) => name === ${JSON.stringify(workload.name)});
      console.log(JSON.stringify(await ${measure}(workload, ${size}, ${quick})));`;
    await build({
      stdin: { contents, resolveDir: root },
      outfile,
      bundle: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      tsconfigRaw: {},
    });
    return run(process.execPath, ['--expose-gc', ...nodeFlags, outfile]);
  });
  return JSON.parse(printed) as Awaited<ReturnType<Measures[Name]>>;
}
