import type { Refuse } from '../internal/misuse.js';
import { type RecordValidatorProblem, syncRecordPlanOf } from './cross-check.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { Issue } from './issue.js';
import { settle } from './settle.js';
import type { Outcome, Run } from './step.js';
import type { ContextArgument } from './validator.js';

/**
 * A Validated whose failure also has the fields that were valid, in `partial`.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Kept = Extract<Validator.Salvaged<{ age: number }>, { ok: false }>['partial']; // type: { age?: number }
 * ```
 */
export type Salvaged<Out, E = Issue> =
  | { readonly ok: true; readonly value: Out }
  | { readonly ok: false; readonly errors: readonly [E, ...E[]]; readonly partial: { [K in keyof Out]?: Out[K] } };

export function salvaged(outcome: Outcome, run: Run): Salvaged<unknown> {
  const result = settle(outcome, run);
  return result.ok ? result : { ...result, partial: (!outcome.ok && outcome.fields) || {} };
}

/**
 * Makes a function that validates a record and, on failure, also gives the fields that were valid. A field with any
 * issue, even deep inside it, is left out whole.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const read = Validator.salvage(Validator.record({ name: Validator.string(), age: Validator.number() }));
 * const result = read({ name: 'Sample', age: 'old' });
 * result.ok ? undefined : result.partial; // => { name: 'Sample' }
 * ```
 */
export function salvage<R extends object>(
  validator: Refuse<RecordValidatorProblem<R, 'Validator.salvage'>> & R,
): (input: InputOf<R>, ...context: ContextArgument<ContextOf<R>>) => Salvaged<OutputOf<R>, ErrorOf<R>> {
  const { step } = syncRecordPlanOf(validator, 'Validator.salvage');
  return ((input: unknown, context: unknown) => {
    const run: Run = { context };
    return salvaged(step(input, run, true), run);
  }) as never;
}
