// Checks the errors that users see. In a `*.errors.ts` file, the text after each expect-error directive must appear in
// the one diagnostic that the next line gives.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { compile, type Diagnostic, root, withScratch } from './lib/compilers.js';
import { runJobs, selectTypeTests } from './lib/type-test-run.js';

const directive = /^\s*\/\/ @ts-expect-error(.*)$/;
const { files, versions, source } = selectTypeTests('.errors.ts');

const expected: Diagnostic[] = files.flatMap((file) =>
  readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((content, index) => {
      const text = directive.exec(content)?.[1]?.trim();
      return text === undefined ? [] : [{ file, line: index + 2, text }];
    }),
);

const samePlace = (a: Diagnostic, b: Diagnostic): boolean => a.file === b.file && a.line === b.line;

function mismatches(actual: readonly Diagnostic[]): Diagnostic[] {
  const wrong = expected.flatMap((wanted) => {
    // The compiler escapes the quotes inside a string literal type.
    const found = actual.filter((each) => samePlace(each, wanted)).map(({ text }) => text.replaceAll('\\"', '"'));
    if (wanted.text === '') return [{ ...wanted, text: 'the directive states no message' }];
    if (found.length === 1 && found[0]?.includes(wanted.text)) return [];
    return [{ ...wanted, text: `expected one error with «${wanted.text}», got ${found.length}:\n${found.join('\n')}` }];
  });
  return [...wrong, ...actual.filter((each) => !expected.some((wanted) => samePlace(each, wanted)))];
}

await withScratch(async (folder) => {
  const original = join(root, 'type-tests');
  const copyOf = (file: string): string => join(folder, relative(original, file));
  cpSync(original, folder, { recursive: true });
  for (const file of files) {
    writeFileSync(copyOf(file), readFileSync(file, 'utf8').replaceAll(/\/\/ @ts-expect-error.*/g, ''));
  }
  await runJobs(
    versions.map((version) => ({
      name: `${expected.length} misuses on TypeScript ${version}`,
      run: async () => {
        const actual = await compile(version, { files: files.map(copyOf), source });
        return mismatches(actual.map((each) => ({ ...each, file: each.file.replace(folder, original) })));
      },
    })),
  );
});
