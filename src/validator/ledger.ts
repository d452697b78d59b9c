import { isRecord } from '../internal/own.js';
import type { Failure, Fault } from './failure.js';
import { recall, rememberIfCostly } from './memo.js';
import type { Ledger, Outcome, Run, Step } from './step.js';
import { trimmed } from './trim.js';

const defaultMaxIssues = 1_000_000;

function trim(this: Ledger, failure: Failure<Fault>): readonly Fault[] {
  return trimmed(failure, this.maxIssues ?? defaultMaxIssues);
}

function readKeys(this: Ledger, step: Step, input: unknown, run: Run, salvaging?: boolean): Outcome {
  const since = this.work;
  // The caller of a record that is salvaging changes its outcome, and does the sparing itself.
  const known = salvaging ? undefined : recall(this, step, input, run);
  if (known) return known;
  if (isRecord(input)) this.work += Object.keys(input).length;
  return salvaging ? step(input, run, true) : rememberIfCostly(step, input, run, step(input, run), since);
}

export function ledgerOf(run: Run): Ledger {
  return (run.ledger ??= {
    work: 0,
    pending: 0,
    maxIssues: undefined,
    memo: undefined,
    trim,
    readKeys,
  });
}

/** A step that does not go on repeating its work for an object that the input holds in many places. */
export function sparing(step: Step): Step {
  return (input, run, salvaging) => {
    if (salvaging) return step(input, run, true);
    const ledger = ledgerOf(run);
    const since = ledger.work;
    return recall(ledger, step, input, run) ?? rememberIfCostly(step, input, run, step(input, run), since);
  };
}

/** Whether a loop that has found this many issues may stop, since the report will end before they do. */
export function isPastLimit(run: Run, found: number): boolean {
  const ledger = ledgerOf(run);
  const limit = ledger.maxIssues ?? defaultMaxIssues;
  // Once something is left out, a higher limit would hide that it was.
  if (found > limit) ledger.maxIssues = limit;
  return found > limit;
}
