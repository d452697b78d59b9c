import type { Validated } from '../internal/validated.js';
import { fail, type Fault, type Leaf } from './failure.js';
import type { Issue } from './issue.js';
import { defaultMaxIssues } from './ledger.js';
import type { Outcome, Run } from './step.js';

/** Adds an issue for each leaf until the `room` is used up, and gives what is left of it: below zero if any is missing. */
function write(faults: readonly Fault[], path: readonly PropertyKey[], issues: Issue[], room: number): number {
  for (let index = 0; room >= 0 && index < faults.length; index++) {
    const fault = faults[index]!;
    if ('key' in fault) room = write(fault.faults, longer(path, fault.key), issues, room);
    else if ('open' in fault) room = write(fault.open(path), path, issues, room);
    else {
      const issue = toIssue(fault, path);
      // A long path takes the memory of several issues.
      room -= Math.ceil(issue.path.length / 10) || 1;
      if (room >= 0) issues.push(issue);
    }
  }
  return room;
}

function longer(path: readonly PropertyKey[], key: PropertyKey): PropertyKey[] {
  return path.length ? path.concat(key) : [key];
}

export function toIssue({ code, message, path: rest, finish }: Leaf, path: readonly PropertyKey[]): Issue {
  const issue = { code, message, path: rest.length ? path.concat(rest) : path.slice() };
  return finish ? finish(issue) : issue;
}

/** What the caller of a validator gets for an outcome. */
export function settle(outcome: Outcome, run: Run): Validated<unknown, Issue> {
  if (outcome.ok) return outcome;
  const limit = run.ledger?.maxIssues ?? defaultMaxIssues;
  const issues: Issue[] = [];
  if (write(outcome.errors, [], issues, limit) < 0) {
    const message = `Has more issues than the limit of ${limit} (limitIssues)`;
    const [leaf] = fail('too_many_issues', message, { kind: 'tooManyIssues', limit }).errors;
    issues.push(toIssue(outcome.reword?.(leaf) ?? leaf, []));
  }
  return { ok: false, errors: issues as [Issue] };
}
