import type { Validated } from '../internal/validated.js';
import type { Branch, Fault, Leaf } from './failure.js';
import type { Issue } from './issue.js';
import type { Outcome, Run } from './step.js';

/** Adds an issue for each leaf, under the first `depth` of the `keys`. */
function write(faults: readonly Fault[], keys: PropertyKey[], depth: number, issues: Issue[]): Issue[] {
  for (const fault of faults as readonly (Leaf | Branch)[]) {
    if ('key' in fault) {
      keys[depth] = fault.key;
      write(fault.faults, keys, depth + 1, issues);
    } else {
      // Twice as fast as `slice`.
      const path = Array<PropertyKey>(depth);
      for (let index = 0; index < depth; index++) path[index] = keys[index]!;
      for (const key of fault.path) path.push(key);
      const issue = { code: fault.code, message: fault.message, path };
      issues.push(fault.finish?.(issue) ?? issue);
    }
  }
  return issues;
}

/** What the caller of a validator gets for an outcome. */
export function settle(outcome: Outcome, run: Run): Validated<unknown, Issue> {
  if (outcome.ok) return outcome;
  return { ok: false, errors: write(run.ledger?.trim(outcome) ?? outcome.errors, [], 0, []) as [Issue] };
}
