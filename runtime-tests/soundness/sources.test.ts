import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, root } from '../../scripts/lib/compilers.js';

// The build has them on.
test('the sources compile with the strictness flags off', async () => {
  const compilerOptions = { exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false, types: [] };
  const files = ['src/index.ts', 'src/assert/index.ts'].map((file) => join(root, file));
  expect(await compile('7', { files, source: true, compilerOptions })).toEqual([]);
});
