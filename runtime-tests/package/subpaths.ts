// Every subpath of the installed package loads by `import` and by `require`, and is what the root exports.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import * as motley from 'motley-ts';

const require = createRequire(import.meta.url);
const manifest = require('motley-ts/package.json') as { exports: object };
const subpaths = Object.keys(manifest.exports).filter((key) => key !== '.' && key !== './package.json');
const unclaimed = new Set<unknown>(Object.values(motley));

for (const subpath of subpaths) {
  const specifier = `motley-ts${subpath.slice(1)}`;
  const imported = (await import(specifier)) as Record<string, unknown>;
  assert.ok(Object.keys(imported).length > 0, `${specifier} exports nothing`);
  // Functions are equal only if they are the same, so this shows that there is one copy.
  assert.deepEqual({ ...(require(specifier) as object) }, { ...imported }, `${specifier} differs under require`);
  const inRoot = imported['caseClass'] ?? (subpath === './pipe' ? imported['pipe'] : imported);
  assert.ok(unclaimed.delete(inRoot), `the root lacks ${specifier}`);
}
assert.equal(unclaimed.size, 0, 'the root exports something that has no subpath');
