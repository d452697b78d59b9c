import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';

/** How many cores this process may use: all, unless `CORES` in the environment says otherwise. */
export const cores: number = Number(process.env['CORES'] ?? availableParallelism());

/** Runs the task as soon as a core is free, in the order of the calls. A task must not wait for another one. */
export const onFreeCore: <T>(task: () => Promise<T>) => Promise<T> = pLimit(cores);
