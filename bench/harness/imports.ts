import type { Version } from '../../scripts/lib/compilers.js';
import { run } from '../../scripts/lib/run.js';
import { count, duration, ratio } from './format.js';
import { diagnosticsReport, figureIn, firstError, withModule } from './instantiations.js';
import { isChosen, type Options, type Row } from './suite.js';
import { ours } from './workload.js';

const importLines = {
  nothing: '',
  'motley-ts': "export * as all from 'motley-ts';",
  'motley-ts/hlist': "export * as all from 'motley-ts/hlist';",
  'type-fest': "export type * as all from 'type-fest';",
  zod: "export * as all from 'zod';",
  valibot: "export * as all from 'valibot';",
};

/** What a module costs that only imports a package. The compiler's own libraries are never checked. */
export async function* imports(options: Options): AsyncGenerator<Row> {
  const heading = (version: Version): Row => [`instantiations on ${version}`, `time on ${version}`];
  yield ['import', '`skipLibCheck`', 'files', ...options.versions.flatMap(heading)];
  for (const [name, code] of Object.entries(importLines)) {
    if (!isChosen(options, name)) continue;
    for (const skipLibCheck of [true, false]) {
      let files = 0;
      const columns: string[] = [];
      for (const version of options.versions) {
        const report = await withModule(code, { skipLibCheck, skipDefaultLibCheck: true }, (config) =>
          diagnosticsReport(version, config),
        );
        if (firstError(report)) throw new Error(`Importing ${name} on TypeScript ${version}: ${firstError(report)}`);
        files ||= figureIn(report, 'Files');
        columns.push(count(figureIn(report, 'Instantiations')), `${figureIn(report, 'Total time').toFixed(2)} s`);
      }
      yield [name, skipLibCheck ? 'on' : 'off', count(files), ...columns];
    }
  }
}

async function filesWith(code: string): Promise<number> {
  return figureIn(await withModule(code, {}, (config) => diagnosticsReport('7', config)), 'Files');
}

/** Nanoseconds for a new Node process to import the package. */
async function loadTime(name: string): Promise<number> {
  const code = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start);`;
  return Number(await run(process.execPath, ['--input-type=module', '--eval', code])) * 1e6;
}

/** The files that an import adds to a program, and the time to load it. The packages take turns, and the best counts. */
export async function* loading(options: Options): AsyncGenerator<Row> {
  const names = [ours, 'zod', 'valibot'] as const;
  const best = { [ours]: Infinity, zod: Infinity, valibot: Infinity };
  yield ['import', 'files added to a program', 'load time in Node', "over zod's"];
  if (!isChosen(options, ...names)) return;
  for (let turn = 0; turn < (options.quick ? 3 : 15); turn++) {
    for (const name of names) best[name] = Math.min(best[name], await loadTime(name));
  }
  const bare = await filesWith(importLines.nothing);
  for (const name of names) {
    yield [
      name,
      count((await filesWith(importLines[name])) - bare),
      duration(best[name]),
      ratio(best[name] / best.zod),
    ];
  }
}
