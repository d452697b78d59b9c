import type { Refuse } from '../../internal/misuse.js';
import { kindOf } from '../../internal/describe.js';
import { define } from '../define.js';
import type { IsPending } from '../field.js';
import type { Gather, Run } from '../plan.js';
import { compileGather, compileRun } from './generate.js';
import { mayGenerateCode } from './unit.js';

type CompileProblem<V> = V extends { readonly '~motley': unknown }
  ? V extends (input: never, context: never) => PromiseLike<unknown>
    ? 'Validator.compile: the validator is async; compile the sync validators inside it'
    : never
  : IsPending<V> extends true
    ? never
    : 'Validator.compile: expected a validator of this library';

/**
 * Generates code for one validator, with the same results and the built-in checks written in line. Compile once, and
 * keep the result. Where code generation is forbidden, as under a Content-Security-Policy, it returns the validator.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const point = Validator.compile(Validator.record({ x: Validator.number(), y: Validator.number() }));
 * point({ x: 1, y: 2 }); // => { ok: true, value: { x: 1, y: 2 } }
 * ```
 */
export function compile<V extends object>(validator: Refuse<CompileProblem<V>> & V): V {
  const run = validator as object as Run;
  const plan = typeof run === 'function' ? run['~motley'] : undefined;
  if (!plan) throw new TypeError(`Validator.compile: expected a validator of this library, got ${kindOf(validator)}`);
  if (!plan.kind)
    throw new TypeError('Validator.compile: the validator is async; compile the sync validators inside it');
  if (!mayGenerateCode()) return validator;
  const fast = compileRun(run);
  // It is a validator already if there was nothing to specialise, or if `run` has been compiled before.
  if (fast['~motley']) return fast as V;
  let gather: Gather | undefined;
  const onDemand: Gather = (input, context, issues) => (gather ??= compileGather(plan))(input, context, issues);
  return define(fast, plan.gather || plan.kind === 'record' ? { ...plan, gather: onDemand } : plan) as V;
}
