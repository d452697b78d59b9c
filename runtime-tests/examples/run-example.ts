import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const lines = (text: string): string[] => (text === '' ? [] : text.trimEnd().split('\n'));

/** Runs an example in a process of its own, which sees only the given environment variables. */
export function runExample(
  name: string,
  args: readonly string[] = [],
  env: Record<string, string> = {},
): { status: number | null; out: string[]; errors: string[] } {
  const command = ['--import', 'tsx', `examples/${name}.ts`, ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: root, env, encoding: 'utf8' });
  return { status, out: lines(stdout), errors: lines(stderr) };
}
