import { demand } from '../internal/expect.js';
import { printPath } from '../internal/print.js';
import type { Issue } from './issue.js';

function demandIssues(issues: readonly Issue[], name: string): void {
  demand(Array.isArray(issues), name, 'the issues must be in an array', issues);
  for (const [position, issue] of (issues as readonly (Partial<Issue> | undefined)[]).entries()) {
    const isIssue = typeof issue?.message === 'string' && Array.isArray(issue.path);
    demand(isIssue, name, `the element at position ${position} must have a message and a path`, issue);
  }
}

/**
 * Writes issues for people, one to a line, each after its path.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.formatIssues([{ code: 'required', message: 'Required', path: ['items', 0, 'qty'] }]); // => 'items[0].qty: Required'
 * ```
 */
export function formatIssues(issues: readonly Issue[]): string {
  demandIssues(issues, 'Validator.formatIssues');
  return issues.map(({ message, path }) => (path.length > 0 ? `${printPath(path)}: ${message}` : message)).join('\n');
}

/**
 * Groups issues under their paths, written as the names of form fields are. Those about the whole input are under `''`.
 * The object has no prototype, so any name can be looked up in it.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const issue = { code: 'required', message: 'Required', path: ['address', 'city'] };
 * Validator.issuesByPath([issue])['address.city']; // => [issue]
 * ```
 */
export function issuesByPath<E extends Issue>(issues: readonly E[]): { [path: string]: [E, ...E[]] | undefined } {
  demandIssues(issues, 'Validator.issuesByPath');
  const groups = Object.create(null) as Record<string, [E, ...E[]]>;
  for (const issue of issues) {
    const name = printPath(issue.path);
    const group = groups[name];
    if (group) group.push(issue);
    else groups[name] = [issue];
  }
  return groups;
}
