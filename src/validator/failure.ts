// A failure is a tree that nothing changes, so a step may give the same one twice, and a parent adds its key at a cost
// that does not depend on how much is wrong below. Only `settle` makes issues and paths of it.
import { kindOf, tagOf } from '../internal/describe.js';
import type { Details, Expected } from './details.js';
import type { Issue } from './issue.js';

interface Worded {
  /** Stands for each `withMessage` that has had its say on all of this. */
  readonly by?: readonly object[] | undefined;
}

/** An issue to be. Its path starts at the value that the step was given. */
export interface Leaf extends Issue, Worded {
  readonly details?: Details | undefined;
  /** Adds what a user's error has besides the three fields. */
  readonly finish?: ((issue: Issue) => Issue) | undefined;
}

/** What is wrong with one field or item. */
export interface Branch {
  readonly key: PropertyKey;
  readonly faults: readonly Fault[];
  /** Kept by `sizeOf`. */
  size?: number;
}

/** Faults that are found only if they come to be reported, and may depend on where. The run must have a ledger. */
export interface Deferred extends Worded {
  readonly open: (path: readonly PropertyKey[]) => readonly Fault[];
  readonly size: number;
}

export type Fault = Leaf | Branch | Deferred;

export interface Failure<F = Leaf> {
  readonly ok: false;
  readonly errors: readonly [F, ...F[]];
  /** The valid fields of a record that was salvaging, unless the input was no record. */
  readonly fields?: object | undefined;
  /** From `withMessage`, for the issue that ends a report which is too long. */
  readonly reword?: (leaf: Leaf) => Leaf;
}

/** A failure of the input itself. Without details, the words count as the user's own. */
export function fail(code: string, message: string, details?: Details): Failure {
  return failWith([{ code, message, path: [], details }]);
}

/** A failure with these faults, of which there must be one at least. */
export function failWith<F extends Fault>(faults: readonly F[]): Failure<F> {
  return { ok: false, errors: faults as Failure<F>['errors'] };
}

export function under(key: PropertyKey, failure: Failure<Fault>): Branch {
  return { key, faults: failure.errors };
}

/** How many issues these faults will make, at the least. */
export function sizeOf(faults: readonly Fault[]): number {
  let size = 0;
  for (const fault of faults) {
    size += 'key' in fault ? (fault.size ??= sizeOf(fault.faults)) : 'open' in fault ? fault.size : 1;
  }
  return size;
}

/** The failure in the user's words, if they gave any. */
export function worded(failure: Failure, message: string | undefined): Failure {
  return message === undefined ? failure : fail(failure.errors[0].code, message);
}

export const required: Failure = /* @__PURE__ */ fail('required', 'Required', { kind: 'required' });

/** The failure for input of the wrong kind: `required` if it is absent, or else `Expected a string, got File`. */
export function mismatch(expected: Expected, input: unknown, words = `a ${expected}`): Failure {
  if (input === undefined) return required;
  const kind = kindOf(input);
  const received = kind === 'object' ? tagOf(input) : kind;
  return fail('invalid', `Expected ${words}, got ${received}`, { kind: 'type', expected, received });
}
