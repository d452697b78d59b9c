import { demandCount } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { adapt } from './adapt.js';
import { defineOver } from './define.js';
import type { Field, FieldProblem } from './field-types.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { Issue } from './issue.js';
import { ledgerOf } from './ledger.js';
import type { AsyncStep } from './step.js';
import type { Validator } from './validator.js';

/** Checks the limit of `limitIssues` or `limitIssuesAsync`, and gives what it does to a step. */
export function limiting(limit: number, name: string): <S extends AsyncStep>(step: S) => S {
  if (limit !== Infinity) demandCount(limit, name, 'the limit');
  return (step) =>
    ((input, run, salvaging) => {
      ledgerOf(run).maxIssues ??= limit;
      return step(input, run, salvaging);
    }) satisfies AsyncStep as never;
}

/**
 * Sets how many issues a call reports, in place of 1,000,000. If there are more, it stops looking, and ends with a
 * `too_many_issues` issue. Put it around the whole validator: the first limit that a call meets holds for all of it.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const result = Validator.limitIssues(Validator.array(Validator.string()), 2)([1, 2, 3, 4]);
 * result.ok ? [] : result.errors.map((issue) => issue.code); // => ['invalid', 'invalid', 'too_many_issues']
 * ```
 */
export function limitIssues<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.limitIssues'>> & F,
  limit: number,
): F extends { readonly '~motley': { readonly error: infer E } }
  ? Issue extends E
    ? F
    : Validator<InputOf<F>, OutputOf<F>, E | Issue, ContextOf<F>>
  : Validator<InputOf<F>, OutputOf<F>, ErrorOf<F> | Issue, ContextOf<F>> {
  const inner = adapt(validator, 'Validator.limitIssues');
  const limited = limiting(limit, 'Validator.limitIssues');
  return defineOver((stepOf) => limited(stepOf(inner)), { kind: 'limitIssues', inner, keys: inner.keys });
}
