import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));
const lines = (text: string): string[] => (text === '' ? [] : text.trimEnd().split('\n'));

const bundled = new Set<string>();

/** An example with the library in one file, made once: to load the sources one by one takes most of a run. */
function bundleOf(name: string): string {
  const outfile = join(root, `.cache/examples/${name}.js`);
  if (!bundled.has(name)) {
    const entryPoints = [join(root, `examples/${name}.ts`)];
    buildSync({ entryPoints, outfile, bundle: true, packages: 'external', format: 'esm', keepNames: true });
    bundled.add(name);
  }
  return outfile;
}

/** Runs an example in a process of its own, which sees only the given environment variables. */
export function runExample(
  name: string,
  args: readonly string[] = [],
  env: Record<string, string> = {},
): { status: number | null; out: string[]; errors: string[] } {
  const command = [bundleOf(name), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: root, env, encoding: 'utf8' });
  return { status, out: lines(stdout), errors: lines(stderr) };
}
