// Checks what an editor shows in each `*.hover.ts` file: the hovers and the completions that its comments state.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeTyping, completionClaims } from './hover-tests/completions.js';
import { hoverClaims } from './hover-tests/hovers.js';
import { openLanguageServer } from './hover-tests/language-server.js';
import { openLanguageService } from './hover-tests/language-service.js';
import { type Diagnostic, root, withScratch, writeConfig } from './lib/compilers.js';
import { parse } from './lib/syntax.js';
import { runJobs, selectTypeTests } from './lib/type-test-run.js';

const { files, versions, source } = selectTypeTests('.hover.ts');
const trees = files.map((file) => ({ file, tree: parse(readFileSync(file, 'utf8')) }));
const claims = trees.flatMap(({ file, tree }) =>
  [...hoverClaims(file, tree), ...completionClaims(file, tree)].map((claim) => ({ file, claim })),
);
if (claims.length === 0) throw new Error('The chosen files state no hover and no completion');

await withScratch(async (folder) => {
  const original = join(root, 'type-tests');
  const copyOf = (file: string): string => join(folder, relative(original, file));
  cpSync(original, folder, { recursive: true });
  for (const { file, tree } of trees) writeFileSync(copyOf(file), beforeTyping(file, tree));
  const config = writeConfig(folder, { files: files.map(copyOf), source });
  await runJobs(
    versions.map((version) => ({
      name: `${claims.length} hovers and completions on TypeScript ${version}`,
      run: async () => {
        const editor = version === '7' ? await openLanguageServer(config) : openLanguageService(version, config);
        const failures: Diagnostic[] = [];
        try {
          for (const { file, claim } of claims) {
            const shown = await claim.mismatch(editor, copyOf(file));
            if (shown !== undefined) {
              failures.push({ file, line: claim.line, text: `stated «${claim.stated}», shown «${shown}»` });
            }
          }
        } finally {
          await editor.close();
        }
        return failures;
      },
    })),
  );
});
