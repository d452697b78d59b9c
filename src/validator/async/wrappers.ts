import { demandFunction } from '../../internal/expect.js';
import type { Refuse } from '../../internal/misuse.js';
import { fallbackParts } from '../fallback.js';
import type { Field, FieldProblem, IsShapePending } from '../field-types.js';
import type { CheckMark, ContextOf, ErrorOf, InputOf, OutputOf } from '../infer.js';
import type { AsyncValidator } from '../validator.js';
import { type Fallback, orJust } from '../wrappers.js';
import { adaptAsync, defineAsync } from './define.js';

/**
 * The async form of `map`. The function may be async too.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * await Validator.mapAsync(Validator.string(), async (text) => text.length)('abc'); // => { ok: true, value: 3 }
 * ```
 */
export function mapAsync<F extends Field, Out>(
  validator: Refuse<FieldProblem<F, 'Validator.mapAsync'>> & F,
  f: (value: OutputOf<F>) => Out,
): AsyncValidator<InputOf<F>, Awaited<Out>, ErrorOf<F>, ContextOf<F>> {
  const inner = adaptAsync(validator, 'Validator.mapAsync');
  demandFunction(f, 'Validator.mapAsync', 'the second argument');
  const change = f as (value: unknown) => Out;
  return defineAsync(
    async (input, run) => {
      const outcome = await inner.step(input, run);
      return outcome.ok ? { ok: true, value: await change(outcome.value) } : outcome;
    },
    { kind: 'map', inner, change },
  );
}

/**
 * The async form of `optional`.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * await Validator.optionalAsync(async () => Validated.valid(1))(undefined); // => { ok: true, value: undefined }
 * ```
 */
export function optionalAsync<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.optionalAsync'>> & F,
): AsyncValidator<InputOf<F> | undefined, OutputOf<F> | undefined, ErrorOf<F>, ContextOf<F>> & CheckMark<F> {
  const inner = adaptAsync(validator, 'Validator.optionalAsync');
  return defineAsync(orJust(undefined, inner.step), { kind: 'optional', inner });
}

/**
 * The async form of `nullable`.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * await Validator.nullableAsync(async () => Validated.valid(1))(null); // => { ok: true, value: null }
 * ```
 */
export function nullableAsync<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.nullableAsync'>> & F,
): AsyncValidator<InputOf<F> | null, OutputOf<F> | null, ErrorOf<F>, ContextOf<F>> & CheckMark<F> {
  const inner = adaptAsync(validator, 'Validator.nullableAsync');
  return defineAsync(orJust(null, inner.step), { kind: 'nullable', inner });
}

/**
 * The async form of `withDefault`. The function that makes the fallback may be async too.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * await Validator.withDefaultAsync(Validator.integer(), async () => 1)(undefined); // => { ok: true, value: 1 }
 * ```
 */
export function withDefaultAsync<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.withDefaultAsync'>> & F,
  fallback: NoInfer<Fallback<F> | (() => PromiseLike<IsShapePending<F> extends true ? unknown : OutputOf<F>>)>,
): AsyncValidator<InputOf<F> | undefined, OutputOf<F> | Awaited<OutputOf<F>>, ErrorOf<F>, ContextOf<F>> {
  const inner = adaptAsync(validator, 'Validator.withDefaultAsync');
  const parts = fallbackParts(fallback);
  const make = parts.fallback;
  return defineAsync(
    async (input, run) => (input === undefined ? { ok: true, value: await make() } : inner.step(input, run)),
    { kind: 'withDefault', inner, ...parts },
  );
}
