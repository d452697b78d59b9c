import { demandCount, demandFunction, demandOptions } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { adapt, type Adapter } from './adapt.js';
import { defineOver } from './define.js';
import type { Field, FieldProblem } from './field-types.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { Issue } from './issue.js';
import { ledgerOf, sparing } from './ledger.js';
import { defaultMaxDepth, enter, leave, newNesting, outOfStack } from './nesting.js';
import type { Nesting, Outcome, Recursion, Run, Step } from './step.js';
import type { Validator } from './validator.js';

/**
 * The options of `lazy` and `lazyAsync`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const shallow: Validator.LazyOptions = { maxDepth: 2 };
 * const nest: Validator<unknown, unknown[]> = Validator.lazy(() => Validator.array(nest), shallow);
 * nest([[[]]]).ok; // => false
 * ```
 */
export interface LazyOptions {
  /** How many times this validator may be running inside itself. 256 by default. */
  readonly maxDepth?: number | undefined;
}

/** Checks the arguments of `lazy` or `lazyAsync`. */
export function lazyParts<P>(
  name: string,
  get: () => unknown,
  options: LazyOptions,
  adapter: Adapter<P>,
): Recursion & { readonly kind: 'lazy'; readonly resolve: () => P } {
  demandFunction(get, name, 'the first argument');
  if ('~standard' in get)
    throw new TypeError(`${name}: takes a function that returns the validator, not the validator`);
  demandOptions(options, name, ['maxDepth']);
  const { maxDepth = defaultMaxDepth } = options;
  demandCount(maxDepth, name, 'maxDepth');
  let target: P | undefined;
  return { kind: 'lazy', maxDepth, resolve: () => (target ??= adapter(get(), name)) };
}

// A user's function that calls a validator starts a new run and cannot hand on its own, so the nesting that is under way
// is left here for that run to join. It is set only while a `lazy` is on the call stack.
let underWay: Nesting | undefined;

function level(self: Recursion, target: Step, input: unknown, run: Run): Outcome {
  const known = enter(self, target, input, run);
  if (known) return known;
  const since = ledgerOf(run).work;
  return leave(target, input, run, target(input, run), since);
}

function lazyStep(self: Recursion, resolve: () => Step): Step {
  let target: Step | undefined;
  const outermost = sparing((input, run) => {
    const outer = underWay;
    const nesting = (underWay = run.nesting = outer ?? newNesting());
    const depth = nesting.levels.length;
    try {
      return level(self, target!, input, run);
    } catch (error) {
      const failure = outOfStack(error, nesting);
      if (failure) return failure;
      throw error;
    } finally {
      // After an exception, the levels inside have not ended.
      if (nesting.levels.length > depth) nesting.levels.length = depth;
      underWay = outer;
      run.nesting = run.memo = undefined;
    }
  });
  return (input, run) => {
    target ??= resolve();
    // The nesting of a `lazyAsync` is never under way, since other code runs while it waits.
    if (run.nesting && run.nesting === underWay) return level(self, target, input, run);
    return outermost(input, run.nesting ? { ...run, nesting: undefined, memo: undefined } : run);
  };
}

/**
 * Defers a validator until its first use, so that it can refer to itself; annotate the constant that holds it. Input that
 * is circular or too deep gives one `too_deep` issue, at the place where the recursion starts.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * type Tree = { children: Tree[] };
 * const tree: Validator<unknown, Tree> = Validator.record({ children: Validator.array(Validator.lazy(() => tree)) });
 * tree({ children: [{ children: [] }] }).ok; // => true
 * ```
 */
export function lazy<F extends Field>(
  get: () => Refuse<FieldProblem<F, 'Validator.lazy'>> & F,
  options: LazyOptions = {},
): Validator<InputOf<F>, OutputOf<F>, ErrorOf<F> | Issue, ContextOf<F>> {
  const parts = lazyParts('Validator.lazy', get, options, adapt);
  return defineOver((stepOf) => lazyStep(parts, () => stepOf(parts.resolve())), parts);
}
