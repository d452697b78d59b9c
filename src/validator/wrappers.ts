import type { Refuse } from '../internal/misuse.js';
import { isPlainObject } from '../internal/own.js';
import { adaptInner } from './adapt.js';
import { demandFunction } from './arguments.js';
import { define } from './define.js';
import type { Field, FieldProblem, IsPending } from './field.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { Validator } from './validator.js';

/** A value, or a function that makes one. A value that is itself a function can only be made. */
export type Fallback<F, Out = IsPending<F> extends true ? unknown : OutputOf<F>> = (() => Out) | Exclude<Out, Function>;

export function makerOf(fallback: unknown): () => unknown {
  if (typeof fallback === 'function') return fallback as () => unknown;
  // A copy, or a change to one output would show in all later ones.
  if (Array.isArray(fallback)) return () => fallback.slice();
  return isPlainObject(fallback) ? () => ({ ...fallback }) : () => fallback;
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
  const inner = adaptInner(validator, 'Validator.map');
  demandFunction(f, 'Validator.map', 'the second argument');
  const change = f as (value: unknown) => Out;
  return define(
    (input, context) => {
      const result = inner(input, context);
      return result.ok ? { ok: true, value: change(result.value) } : result;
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
): Validator<InputOf<F> | undefined, OutputOf<F> | undefined, ErrorOf<F>, ContextOf<F>> {
  const inner = adaptInner(validator, 'Validator.optional');
  return define((input, context) => (input === undefined ? { ok: true, value: input } : inner(input, context)), {
    kind: 'optional',
    inner,
    range: inner['~motley']?.range,
  }) as never;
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
): Validator<InputOf<F> | null, OutputOf<F> | null, ErrorOf<F>, ContextOf<F>> {
  const inner = adaptInner(validator, 'Validator.nullable');
  return define((input, context) => (input === null ? { ok: true, value: input } : inner(input, context)), {
    kind: 'nullable',
    inner,
    range: inner['~motley']?.range,
  }) as never;
}

/**
 * Gives the fallback, unvalidated, for an absent input. Each output gets a shallow copy of an array or a plain object.
 * For anything else that can be changed, pass a function, which is called each time.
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
  const inner = adaptInner(validator, 'Validator.withDefault');
  const make = makerOf(fallback);
  return define((input, context) => (input === undefined ? { ok: true, value: make() } : inner(input, context)), {
    kind: 'withDefault',
    inner,
    fallback: make,
    range: inner['~motley']?.range,
  }) as never;
}
