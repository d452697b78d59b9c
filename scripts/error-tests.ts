// Checks the errors that users see. In a `*.errors.ts` file, the text after each expect-error directive must appear in
// the one diagnostic that the next line gives.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { compile, root, withScratch } from './lib/compilers.js';
import { errorMismatches, expectedErrors, withoutDirectives } from './lib/expected-errors.js';
import { runJobs, selectTypeTests } from './lib/type-test-run.js';

const { files, versions, source } = selectTypeTests('.errors.ts');
const expected = files.flatMap((file) => expectedErrors(file, readFileSync(file, 'utf8')));

await withScratch(async (folder) => {
  const original = join(root, 'type-tests');
  const copyOf = (file: string): string => join(folder, relative(original, file));
  cpSync(original, folder, { recursive: true });
  for (const file of files) {
    writeFileSync(copyOf(file), withoutDirectives(readFileSync(file, 'utf8')));
  }
  await runJobs(
    versions.map((version) => ({
      name: `${expected.length} misuses on TypeScript ${version}`,
      run: async () => {
        const actual = await compile(version, { files: files.map(copyOf), source });
        return errorMismatches(
          expected,
          actual.map((each) => ({ ...each, file: each.file.replace(folder, original) })),
        );
      },
    })),
  );
});
