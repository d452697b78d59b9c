import { demandFunction } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { adapt } from './adapt.js';
import { define } from './define.js';
import { fallbackParts } from './fallback.js';
import type { Field, FieldProblem, IsShapePending } from './field-types.js';
import type { CheckMark, ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { AsyncStep, Outcome, Run } from './step.js';
import type { Validator } from './validator.js';

/** A value, or a function that makes one. A value that is itself a function can only be made. */
export type Fallback<F, Out = IsShapePending<F> extends true ? unknown : OutputOf<F>> =
  | (() => Out)
  | Exclude<Out, Function>;

/** A step, sync or async, that also accepts `value`. */
export function orJust<S extends AsyncStep>(
  value: null | undefined,
  step: S,
): (input: unknown, run: Run) => Outcome | ReturnType<S> {
  return (input, run) => (input === value ? { ok: true, value } : (step(input, run) as ReturnType<S>));
}

/**
 * Changes a valid output.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.map(Validator.string(), (text) => text.length)('abc'); // => { ok: true, value: 3 }
 * ```
 */
export function map<F extends Field, Out>(
  validator: Refuse<FieldProblem<F, 'Validator.map'>> & F,
  f: (value: OutputOf<F>) => Out,
): Validator<InputOf<F>, Out, ErrorOf<F>, ContextOf<F>> {
  const inner = adapt(validator, 'Validator.map');
  demandFunction(f, 'Validator.map', 'the second argument');
  const change = f as (value: unknown) => Out;
  return define(
    (input, run) => {
      const outcome = inner.step(input, run);
      return outcome.ok ? { ok: true, value: change(outcome.value) } : outcome;
    },
    { kind: 'map', inner, change },
  );
}

/**
 * Also accepts `undefined`. In a record, the field may be absent, and is then absent from the output.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * Validator.record({ nick: Validator.optional(Validator.string()) })({}); // => { ok: true, value: {} }
 * ```
 */
export function optional<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.optional'>> & F,
): Validator<InputOf<F> | undefined, OutputOf<F> | undefined, ErrorOf<F>, ContextOf<F>> & CheckMark<F> {
  const inner = adapt(validator, 'Validator.optional');
  return define(orJust(undefined, inner.step), { kind: 'optional', inner }) as never;
}

/**
 * Also accepts `null`. In a record, the field must still be there.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const note = Validator.nullable(Validator.string()); // type: Validator<unknown, string | null>
 * ```
 */
export function nullable<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.nullable'>> & F,
): Validator<InputOf<F> | null, OutputOf<F> | null, ErrorOf<F>, ContextOf<F>> & CheckMark<F> {
  const inner = adapt(validator, 'Validator.nullable');
  return define(orJust(null, inner.step), { kind: 'nullable', inner }) as never;
}

/**
 * Gives the fallback, unvalidated, for an absent input. Each output gets its own copy of arrays, plain objects, sets,
 * maps and dates, at any depth. For an instance that can be changed, pass a function, which is called each time.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const tags = Validator.withDefault(Validator.array(Validator.string()), []);
 * tags(undefined); // => { ok: true, value: [] }
 * ```
 */
export function withDefault<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.withDefault'>> & F,
  fallback: NoInfer<Fallback<F>>,
): Validator<InputOf<F> | undefined, OutputOf<F>, ErrorOf<F>, ContextOf<F>> {
  const inner = adapt(validator, 'Validator.withDefault');
  const parts = fallbackParts(fallback);
  const make = parts.fallback;
  return define((input, run) => (input === undefined ? { ok: true, value: make() } : inner.step(input, run)), {
    kind: 'withDefault',
    inner,
    ...parts,
  }) as never;
}
