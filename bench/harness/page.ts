import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/lib/compilers.js';
import { installed } from '../../scripts/lib/manifest.js';

export const page: string = join(root, 'docs/performance.md');

/** Replaces what stands between `<!-- bench:name -->` and the next `<!-- /bench -->` in the performance page. */
export function writeSection(name: string, content: string): void {
  const text = readFileSync(page, 'utf8');
  const section = new RegExp(`(<!-- bench:${name} -->)[^]*?(<!-- /bench -->)`);
  if (!section.test(text)) throw new Error(`docs/performance.md has no section '${name}'`);
  writeFileSync(
    page,
    text.replace(section, (_, start: string, end: string) => `${start}\n\n${content}\n\n${end}`),
  );
}

const measuredPackages = [
  'typescript',
  'typescript-5.9',
  'ts-toolbelt',
  'type-fest',
  'hotscript',
  'zod',
  'valibot',
  'arktype',
  'neverthrow',
  'fp-ts',
  'effect',
  'esbuild',
  'mitata',
];

/** The hardware and the versions that the figures come from. */
export function environment(): string {
  const packages = measuredPackages.map(installed).map(({ name, version }) => `${name} ${version}`);
  const memory = Math.round(totalmem() / 2 ** 30);
  return [
    `- Machine: ${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory} GiB, ${type()}, Node ${process.versions.node}.`,
    `- Packages: ${packages.join(', ')}.`,
  ].join('\n');
}
