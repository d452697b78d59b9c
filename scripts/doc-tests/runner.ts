// The process that runs the instrumented blocks. It reads their list from one JSON file and writes failures to another.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect, isDeepStrictEqual } from 'node:util';
import type { Diagnostic } from '../lib/compilers.js';

export interface Runnable {
  readonly file: string;
  readonly checkedLines: readonly number[];
}

const [input = '', output = ''] = process.argv.slice(2);
const failures: Diagnostic[] = [];
let running: string | undefined;

process.on('exit', () => {
  if (running) failures.push({ file: running, line: 0, text: 'the process ended in this block' });
  writeFileSync(output, JSON.stringify(failures));
});

const show = (value: unknown): string => inspect(value, { depth: 10, breakLength: Infinity, compact: true });

for (const { file, checkedLines } of JSON.parse(readFileSync(input, 'utf8')) as Runnable[]) {
  running = file;
  const unreached = new Set(checkedLines);
  const fail = (line: number, text: string): void => void failures.push({ file, line, text });
  const $check = {
    value(line: number, actual: unknown, stated: unknown): void {
      unreached.delete(line);
      if (!isDeepStrictEqual(actual, stated)) fail(line, `stated ${show(stated)}, got ${show(actual)}`);
    },
    thrown(line: number, outcome: { error: unknown } | undefined, stated: string): void {
      unreached.delete(line);
      if (outcome === undefined) fail(line, `stated «${stated}», but nothing was thrown`);
      else if (!String(outcome.error).includes(stated)) fail(line, `stated «${stated}», got ${String(outcome.error)}`);
    },
  };
  Object.assign(globalThis, { $check });
  try {
    await import(pathToFileURL(file).href);
    for (const line of unreached) fail(line, 'the run never reaches this claim');
  } catch (error) {
    const frame = error instanceof Error ? error.stack?.split(`${basename(file)}:`)[1] : undefined;
    fail(Number.parseInt(frame ?? '0'), `threw ${String(error)}`);
  }
}
running = undefined;
process.exit(0);
