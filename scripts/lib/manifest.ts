import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './compilers.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports: object };

/** What users can import, and the path of its index within src/ or dist/, without an extension. */
export const entryPoints: readonly { specifier: string; index: string }[] = Object.keys(manifest.exports)
  .filter((key) => key !== './package.json')
  .map((key) => ({ specifier: `motley-ts${key.slice(1)}`, index: `${key}/index`.slice(2) }));

/** The name and version of the dependency that is installed under this name, which may be an alias. */
export function installed(dependency: string): { name: string; version: string } {
  const text = readFileSync(join(root, 'node_modules', dependency, 'package.json'), 'utf8');
  return JSON.parse(text) as { name: string; version: string };
}
