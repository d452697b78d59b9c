// Draws, runs and judges programs, a batch at a time.
import type { Version } from '../../../scripts/lib/compilers.js';
import { withCompiler } from '../compiling.js';
import { judge } from './judge.js';
import { drawPrograms } from './programs.js';
import { ignoringRejections, runPrograms } from './run.js';
import { Tally } from './tally.js';

const largestBatch = 2500;

export interface Survey {
  readonly seed: number;
  /** How many programs to draw. Half are compiled with the strictness flags on, and half with them off. */
  readonly count: number;
  /** For each compiler that is to run: it gets one program in so many. */
  readonly strides: readonly (readonly [Version, number])[];
  /** Keeps only the programs whose code matches. */
  readonly only?: RegExp | undefined;
  readonly onBatch?: (tally: Tally) => void;
}

export function survey({ seed, count, strides, only, onBatch }: Survey): Promise<Tally> {
  const batches = 2 * Math.ceil(count / 2 / largestBatch);
  return withCompiler(async (compileLines) => {
    const tally = new Tally();
    for (let batch = 0; batch < batches; batch++) {
      const flags = batch % 2 === 0;
      const trials = await ignoringRejections(() => {
        const programs = drawPrograms(Math.ceil(count / batches), seed ^ Math.imul(batch, 0x9e_37_79_b1), flags);
        return runPrograms(programs.filter(({ code }) => only?.test(code) ?? true));
      });
      for (const [offset, [version, stride]] of strides.entries()) {
        const sample = trials.filter((_, index) => (index + offset) % stride === 0);
        const verdicts = await judge(sample, compileLines, version, flags);
        for (const verdict of verdicts) tally.add(verdict, `${version}, flags ${flags ? 'on' : 'off'}`);
      }
      onBatch?.(tally);
    }
    return tally;
  });
}
