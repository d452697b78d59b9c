// Shows that computed types are true of the values. It generates calls, runs each on generated values, writes the
// results as literals, and has the compiler check them against the type that it computes for the same call.
import { compileFunction } from 'node:vm';
import fc from 'fast-check';
import { test as base } from 'vitest';
import { type CompileLines, withCompiler } from './compiling.js';
import { literal, pinnedLiteral, symbols } from './literal.js';
import type { Typed } from './typed.js';

export interface Call {
  /** An expression that is both JavaScript and TypeScript. `$0`, `$1` and so on are the arguments. */
  readonly code: string;
  readonly args: readonly Typed[];
  /** For arguments with one value each: the type that the call must have exactly. Often `literalType`. */
  readonly exact?: (result: any) => string;
}

export interface Operation {
  readonly name: string;
  readonly calls: fc.Arbitrary<Call>;
  /** The errors, from the compiler or at run time, that a generated call may rightly meet. Any other is a failure. */
  readonly misuse?: RegExp;
  /** Run time cannot tell a fixed shape from an open one, so it goes along with what the compiler refuses. */
  readonly clamps?: boolean;
}

export interface Suite {
  /** What the calls may refer to, by name. */
  readonly scope: Readonly<Record<string, unknown>>;
  /** TypeScript that imports or declares the same names. */
  readonly prelude: string;
  readonly operations: readonly Operation[];
  /** Whether `exactOptionalPropertyTypes` and `noUncheckedIndexedAccess` are on. */
  readonly flags: boolean;
  /** How many calls to generate for each operation. The environment variable `SOUNDNESS` multiplies it. */
  readonly calls: number;
}

export interface Report {
  /** Each names the operation and the cause, and has the code that shows it. */
  readonly failures: string[];
  /** The operations that were misused so often that fewer than a third of their calls had a result to check. */
  readonly starved: string[];
}

const runsPerCall = 6;

interface Trial {
  readonly operation: Operation;
  readonly call: Call;
  /** The declarations of the arguments, with a check that their values fit, and last the call itself. */
  readonly setUp: readonly string[];
  readonly checks: readonly string[];
  readonly thrown: readonly string[];
}

function runTrial(suite: Suite, operation: Operation, call: Call, inputs: readonly unknown[][]): Trial {
  const names = call.args.map((_, index) => `$${index}`);
  const scope = { ...symbols, ...suite.scope };
  const run = compileFunction(`return ${call.code};`, [...Object.keys(scope), ...names]);
  const setUp = call.args.map(({ type }, index) => {
    const values = new Set(inputs.map((input) => `(${pinnedLiteral(input[index])}) satisfies T${index};`));
    return `type T${index} = ${type}; const $${index}: T${index} = some<T${index}>(); ${[...values].join(' ')}`;
  });
  const checks = new Set<string>();
  const thrown: string[] = [];
  for (const input of inputs) {
    const before = literal(input);
    try {
      const result: unknown = run(...Object.values(scope), ...input);
      checks.add(`(${pinnedLiteral(result)}) satisfies Result; // from ${before}`);
      if (call.exact) checks.add(`true satisfies Equal<Result, ${call.exact(result)}>;`);
    } catch (error) {
      thrown.push(`${String(error)} from ${before}`);
    }
    if (literal(input) !== before) thrown.push(`The input changed from ${before}`);
  }
  if (checks.size > 0) checks.add('false satisfies IsAny<Result>;');
  // The object keeps a declaration from widening a literal type.
  setUp.push(`const made = keep(${call.code}); type Result = typeof made.result;`);
  return { operation, call, setUp, checks: [...checks], thrown };
}

function generate(suite: Suite): Trial[] {
  const count = suite.calls * Number(process.env['SOUNDNESS'] ?? 1);
  return suite.operations.flatMap((operation) => {
    const withInputs = operation.calls.chain((call) => {
      const input = fc.tuple(...call.args.map(({ values }) => values));
      return fc.array(input, { minLength: runsPerCall, maxLength: runsPerCall }).map((inputs) => ({ call, inputs }));
    });
    const samples = fc.sample(withInputs, { numRuns: count, unbiased: true });
    return samples.map(({ call, inputs }) => runTrial(suite, operation, call, inputs));
  });
}

function judge({ operation, call, setUp, checks, thrown }: Trial, errors: readonly (string | undefined)[]) {
  const isMisuse = (message: string): boolean => operation.misuse?.test(message) ?? false;
  const refusal = errors[setUp.length - 1];
  const refused = refusal !== undefined && isMisuse(refusal);
  const lines = [...setUp, ...checks];
  const causes = refused
    ? // With one value for each argument, the compiler and run time must agree on what is a misuse.
      call.exact && !operation.clamps && checks.length > 0
      ? [`refused by the compiler, yet it runs: ${refusal}`]
      : []
    : [
        ...lines.flatMap((line, index) => (errors[index] === undefined ? [] : [`${line}\n    ${errors[index]}`])),
        ...thrown.filter((message) => call.exact !== undefined || !isMisuse(message)),
      ];
  const shown = `${call.code} with ${call.args.map(({ type }) => type).join(' and ')}`;
  return {
    checked: !refused && checks.length > 0,
    failures: causes.slice(0, 1).map((cause) => `${operation.name}: ${shown}\n  ${cause}`),
  };
}

/** Generates and runs the calls, and compiles them all at once on TypeScript 7. */
async function checkSoundness(suite: Suite, compileLines: CompileLines): Promise<Report> {
  const trials = generate(suite);
  const lines = [
    ...suite.prelude.split('\n'),
    "import type { Equal } from 'motley-ts/assert';",
    "import type { IsAny } from 'type-fest';",
    'declare function some<T>(): T;',
    'declare function keep<const T>(result: T): { result: T };',
    ...Object.keys(symbols).map((name) => `declare const ${name}: unique symbol;`),
  ];
  const headerLength = lines.length;
  const starts = trials.map(({ setUp, checks }) => {
    const start = lines.push('{');
    lines.push(...setUp, ...checks, '}');
    return start;
  });

  const { errors, stray } = await compileLines(lines, '7', suite.flags);
  const inHeader = lines.slice(0, headerLength).flatMap((_, line) => errors.get(line) ?? []);

  const verdicts = trials.map((trial, index) => {
    const firstErrors = [...trial.setUp, ...trial.checks].map((_, offset) => errors.get(starts[index]! + offset)?.[0]);
    return { operation: trial.operation, ...judge(trial, firstErrors) };
  });
  const starved = suite.operations.filter((operation) => {
    const own = verdicts.filter((verdict) => verdict.operation === operation);
    return own.filter(({ checked }) => checked).length * 3 < own.length;
  });
  return {
    failures: [...stray, ...inHeader, ...verdicts.flatMap((each) => each.failures)],
    starved: starved.map(({ name }) => name),
  };
}

/** Vitest's `test`, which is given `checkSoundness`. All tests of a worker share one set of the library's declarations. */
export const test = base.extend<{ checkSoundness: (suite: Suite) => Promise<Report> }>({
  checkSoundness: [
    // oxlint-disable-next-line no-empty-pattern -- Vitest reads from the pattern which fixtures this one needs.
    ({}, use) => withCompiler((compileLines) => use((suite) => checkSoundness(suite, compileLines))),
    { scope: 'worker' },
  ],
});
