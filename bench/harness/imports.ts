import type { Version } from '../../scripts/lib/compilers.js';
import { count } from './format.js';
import { diagnosticsReport, figureIn, firstError, withModule } from './instantiations.js';
import { isChosen, type Options, type Row } from './suite.js';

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
