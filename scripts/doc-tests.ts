// Compiles and runs every `ts` block of the README, docs/ and the doc comments, each as a module of its own.
// A comment after a statement is a claim about it:
//   `// => [1, 'a']`      its value, by deep equality
//   `// type: number`     its exact type; `// type: number => 3` states both
//   `// throws: too long` part of the message that it throws
// An expect-error directive gives part of the compiler's message for the next line, which is then not run.
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { findBlocks } from './doc-tests/blocks.js';
import { instrument } from './doc-tests/instrument.js';
import type { Runnable } from './doc-tests/runner.js';
import { compile, type Diagnostic, root, withScratch, writeConfig } from './lib/compilers.js';
import { errorMismatches, expectedErrors } from './lib/expected-errors.js';
import { filesUnder } from './lib/files.js';
import { runJobs, select } from './lib/type-test-run.js';

const { files, versions, source } = select(root, [
  ...[join(root, 'README.md')].filter(existsSync),
  ...filesUnder(join(root, 'docs'), '.md'),
  ...filesUnder(join(root, 'src'), '.ts'),
]);

await withScratch(async (folder) => {
  const blocks = files
    .flatMap((file) => findBlocks(file, readFileSync(file, 'utf8')))
    .map((block, index) => ({
      ...block,
      ...instrument(block.code),
      compiled: join(folder, `block-${index}.ts`),
      run: join(folder, `block-${index}.run.ts`),
    }));
  if (blocks.length === 0) throw new Error('The chosen files have no ts block');
  for (const block of blocks) {
    writeFileSync(block.compiled, block.toCompile);
    writeFileSync(block.run, block.toRun);
  }

  const atOrigin = (diagnostic: Diagnostic): Diagnostic => {
    const block = blocks.find(({ compiled, run }) => diagnostic.file === compiled || diagnostic.file === run);
    return block ? { ...diagnostic, file: block.file, line: block.fence + diagnostic.line } : diagnostic;
  };

  async function runBlocks(): Promise<Diagnostic[]> {
    const [input, output] = [join(folder, 'blocks.json'), join(folder, 'failures.json')];
    const runnables: Runnable[] = blocks.map(({ run, checkedLines }) => ({ file: run, checkedLines }));
    writeFileSync(input, JSON.stringify(runnables));
    const config = writeConfig(folder, { files: blocks.map(({ run }) => run), source });
    const args = ['--import', 'tsx', join(root, 'scripts/doc-tests/runner.ts'), input, output];
    const options = { cwd: root, env: { ...process.env, TSX_TSCONFIG_PATH: config }, timeout: 300_000 };
    const crashes = await promisify(execFile)(process.execPath, args, options).then(
      () => [],
      (error: unknown) => [{ file: '', line: 0, text: String(error) }],
    );
    const failures = existsSync(output) ? (JSON.parse(readFileSync(output, 'utf8')) as Diagnostic[]) : [];
    const text = 'this claim is malformed, or does not follow an expression, a variable or a type alias';
    const stray = blocks.flatMap(({ run, strayLines }) => strayLines.map((line) => ({ file: run, line, text })));
    return [...stray, ...failures, ...crashes].map(atOrigin);
  }

  const expected = blocks.flatMap(({ compiled, code }) => expectedErrors(compiled, code));
  const project = { files: blocks.map(({ compiled }) => compiled), source };
  await runJobs([
    // The run needs no compiler. It goes with one of them, so that a command for each runs the blocks once.
    ...(versions.includes('7') ? [{ name: `${blocks.length} blocks run`, run: runBlocks }] : []),
    ...versions.map((version) => ({
      name: `${blocks.length} blocks on TypeScript ${version}`,
      run: async () => errorMismatches(expected, await compile(version, project)).map(atOrigin),
    })),
  ]);
});
