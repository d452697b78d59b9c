import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../lib/compilers.js';
import { installed } from '../lib/manifest.js';
import { run } from '../lib/run.js';

function copyTree(folder: string, leftOut: readonly string[]): void {
  const all = new Set(['.git', '.cache', 'node_modules', ...leftOut]);
  cpSync(root, folder, { recursive: true, filter: (path) => !all.has(relative(root, path)) });
}

/** Packs the present build, and gives the path of the tarball. */
export async function pack(folder: string): Promise<string> {
  // npm 10 runs `prepare` even under --ignore-scripts, which would replace dist/ while other checks read it.
  const copy = join(folder, 'to-pack');
  copyTree(copy, []);
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8')) as object;
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const printed = await run('npm', ['pack', '--silent', '--pack-destination', folder], copy);
  return join(folder, printed.trim().split('\n').at(-1) ?? '');
}

/** Commits the working tree, without a build, to a new repository, and gives its URL. */
export async function gitUrl(folder: string): Promise<string> {
  copyTree(folder, ['dist']);
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((each) => [
    '-c',
    each,
  ]);
  for (const command of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']]) {
    await run('git', [...settings, ...command], folder);
  }
  return `git+${pathToFileURL(folder).href}`;
}

/**
 * Makes an empty project and installs the package in it. Our dependencies are not hoisted, as with pnpm, so nothing in the
 * project can lean on them by accident.
 */
export async function installInto(project: string, origin: string): Promise<void> {
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  const others = ['zod', 'type-fest', '@types/node'].map(installed).map(({ name, version }) => `${name}@${version}`);
  const flags = ['--install-strategy=nested', '--prefer-offline', '--no-audit', '--no-fund'];
  await run('npm', ['install', ...flags, origin, ...others], project);
}

/** The build, as installed in a project. */
export const distIn = (project: string): string => join(project, 'node_modules/motley-ts/dist');
