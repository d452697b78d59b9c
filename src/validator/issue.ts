import { kindOf } from '../internal/describe.js';

/**
 * One problem with an input, as plain data. Built-in messages never repeat the input, which may be a secret.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const missing: Validator.Issue = { code: 'required', message: 'Required', path: ['name'] };
 * Validator.record({ name: Validator.string() })({}); // => { ok: false, errors: [missing] }
 * ```
 */
export interface Issue {
  /** The kind of problem, for programs: `required`, `invalid`, `out_of_range` and so on. */
  readonly code: string;
  /** The problem, for people. */
  readonly message: string;
  /** The keys and indices that lead from the input to the value at fault. */
  readonly path: readonly PropertyKey[];
}

/**
 * The error of a plain function, wrapped so that it has a path. The message is the error if that is a string, or else
 * its `message`. Tell it from other issues with `'error' in issue`.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * const order = Validator.record({ sku: (_: unknown) => Validated.invalid('Sold out') });
 * order({}); // => { ok: false, errors: [{ code: 'custom', message: 'Sold out', path: ['sku'], error: 'Sold out' }] }
 * ```
 */
export interface CustomIssue<E> extends Issue {
  readonly code: 'custom';
  readonly error: E;
}

export interface Failure {
  readonly ok: false;
  readonly errors: readonly [Issue, ...Issue[]];
}

/** A failure with one new issue about the input itself. */
export function fail(code: string, message: string): Failure {
  return failWith([{ code, message, path: [] }]);
}

/** A failure with these issues, of which there must be one at least. */
export function failWith(issues: readonly Issue[]): Failure {
  return { ok: false, errors: issues as Failure['errors'] };
}

/** What an object says it is: `Object`, `Date`, `File`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** The failure for input of the wrong kind: `required` if it is absent, or else `Expected a string, got File`. */
export function mismatch(expected: string, input: unknown, message?: string): Failure {
  if (input === undefined) return fail('required', message ?? 'Required');
  return fail(
    'invalid',
    message ?? `Expected ${expected}, got ${kindOf(input) === 'object' ? tagOf(input) : kindOf(input)}`,
  );
}

/**
 * Puts a field's key at the front of an issue's path. It changes the issue in place: a `Run` makes new issues on every
 * call, so they belong to its caller.
 */
export function moveUnder(issue: Issue, key: PropertyKey): Issue {
  if (issue.path.length) (issue.path as PropertyKey[]).unshift(key);
  else (issue as { path: unknown }).path = [key];
  return issue;
}

/** Adds the issues of a field to those of its parent, each under the field's key. */
export function addIssues(target: Issue[], issues: readonly Issue[], key: PropertyKey): void {
  for (const issue of issues) target.push(moveUnder(issue, key));
}
