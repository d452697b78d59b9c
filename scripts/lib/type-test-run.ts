import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { type Diagnostic, root, type Version, versions } from './compilers.js';

export interface Selection {
  readonly files: readonly string[];
  readonly versions: readonly Version[];
  readonly source: boolean;
  /** No compiler and no path was named. */
  readonly everything: boolean;
}

/** Reads `[--source] [--ts 7]… [part of a path]…` from the command line. */
export function selectTypeTests(suffix: string): Selection {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { source: { type: 'boolean', default: false }, ts: { type: 'string', multiple: true } },
  });
  const folder = join(root, 'type-tests');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(suffix))
    .filter((file) => positionals.length === 0 || positionals.some((part) => file.includes(part)))
    .map((file) => join(folder, file));
  const chosen = versions.filter((version) => values.ts?.includes(version) ?? true);
  if (files.length === 0) throw new Error(`No ${suffix} file in type-tests/ matches: ${positionals.join(' ')}`);
  if (chosen.length === 0) throw new Error(`--ts takes one of ${versions.join(', ')}`);
  return { files, versions: chosen, source: values.source, everything: !values.ts && positionals.length === 0 };
}

export interface Job {
  readonly name: string;
  readonly run: () => Promise<readonly Diagnostic[]>;
}

/** Runs the jobs, one per core, prints their failures and sets the exit code. */
export async function runJobs(jobs: readonly Job[]): Promise<void> {
  const queue = jobs.values();
  let failed = 0;
  const work = async (): Promise<void> => {
    for (const { name, run } of queue) {
      const failures = await run();
      console.log(`${failures.length === 0 ? 'ok  ' : 'FAIL'} ${name}`);
      for (const { file, line, text } of failures) console.log(`  ${relative(root, file)}:${line} ${text}`);
      if (failures.length > 0) failed++;
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  console.log(`${jobs.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
