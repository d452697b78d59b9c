// Compiles type-tests/ with every supported compiler, with the two strictness flags on and off. Files that are named by a
// part of their path get every run. When none is named, the runs that another command makes are left out.
import { relative } from 'node:path';
import { compile, root, type Version } from './lib/compilers.js';
import { type Job, runJobs, selectTypeTests } from './lib/type-test-run.js';

const { files: selected, versions, source, everything } = selectTypeTests('.ts');

// A test of size takes a gigabyte or two on the older compilers, so each is a project of its own, and one setting.
const large = selected.filter((file) => file.endsWith('scale.test-d.ts'));
const usual = selected.filter((file) => !large.includes(file));

function withFlags(version: Version, exactOptionalPropertyTypes: boolean, noUncheckedIndexedAccess: boolean): Job[] {
  const compilerOptions = { exactOptionalPropertyTypes, noUncheckedIndexedAccess };
  // `test:errors` compiles its files with both flags on, and `test:package` its own with both off.
  const elsewhere = (file: string): boolean =>
    exactOptionalPropertyTypes === noUncheckedIndexedAccess &&
    file.endsWith(exactOptionalPropertyTypes ? '.errors.ts' : '.emit.ts');
  const files = everything ? usual.filter((file) => !elsewhere(file)) : usual;
  const name = `TypeScript ${version} ${JSON.stringify(compilerOptions)}`;
  return files.length === 0 ? [] : [{ name, run: () => compile(version, { files, source, compilerOptions }) }];
}

function atScale(version: Version): Job[] {
  return large.map((file) => ({
    name: `TypeScript ${version} ${relative(root, file)}`,
    run: () => compile(version, { files: [file], source }),
  }));
}

await runJobs(
  versions.flatMap((version) => [
    ...withFlags(version, true, true),
    ...withFlags(version, false, false),
    // The mixed settings run only on the fast compiler.
    ...(everything && version === '7' ? [...withFlags(version, true, false), ...withFlags(version, false, true)] : []),
    // `test:slow` has the tests of size on the others.
    ...(everything && version !== '7' ? [] : atScale(version)),
  ]),
);
