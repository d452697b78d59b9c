// Compiles src/ to dist/, and removes whatever in dist/ no longer has a source.
import { existsSync, rmSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root, runCompilerOn } from './lib/compilers.js';
import { filesUnder } from './lib/files.js';

const errors = await runCompilerOn('7', join(root, 'tsconfig.build.json'));

const dist = join(root, 'dist');
for (const path of filesUnder(dist, '').toReversed()) {
  const name = relative(dist, path);
  const source = statSync(path).isFile() ? name.replace(/\.(d\.ts|js)(\.map)?$/, '.ts') : name;
  if (!existsSync(join(root, 'src', source))) rmSync(path, { recursive: true });
}

if (errors !== '') {
  console.error(errors);
  process.exitCode = 1;
}
