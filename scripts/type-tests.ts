// Compiles type-tests/ with every supported compiler, with the two strictness flags on and off, and with tsd.
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import type tsdTypes from 'tsd';
import { compile, root } from './lib/compilers.js';
import { type Job, runJobs, selectTypeTests } from './lib/type-test-run.js';

const { files: selected, versions, source, everything } = selectTypeTests('.ts');

// A test of size takes a gigabyte or two on the older compilers, so each has a process of its own, and one setting.
const large = selected.filter((file) => file.endsWith('scale.test-d.ts'));
const files = selected.filter((file) => !large.includes(file));

const jobs: Job[] = (files.length > 0 ? versions : []).flatMap((version) =>
  [true, false].flatMap((exactOptionalPropertyTypes) =>
    // The mixed settings run only on the fast compiler.
    (everything && version === '7' ? [true, false] : [exactOptionalPropertyTypes]).map((noUncheckedIndexedAccess) => {
      const compilerOptions = { exactOptionalPropertyTypes, noUncheckedIndexedAccess };
      return {
        name: `TypeScript ${version} ${JSON.stringify(compilerOptions)}`,
        run: () => compile(version, { files, source, compilerOptions }),
      };
    }),
  ),
);

for (const version of versions) {
  for (const file of large) {
    jobs.push({
      name: `TypeScript ${version} ${relative(root, file)}`,
      run: () => compile(version, { files: [file], source }),
    });
  }
}

if (!source && files.length > 0) {
  jobs.push({
    name: 'tsd',
    run: async () => {
      const { default: tsd } = createRequire(import.meta.url)('tsd') as typeof tsdTypes;
      const testFiles = files.map((file) => relative(root, file));
      const diagnostics = await tsd({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles });
      return diagnostics.map(({ fileName, line = 0, message }) => ({ file: fileName, line, text: message }));
    },
  });
}

await runJobs(jobs);
