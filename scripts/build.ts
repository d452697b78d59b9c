// Builds dist/. The compiler turns each file of src/ into JavaScript and declarations, and Rollup joins those by module.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCode, bundleDeclarations, compiled, dist, writeRoot } from './build/bundle.js';
import { root, runCompilerOn } from './lib/compilers.js';

for (const folder of [compiled, dist]) rmSync(folder, { recursive: true, force: true });

const errors = await runCompilerOn('7', join(root, 'tsconfig.build.json'));
if (errors === '') {
  await bundleCode();
  await bundleDeclarations();
  await writeRoot();
} else {
  console.error(errors);
  process.exitCode = 1;
}
