/**
 * To add a workload, default-export an array of them from a file in bench/uses/, types/, runtime/ or growth/. A file
 * there without a default export is a helper. Import the library as users do: it resolves to the build.
 *
 * ```sh
 * npm run bench -- runtime 'sequence, valid' --quick   # the workloads whose name or file name contains the text
 * npm run bench -- uses HList.map --ts 7 --quick
 * npm run bench -- types HList.Take --ts 7 --size 100
 * ```
 *
 * @module
 */

/** The name of our own contender. Any other, but for the floor, is a peer. */
export const ours = 'motley-ts';

/** The name of the contender that does the job directly, with no library. */
export const floor = 'floor';

/**
 * For bench/uses/: a file of 200 ordinary uses, written once for each contender. Each use stands in a namespace of its
 * own, so all may declare the same names, and its `result` must have the expected type.
 */
export interface UsesWorkload {
  /** Workloads whose names agree up to the first comma share a row of docs/performance.md. */
  readonly name: string;
  /** What each contender's file starts with: imports and helpers. The `floor` is a mapped type or the like, by hand. */
  readonly preludes: Readonly<Record<string, string>>;
  /** One use. Let its types depend on the index, as those of a program differ, or the compiler reuses its work. */
  readonly use: (index: number) => {
    /** Declarations that the contenders share. */
    readonly inputs?: string;
    /** The type of the result, written out in full. */
    readonly expected: string;
    /** For each prelude, statements that declare `const result`. */
    readonly contenders: Readonly<Record<string, string>>;
  };
}

/** For bench/runtime/. Each size is measured in new processes. */
export interface RuntimeWorkload {
  /** Workloads whose names agree up to the second comma share a row of docs/performance.md. */
  readonly name: string;
  readonly sizes: readonly number[];
  /** The most that our time may be, over the fastest peer's, if we aim for a figure. */
  readonly target?: number;
  /** Makes `ours`, the peers and the `floor`, each with `contender`. */
  readonly contenders: (size: number) => Readonly<Record<string, Contender>>;
}

export interface Contender<Input = unknown, Result = unknown> {
  /** Varied inputs, made beforehand. The calls go round them. */
  readonly inputs: readonly Input[];
  /** The work that is timed. The harness keeps its result. */
  run(this: void, input: Input): Result;
  /** Throws unless the result is right. It is called for every input, before and after the timing. */
  check(this: void, result: Result, input: Input, index: number): void;
}

/** Ties the types of a contender's inputs, work and check together. */
export function contender<Input, Result>(parts: Contender<Input, Result>): Contender {
  return parts;
}

/** For bench/growth/: time and peak memory at a usual size, and at ten times that. */
export interface GrowthWorkload {
  readonly name: string;
  readonly size: number;
  /** Makes our contender, with one input of that size. Its `run` may be async. */
  readonly contender: (size: number) => Contender;
}

/** For bench/types/. Each contender is compiled alone, and all the instantiations of that compilation count. */
export interface TypeWorkload {
  readonly name: string;
  readonly sizes: readonly number[];
  /** The most that our count may be at a size, over the cheapest peer's, if we aim for a figure. */
  readonly target?: (size: number) => number;
  readonly setUp: (size: number) => {
    /** Declarations that the contenders share, written out in full so that they cost nothing. */
    readonly inputs?: string;
    /** The right result, written out in full. */
    readonly expected: string;
    /** The source of `ours`, of each peer and perhaps of the `floor`: its imports, and a declaration of `type Result`. */
    readonly contenders: Readonly<Record<string, string>>;
  };
}

/** No dearer than the cheapest peer when short, half its cost when long, and working when huge. */
export const operatorTarget = (size: number): number => (size <= 10 ? 1 : size <= 100 ? 0.5 : Infinity);

/** For bench/bundles.ts. */
export interface BundleWorkload {
  readonly name: string;
  /** The most bytes that it may ever take, whatever its budget. */
  readonly limit?: number;
  readonly ours: Program;
  readonly peer: Program;
}

export interface Program {
  readonly name: string;
  /** A JavaScript module with a default export. */
  readonly source: string;
  /** Throws unless the default export of the bundle works. */
  readonly check: (exported: (input: unknown) => Record<string, unknown>) => void;
}
