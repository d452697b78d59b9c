// Runs programs and their native twins, and keeps the narrowest type of each result.
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import { Coproduct, HList, HMap, HRecord, Is, Poly, Validated, Validator, Zipper } from 'motley-ts';
import * as native from './native.js';
import type { Program } from './programs.js';
import * as scope from './scope.js';
import { witness } from './witness.js';

export const library = { Coproduct, HList, HMap, HRecord, Is, Poly, Validated, Validator, Zipper };

export type Outcome = { readonly value: string } | { readonly thrown: string };

export interface Run {
  /** The narrowest type of each argument. */
  readonly input: readonly string[];
  readonly ours: Outcome;
  readonly twin: Outcome;
}

export interface Trial {
  readonly program: Program;
  readonly runs: readonly Run[];
}

type Runner = (...input: readonly unknown[]) => unknown;

async function outcome(run: Runner, input: readonly unknown[]): Promise<Outcome> {
  let result: unknown;
  try {
    result = run(...input);
  } catch (error) {
    return { thrown: String(error) };
  }
  return { value: await witness(result) };
}

/** Programs drop rejected promises, which is no fault of theirs. Node tells of those only in a later turn. */
export async function ignoringRejections<T>(work: () => Promise<T>): Promise<T> {
  const ignore = (): void => {};
  process.on('unhandledRejection', ignore);
  try {
    return await work();
  } finally {
    await new Promise((done) => setImmediate(done));
    process.off('unhandledRejection', ignore);
  }
}

export async function runPrograms(programs: readonly Program[]): Promise<Trial[]> {
  const names = { ...library, ...native, ...scope };
  const pairs = programs.map(({ code, twin }) => `[($0, $1) => ${code}, ($0, $1) => ${twin}]`);
  const { code } = transformSync(`return [${pairs.join(',\n')}];`, { loader: 'ts' });
  const runners = compileFunction(code, Object.keys(names))(...Object.values(names)) as [Runner, Runner][];

  const trials: Trial[] = [];
  for (const [index, program] of programs.entries()) {
    const [ours, twin] = runners[index]!;
    const runs: Run[] = [];
    for (const values of program.inputs) {
      const input = await Promise.all(values.map(witness));
      runs.push({ input, ours: await outcome(ours, values), twin: await outcome(twin, values) });
    }
    trials.push({ program, runs });
  }
  return trials;
}
