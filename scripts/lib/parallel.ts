import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';

/**
 * Runs the task as soon as a core is free, in the order of the calls. A task must not wait for another one. `CORES` in the
 * environment says how many there are to use.
 */
export const onFreeCore: <T>(task: () => Promise<T>) => Promise<T> = pLimit(
  Number(process.env['CORES'] ?? availableParallelism()),
);
