import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './compilers.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
  exports: Record<string, string | { types: string }>;
};

/** What users can import, and the built declarations of each. */
export const entryPoints: readonly { specifier: string; declarations: string }[] = Object.entries(
  manifest.exports,
).flatMap(([key, target]) =>
  typeof target === 'string' ? [] : [{ specifier: `motley-ts${key.slice(1)}`, declarations: join(root, target.types) }],
);

/** The name and version of the dependency that is installed under this name, which may be an alias. */
export function installed(dependency: string): { name: string; version: string } {
  const text = readFileSync(join(root, 'node_modules', dependency, 'package.json'), 'utf8');
  return JSON.parse(text) as { name: string; version: string };
}
