import { sizeOf } from '../failure.js';
import { isPastLimit, ledgerOf } from '../ledger.js';
import { isBusy, recall, rememberIfCostly } from '../memo.js';
import type { AsyncStep, Ledger, Outcome, Run } from '../step.js';

/** How many items a run has under way before its lists wait for some to finish. Each holds a few promises in memory. */
const maxPending = 10_000;

type Start = (index: number) => Outcome | Promise<Outcome>;

interface Pace {
  /** Whether another may start beside those that are running. */
  readonly hasRoom: (running: number) => boolean;
  /** Sees each outcome, and says whether no more need start. */
  readonly isEnough: (outcome: Outcome) => boolean;
}

const allAtOnce: Pace = { hasRoom: () => true, isEnough: () => false };

/** Starts `count` members in order, side by side, and gives their outcomes in order. The first rejection stops it. */
export function runEach(count: number, start: Start, run: Run, pace: Pace = allAtOnce): Promise<Outcome[]> {
  return new Promise((resolve, reject) => {
    const outcomes: Outcome[] = [];
    let next = 0;
    let running = 0;
    const stop = (reason: unknown): void => {
      next = count;
      reject(reason);
    };
    const finish = (index: number, outcome: Outcome): void => {
      running--;
      outcomes[index] = outcome;
      if (pace.isEnough(outcome)) next = count;
    };
    const advance = (): void => {
      try {
        // Inside a `lazyAsync` they take turns, or a cycle that branches would double the work at every level.
        while (next < count && (running === 0 || (!run.nesting && pace.hasRoom(running)))) {
          const index = next++;
          running++;
          const outcome = start(index);
          if (outcome instanceof Promise) outcome.then((settled) => (finish(index, settled), advance()), stop);
          else finish(index, outcome);
        }
        if (running === 0) resolve(outcomes);
      } catch (reason) {
        stop(reason);
      }
    };
    advance();
  });
}

/**
 * `runEach` for the items of an input, which ends early at the limit on issues. With no `concurrency`, all the lists of a
 * run share one limit on what is under way.
 */
export function runItems(count: number, start: Start, run: Run, concurrency?: number): Promise<Outcome[]> {
  const ledger = ledgerOf(run);
  ledger.work += count;
  let found = 0;
  return runEach(count, (index) => (ledger.pending++, start(index)), run, {
    hasRoom: (running) => (concurrency === undefined ? ledger.pending < maxPending : running < concurrency),
    isEnough: (outcome) => {
      ledger.pending--;
      return !outcome.ok && isPastLimit(run, (found += sizeOf(outcome.errors)));
    },
  });
}

/** The async form of `sparing`. In a busy run it also waits for an object that is under way elsewhere, to recall it. */
export function sparingAsync(step: AsyncStep): AsyncStep {
  const underWay = new WeakMap<Ledger, Map<unknown, Promise<Outcome>>>();
  const spare = async (input: unknown, run: Run): Promise<Outcome> => {
    const ledger = ledgerOf(run);
    const since = ledger.work;
    return recall(ledger, step, input, run) ?? rememberIfCostly(step, input, run, await step(input, run), since);
  };
  return (input, run, salvaging) => {
    if (salvaging) return step(input, run, true);
    const ledger = ledgerOf(run);
    // In a recursion, what is under way may be waiting for this very call.
    if (!isBusy(ledger) || run.nesting || typeof input !== 'object') return spare(input, run);
    if (!underWay.has(ledger)) underWay.set(ledger, new Map());
    const promises = underWay.get(ledger)!;
    const earlier = promises.get(input);
    if (earlier) return earlier.then(() => spare(input, run));
    const promise = spare(input, run).finally(() => promises.delete(input));
    promises.set(input, promise);
    return promise;
  };
}
