// Compares the build's public API with docs/api-report.txt. `--write` accepts the build's. The report holds every export in
// full, and every private type that one of them names.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { root, withScratch } from './lib/compilers.js';
import { entryPoints } from './lib/manifest.js';
import { run } from './lib/run.js';

const accepted = join(root, 'docs/api-report.txt');

/** API Extractor reads one module. This one is the root, with each subpath as a further namespace. */
function writeEntry(folder: string): string {
  const entry = join(folder, 'entry.d.ts');
  const lines = entryPoints.map(({ index }) => {
    const name = index === 'index' ? '' : `as subpath_${dirname(index).replaceAll('-', '_')} `;
    return `export * ${name}from '../../dist/${index}.js';\n`;
  });
  writeFileSync(entry, lines.join(''));
  return entry;
}

/** Writes the build's report in the folder, and gives its path. */
function extract(folder: string): string {
  const entry = writeEntry(folder);
  const compilerOptions = { module: 'nodenext', lib: ['es2023', 'dom'], types: [], skipLibCheck: true };
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  const config = ExtractorConfig.prepare({
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'build',
        reportFolder: folder,
        reportTempFolder: join(folder, 'temporary'),
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
    configObjectFullPath: undefined,
    packageJsonFullPath: join(root, 'package.json'),
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      message.handled = message.logLevel !== ExtractorLogLevel.Error;
    },
  });
  if (!succeeded) throw new Error('API Extractor failed. Is there a build?');

  // Whether a declaration has a doc comment is no part of the API.
  const report = join(folder, 'build.api.md');
  writeFileSync(report, readFileSync(report, 'utf8').replaceAll(/^ *\/\/ (@public)? ?(\(undocumented\))?\n/gm, ''));
  return report;
}

await withScratch(async (folder) => {
  const built = extract(folder);
  if (process.argv.includes('--write')) {
    copyFileSync(built, accepted);
  } else if (readFileSync(accepted, 'utf8') === readFileSync(built, 'utf8')) {
    console.log('ok   the public API is as reported');
  } else {
    console.error(await run('git', ['diff', '--no-index', '--unified=1', accepted, built]).catch(String));
    console.error('The build differs from docs/api-report.txt. If that is meant: npm run api-report');
    process.exitCode = 1;
  }
});
