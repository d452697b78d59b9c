import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { type Diagnostic, root, type Version, versions } from './compilers.js';
import { filesUnder } from './files.js';
import { onFreeCore } from './parallel.js';

export interface Selection {
  readonly files: readonly string[];
  readonly versions: readonly Version[];
  readonly source: boolean;
  /** No path was named. */
  readonly everything: boolean;
}

/** Reads `[--source] [--ts 7]… [part of a path]…` from the command line. Paths are taken relative to `folder`. */
export function select(folder: string, candidates: readonly string[]): Selection {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { source: { type: 'boolean', default: false }, ts: { type: 'string', multiple: true } },
  });
  const files = candidates.filter(
    (file) => positionals.length === 0 || positionals.some((part) => relative(folder, file).includes(part)),
  );
  const chosen = versions.filter((version) => values.ts?.includes(version) ?? true);
  if (files.length === 0) throw new Error(`No file matches: ${positionals.join(' ')}`);
  if (chosen.length === 0) throw new Error(`--ts takes one of ${versions.join(', ')}`);
  return { files, versions: chosen, source: values.source, everything: positionals.length === 0 };
}

export function selectTypeTests(suffix: string): Selection {
  const folder = join(root, 'type-tests');
  return select(folder, filesUnder(folder, suffix));
}

/** A failure that belongs to no line of a file. */
export const problem = (text: string): Diagnostic => ({ file: '', line: 0, text });

export interface Job {
  readonly name: string;
  readonly run: () => Promise<readonly Diagnostic[]>;
}

/** Runs the jobs, one per core, prints their failures and sets the exit code. */
export async function runJobs(jobs: readonly Job[]): Promise<void> {
  if (jobs.length === 0) throw new Error('There is nothing to run');
  let failed = 0;
  const work = async ({ name, run }: Job): Promise<void> => {
    const failures = await onFreeCore(run).catch((error: unknown) => [problem(String(error))]);
    console.log(`${failures.length === 0 ? 'ok  ' : 'FAIL'} ${name}`);
    for (const { file, line, text } of failures) console.log(`  ${file && `${relative(root, file)}:${line} `}${text}`);
    if (failures.length > 0) failed++;
  };
  await Promise.all(jobs.map(work));
  console.log(`${jobs.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
