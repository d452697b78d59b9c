// Gives tsd the tests that are written for it, those of the assertions, and the main job. It needs a build.
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import type tsdTypes from 'tsd';
import { root } from './lib/compilers.js';
import { filesUnder } from './lib/files.js';
import { runJobs } from './lib/type-test-run.js';

const { default: tsd } = createRequire(import.meta.url)('tsd') as typeof tsdTypes;

const testFiles = [
  ...filesUnder(join(root, 'type-tests/assert'), '.test-d.ts').map((file) => relative(root, file)),
  'runtime-tests/package/main-job.ts',
];

await runJobs([
  {
    name: `${testFiles.length} files on tsd`,
    async run() {
      const diagnostics = await tsd({ cwd: root, typingsFile: 'dist/index.d.ts', testFiles });
      return diagnostics.map(({ fileName, line = 0, message }) => ({ file: fileName, line, text: message }));
    },
  },
]);
