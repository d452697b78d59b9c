import type { Refuse } from '../internal/misuse.js';
import { adaptInner } from './adapt.js';
import { demandCount, demandFunction, demandOptions } from './arguments.js';
import { define } from './define.js';
import type { Field, FieldProblem } from './field.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import { fail, type Failure, type Issue } from './issue.js';
import type { Run } from './plan.js';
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
  /** How many lazy validators may be running inside one another. 256 by default. */
  readonly maxDepth?: number | undefined;
}

/** The state of one outermost lazy validator's run. */
export interface Nesting {
  depth: number;
  /** The limit that was passed. From then on nothing more is entered: a cycle that branches would take for ever. */
  passed?: number;
}

export function tooDeep(limit: number): Failure {
  return fail('too_deep', `Is circular, or nested deeper than the limit of ${limit} (maxDepth)`);
}

/** Checks the arguments of `lazy` or `lazyAsync`. */
export function lazyParts<R>(
  name: string,
  get: () => unknown,
  options: LazyOptions,
  adapter: (field: unknown, name: string) => R,
): { resolve: () => R; mayEnter: (nesting: Nesting) => boolean } {
  demandFunction(get, name, 'the first argument');
  if ('~standard' in get)
    throw new TypeError(`${name}: takes a function that returns the validator, not the validator`);
  demandOptions(options, name, ['maxDepth']);
  const { maxDepth = 256 } = options;
  demandCount(maxDepth, name, 'maxDepth');
  let target: R | undefined;
  return {
    resolve: () => (target ??= adapter(get(), name)),
    mayEnter: (nesting) => {
      if (nesting.depth >= maxDepth) nesting.passed ??= maxDepth;
      return nesting.passed === undefined;
    },
  };
}

// Held here and not passed down, so that it also counts recursion that goes through a user's function.
let current: Nesting | undefined;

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
  const { resolve, mayEnter } = lazyParts('Validator.lazy', get, options, adaptInner);
  const around =
    (target: () => Run): Run =>
    (input, context) => {
      const outer = current;
      const nesting = outer ?? { depth: 0 };
      if (!mayEnter(nesting)) return tooDeep(nesting.passed!);
      current = nesting;
      nesting.depth++;
      try {
        const result = target()(input, context);
        return nesting.passed === undefined ? result : tooDeep(nesting.passed);
      } finally {
        nesting.depth--;
        current = outer;
      }
    };
  return define(around(resolve), { kind: 'lazy', resolve, around }) as never;
}
