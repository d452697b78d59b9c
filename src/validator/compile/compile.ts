import { kindOf } from '../../internal/describe.js';
import type { Refuse } from '../../internal/misuse.js';
import { planOf } from '../adapt.js';
import { define } from '../define.js';
import type { IsShapePending } from '../field-types.js';
import type { Plan } from '../plan.js';
import { compileStep } from './generate.js';
import { shortcut } from './shortcut.js';
import { mayGenerateCode, Unit } from './unit.js';

type CompileProblem<V> = V extends { readonly '~motley': unknown }
  ? V extends (input: never, context: never) => PromiseLike<unknown>
    ? 'Validator.compile: the validator is async; compile the sync validators inside it'
    : never
  : IsShapePending<V> extends true
    ? never
    : 'Validator.compile: expected a validator of this library';

function compilePlan(plan: Plan): object {
  const full = define(compileStep(plan), plan);
  const unit = new Unit();
  const quick = shortcut(unit, plan, 'input', (output) => `return { ok: true, value: ${output} };`);
  if (quick === undefined) return full;
  // Valid input then needs no run, and the function is small enough to be inlined into its caller.
  return Object.assign(
    unit.build<object>(`(input, context) => {\n${quick}\nreturn ${unit.ref(full)}(input, context);\n}`),
    full,
  );
}

const validators = /* @__PURE__ */ new WeakMap<object, object>();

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
  const plan = planOf(validator);
  // A validator from an earlier release works as it is.
  if (!plan && typeof validator === 'function' && '~motley' in validator) return validator;
  if (!plan) throw new TypeError(`Validator.compile: expected a validator of this library, got ${kindOf(validator)}`);
  if (plan.async)
    throw new TypeError('Validator.compile: the validator is async; compile the sync validators inside it');
  if (!mayGenerateCode()) return validator;
  let made = validators.get(validator);
  if (made === undefined) {
    made = compilePlan(plan as Plan);
    validators.set(validator, made).set(made, made);
  }
  return made as V;
}
