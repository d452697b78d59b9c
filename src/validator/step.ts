import type { Failure, Fault } from './failure.js';
import type { Ledger } from './ledger.js';
import type { Memo } from './memo.js';
import type { Nesting } from './nesting.js';

/** The state of one call of a validator, which every step passes on. */
export interface Run {
  readonly context: unknown;
  /** What a consumer of Standard Schemas passed, for the schemas inside. */
  readonly options?: { readonly libraryOptions?: Record<string, unknown> | undefined } | undefined;
  ledger?: Ledger | undefined;
  /** These two are there only inside a `lazy`. */
  nesting?: Nesting | undefined;
  memo?: Memo | undefined;
}

export type Outcome = { readonly ok: true; readonly value: unknown } | Failure<Fault>;

/** A validator as the library runs it. A record that is `salvaging` puts its valid fields in its failure. */
export type Step = (input: unknown, run: Run, salvaging?: boolean) => Outcome;

export type AsyncStep = (input: unknown, run: Run, salvaging?: boolean) => Outcome | Promise<Outcome>;
