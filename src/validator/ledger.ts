import type { Failure, Fault } from './failure.js';
import type { Ledger, Run } from './step.js';
import { trimmed } from './trim.js';

const defaultMaxIssues = 1_000_000;

function trim(this: Ledger, failure: Failure<Fault>): readonly Fault[] {
  return trimmed(failure, this.maxIssues ?? defaultMaxIssues);
}

export function ledgerOf(run: Run): Ledger {
  return (run.ledger ??= { work: 0, pending: 0, maxIssues: undefined, memo: undefined, trim });
}

/** Whether the run has done so much that watching for repeated work is worth its cost. */
export function isBusy({ work }: Ledger): boolean {
  return work > 1_000_000;
}

/** How many issues these faults will make, at the least. */
export function sizeOf(faults: readonly Fault[]): number {
  let size = 0;
  for (const fault of faults) {
    size += 'key' in fault ? (fault.size ??= sizeOf(fault.faults)) : 'open' in fault ? fault.size : 1;
  }
  return size;
}

/** Whether a loop that has found this many issues may stop, since the report will end before they do. */
export function isPastLimit(run: Run, found: number): boolean {
  const ledger = ledgerOf(run);
  const limit = ledger.maxIssues ?? defaultMaxIssues;
  // Once something is left out, a higher limit would hide that it was.
  if (found > limit) ledger.maxIssues = limit;
  return found > limit;
}
