// Counts instantiations with TypeScript 5.9 or 6. These are slow to start, so one process serves many cases.
import { root } from '../../scripts/lib/compilers.js';
import { compileInProcess, type OlderVersion } from '../../scripts/lib/in-process.js';
import { firstError, type Outcome } from './instantiations.js';

function countIn(config: string): Outcome {
  const { output, instantiations } = compileInProcess(process.argv[2] as OlderVersion, config, root);
  const failure = firstError(output);
  return failure === undefined ? { instantiations } : { failure };
}

process.on('message', (config: string) => {
  try {
    process.send?.(countIn(config));
  } catch (error) {
    process.send?.({ failure: String(error) });
  }
});
