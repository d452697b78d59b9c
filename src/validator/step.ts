// A validator as the library runs it, and the state that the steps of one call share.
import type { Failure, Fault } from './failure.js';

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

/** What a run has spent. Only validators whose work depends on the size of the input keep it. */
export interface Ledger {
  /** One for each item, entry or key, and more for each level of a `lazy`. */
  work: number;
  /** The items that are under way in an async run. */
  pending: number;
  maxIssues: number | undefined;
  memo: Memo | undefined;
  // The functions are here so that a bundle of plain records need not hold them.
  /** Applies the limit, and opens what is deferred. */
  readonly trim: (this: Ledger, failure: Failure<Fault>) => readonly Fault[];
  /** Runs a step that reads every key of its input. */
  readonly readKeys: (this: Ledger, ...call: [step: Step, ...Parameters<Step>]) => Outcome;
}

/** For each step and input, the outcome, and how many lazy validators were running when it was found. */
export type Memo = Map<AsyncStep, Map<unknown, { readonly outcome: Outcome; readonly depth: number }>>;

/** Stands for one lazy validator. */
export interface Recursion {
  readonly maxDepth: number;
}

export interface Nesting {
  /** The lazy validators that are running, outermost first. */
  readonly levels: Recursion[];
  /** The most levels of all of them together, which guards the call stack. */
  ceiling: number;
  /**
   * Set when a limit is passed, until the level `floor` ends, where the recursion started. Meanwhile nothing more is
   * entered: a cycle that branches would take for ever.
   */
  stop: { readonly failure: Failure; floor: number } | undefined;
  /** Whether a `firstOf` or an `all` has been given an object, which several validators may then reach. */
  hasForked: boolean;
  /** For an output, how many times in a row it has been validated. A recursive pipe can double that at each level. */
  passes: Map<unknown, number> | undefined;
}
