import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { root } from './compilers.js';

/** Runs a program and gives what it printed. If it fails, the error holds all of its output. */
export function run(program: string, args: readonly string[], cwd: string = root): Promise<string> {
  return new Promise((done, fail) => {
    execFile(program, args, { cwd, maxBuffer: 2 ** 28 }, (error, stdout) => {
      if (error) fail(new Error(`${error.message}\n${stdout}`.trim()));
      else done(stdout);
    });
  });
}

/** Runs a command of a dev dependency. */
export function runTool(name: string, args: readonly string[], cwd: string = root): Promise<string> {
  return run(join(root, 'node_modules/.bin', name), args, cwd);
}

export async function format(file: string): Promise<void> {
  await runTool('oxfmt', [file]);
}
