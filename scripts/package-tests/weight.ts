// What the installed package adds to a user's program and bundle.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { type Diagnostic, root, runCompilerOn } from '../lib/compilers.js';
import { problem } from '../lib/type-test-run.js';
import { distIn } from './install.js';

const mostFiles = 60;

/** Importing the root must add few files, and none of type-fest, although the project has it installed. */
export async function tooManyFiles(project: string): Promise<Diagnostic[]> {
  const problems: Diagnostic[] = [];
  for (const name of ['module.ts', 'commonjs.cts']) {
    const folder = mkdtempSync(join(project, 'use-'));
    const config = join(folder, 'tsconfig.json');
    writeFileSync(join(folder, name), "export * as all from 'motley-ts';");
    writeFileSync(config, JSON.stringify({ compilerOptions: { module: 'nodenext', types: [] }, files: [name] }));
    const listed = (await runCompilerOn('7', config, ['--listFilesOnly'])).split('\n');
    const added = listed.filter((file) => resolve(root, file).startsWith(join(project, 'node_modules') + sep));
    if (added.length === 0 || added.length > mostFiles) {
      problems.push(problem(`the root adds ${added.length} files to ${name}, and may add 1 to ${mostFiles}`));
    }
    if (added.some((file) => file.includes('node_modules/type-fest/')))
      problems.push(problem(`${name} loads type-fest`));
  }
  return problems;
}

/** Without this, a bundler drops an unused file whole, on the word of package.json. */
const statementByStatement: Plugin = {
  name: 'statement by statement',
  setup: (bundler) =>
    bundler.onResolve({ filter: /\.js$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path),
      sideEffects: true,
    })),
};

/** A file holds a whole module. So a bundler must be able to drop each of its statements, or all who use it pay for that. */
export async function unshaken(project: string): Promise<Diagnostic[]> {
  const { outputFiles } = await build({
    stdin: { contents: "import './index.js';", resolveDir: distIn(project) },
    plugins: [statementByStatement],
    bundle: true,
    format: 'esm',
    write: false,
  });
  const left = outputFiles.flatMap(({ text }) => text.split('\n')).filter((line) => /^(?!function )[\w(]/.test(line));
  return left.map((line) => problem(`stays in every bundle, since it or code that uses it runs at load: ${line}`));
}

export function missingNotice(project: string): Diagnostic[] {
  const licence = readFileSync(join(project, 'node_modules/type-fest/license-mit'), 'utf8');
  const inlined = readFileSync(join(distIn(project), 'chunks/type-fest.d.ts'), 'utf8');
  return inlined.includes(licence) ? [] : [problem("the inlined types lack type-fest's licence")];
}
