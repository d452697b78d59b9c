// Counts the type instantiations that a piece of code costs a compiler.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runCompilerOn, type Version, withScratch, writeConfig } from '../../scripts/lib/compilers.js';
import { onFreeCore } from '../../scripts/lib/parallel.js';
import type { TypeWorkload } from './workload.js';

export type Outcome = { readonly instantiations: number } | { readonly failure: string };

/** Runs `use` with the tsconfig.json of a project of one module, in which `motley-ts` is the build. */
export function withModule<T>(code: string, compilerOptions: object, use: (config: string) => Promise<T>): Promise<T> {
  return withScratch((folder) => {
    const file = join(folder, 'case.ts');
    writeFileSync(file, `${code}\nexport {};\n`);
    return use(writeConfig(folder, { files: [file], compilerOptions: { types: [], ...compilerOptions } }));
  });
}

export function diagnosticsReport(version: Version, config: string): Promise<string> {
  return runCompilerOn(version, config, ['--extendedDiagnostics']);
}

export const firstError = (report: string): string | undefined => /error TS\d+.*/.exec(report)?.[0];

export function figureIn(report: string, label: 'Instantiations' | 'Files' | 'Check time' | 'Total time'): number {
  const figure = new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(report)?.[1];
  if (figure === undefined) throw new Error(`The compiler printed no '${label}':\n${report}`);
  return Number(figure);
}

async function countByCommand(config: string): Promise<Outcome> {
  const report = await diagnosticsReport('7', config);
  const failure = firstError(report);
  return failure === undefined ? { instantiations: figureIn(report, 'Instantiations') } : { failure };
}

const idle: Partial<Record<Version, ChildProcess[]>> = {};

async function countByProcess(version: Version, config: string): Promise<Outcome> {
  const pool = (idle[version] ??= []);
  const child = pool.pop() ?? fork(join(root, 'bench/harness/counting-process.ts'), [version]);
  child.channel?.ref();
  child.send(config);
  const [outcome] = (await once(child, 'message')) as [Outcome];
  // An idle process must not keep this one alive. It ends when its channel closes.
  child.unref();
  child.channel?.unref();
  pool.push(child);
  return outcome;
}

export function countInstantiations(version: Version, code: string): Promise<Outcome> {
  return onFreeCore(() =>
    withModule(code, { lib: ['es2023'] }, (config) =>
      version === '7' ? countByCommand(config) : countByProcess(version, config),
    ),
  );
}

/**
 * A contender's module. Assigning its result to the expected type and back checks it, and forces any part of it that the
 * compiler would otherwise put off.
 */
export function contenderCode({ inputs = '', expected }: ReturnType<TypeWorkload['setUp']>, source: string): string {
  return `${inputs}
${source}
type Expected = ${expected};
declare const result: Result;
declare const expected: Expected;
export const forth: Expected = result;
export const back: Result = expected;
export const notAny: 0 extends 1 & Result ? 'any' : 'not any' = 'not any';`;
}
