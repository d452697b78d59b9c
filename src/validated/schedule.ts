import { kindOf } from '../internal/describe.js';

/**
 * The options of `sequenceAsync` and `traverseAsync`.
 *
 * @example
 * ```ts
 * import { Validated } from 'motley-ts';
 *
 * const gently: Validated.AsyncOptions = { concurrency: 2, signal: AbortSignal.timeout(5000) };
 * await Validated.traverseAsync([1, 2], async (n) => Validated.valid(n), gently); // => Validated.valid([1, 2])
 * ```
 */
export interface AsyncOptions {
  /** How many calls may be unfinished at once. No limit by default. */
  readonly concurrency?: number | undefined;
  /** An `AbortSignal`. Aborting rejects the result with its reason, and nothing more is started. */
  readonly signal?:
    | {
        readonly aborted: boolean;
        readonly reason?: unknown;
        addEventListener(type: 'abort', listener: () => void): void;
        removeEventListener(type: 'abort', listener: () => void): void;
      }
    | undefined;
}

/** Work for `schedule`. Each callback throws, and each promise rejects, to fail the whole. */
interface Jobs {
  readonly count: number;
  /** Starts a job and gives its result, or a promise of it. */
  start(index: number): unknown;
  /** Takes the result of a job as soon as there is one. */
  finish(index: number, result: unknown): void;
  /** Whether a job was started by the user. It is watched at once, and takes no slot. */
  isUnderWay?(index: number): boolean;
}

function optionsProblem(caller: string, options: AsyncOptions): Error | undefined {
  if (typeof options !== 'object' || options === null) {
    return new TypeError(`Validated.${caller}: the options are not an object (got ${kindOf(options)})`);
  }
  const other = Object.keys(options).find((key) => key !== 'concurrency' && key !== 'signal');
  if (other !== undefined)
    return new TypeError(`Validated.${caller}: no option '${other}' (it has concurrency, signal)`);
  const { concurrency = Infinity, signal } = options;
  if (concurrency !== Infinity && !(Number.isInteger(concurrency) && concurrency > 0)) {
    const got = typeof concurrency === 'number' ? concurrency : kindOf(concurrency);
    return new RangeError(`Validated.${caller}: concurrency is not a positive integer or Infinity (got ${got})`);
  }
  if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
    return new TypeError(`Validated.${caller}: signal is not an AbortSignal (got ${kindOf(signal)})`);
  }
  return undefined;
}

/**
 * Starts the jobs in order, and resolves when all have finished. The first rejection or an abort rejects at once. Jobs
 * that are running then stay watched, so that their rejections are handled.
 */
export function schedule(caller: string, jobs: Jobs, options: AsyncOptions = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    const problem = optionsProblem(caller, options);
    const { concurrency = Infinity, signal } = problem ? {} : options;
    let unfinished = jobs.count;
    let running = 0;
    let next = 0;
    let stopped = false;

    const abort = (): void => fail(signal?.reason);
    const stop = (): void => {
      stopped = true;
      signal?.removeEventListener('abort', abort);
    };
    const fail = (reason: unknown): void => {
      stop();
      reject(reason);
    };

    const watch = (index: number, slots: number): void => {
      running += slots;
      Promise.resolve(jobs.start(index)).then((result) => {
        running -= slots;
        unfinished--;
        advance(() => jobs.finish(index, result));
      }, fail);
    };

    const advance = (first?: () => void): void => {
      if (stopped) return;
      try {
        first?.();
        for (; !stopped && running < concurrency && next < jobs.count; next++) {
          if (!jobs.isUnderWay?.(next)) watch(next, 1);
        }
      } catch (reason) {
        fail(reason);
      }
      if (unfinished === 0) {
        stop();
        resolve();
      }
    };

    if (jobs.isUnderWay) for (let index = 0; index < jobs.count; index++) if (jobs.isUnderWay(index)) watch(index, 0);
    if (problem) fail(problem);
    else if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
    advance();
  });
}
