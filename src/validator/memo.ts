// A step can meet one object many times: through each alternative of a union, or because the input shares it. Left
// alone, that takes time exponential in the depth, so costly outcomes are remembered. The run must have a ledger.
import { type Deferred, failWith, sizeOf } from './failure.js';
import type { AsyncStep, Ledger, Memo, Outcome, Run } from './step.js';

interface Keeper {
  memo?: Memo | undefined;
}

/** The work from which repeating a step costs more than remembering its outcome. */
export const costly = 64;

/** Whether the run has done so much that watching for repeated work is worth its cost. */
export function isBusy({ work }: Ledger): boolean {
  return work > 1_000_000;
}

function depthOf(run: Run): number {
  return run.nesting?.levels.length ?? 0;
}

export function recall(keeper: Keeper, step: AsyncStep, input: unknown, run: Run): Outcome | undefined {
  const known = keeper.memo?.get(step)?.get(input);
  // Deeper down, the same input may pass `maxDepth`.
  return known && depthOf(run) <= known.depth ? known.outcome : undefined;
}

/** Gives the outcome to use in place of this one. A failure is reported once at a place, however often it is recalled. */
export function remember(keeper: Keeper, step: AsyncStep, input: unknown, run: Run, outcome: Outcome): Outcome {
  if (typeof input !== 'object' || input === null || run.nesting?.stop) return outcome;
  const memo = (keeper.memo ??= new Map() as Memo);
  let known = memo.get(step);
  if (known === undefined) memo.set(step, (known = new Map()));
  const depth = depthOf(run);
  if (outcome.ok) {
    known.set(input, { outcome, depth });
    return outcome;
  }
  let last: readonly PropertyKey[] | undefined;
  const open: Deferred['open'] = (path) => {
    if (last?.length === path.length && last.every((key, index) => key === path[index])) return [];
    last = [...path];
    return outcome.errors;
  };
  known.set(input, { outcome: failWith([{ open, size: 0 }]), depth });
  return { ...outcome, errors: [{ open, size: sizeOf(outcome.errors) }] };
}

/** `remember` for the whole run, if that is busy and the outcome has cost more than remembering it would. */
export function rememberIfCostly(step: AsyncStep, input: unknown, run: Run, outcome: Outcome, since: number): Outcome {
  const ledger = run.ledger!;
  return isBusy(ledger) && ledger.work - since >= costly ? remember(ledger, step, input, run, outcome) : outcome;
}
