// The async forms of the wrappers that change only what is reported.
import type { Refuse } from '../../internal/misuse.js';
import type { Field, FieldProblem } from '../field-types.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from '../infer.js';
import type { Issue } from '../issue.js';
import { limiting } from '../limit-issues.js';
import type { AsyncCheck, AsyncRecordValidator, AsyncValidator } from '../validator.js';
import { type Message, rewording } from '../with-message.js';
import { adaptAsync, defineAsync } from './define.js';

/**
 * The async form of `withMessage`. The function that chooses the words is not async.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const names = Validator.withMessageAsync(Validator.arrayAsync(Validator.string()), 'Names only');
 * await names([1]); // => { ok: false, errors: [{ code: 'invalid', message: 'Names only', path: [0] }] }
 * ```
 */
export function withMessageAsync<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.withMessageAsync'>> & F,
  message: Message,
): F extends { readonly '~motley': { readonly gather: unknown } }
  ? AsyncRecordValidator<InputOf<F>, OutputOf<F>, ErrorOf<F>, ContextOf<F>>
  : F extends { readonly '~motley': { readonly check: true } }
    ? AsyncCheck<InputOf<F>, ErrorOf<F>, ContextOf<F>>
    : AsyncValidator<InputOf<F>, OutputOf<F>, ErrorOf<F>, ContextOf<F>> {
  const inner = adaptAsync(validator, 'Validator.withMessageAsync');
  const change = rewording(message, 'Validator.withMessageAsync');
  return defineAsync(async (input, run, salvaging) => change(await inner.step(input, run, salvaging), run), {
    kind: 'withMessage',
    inner,
    keys: inner.keys,
  });
}

/**
 * The async form of `limitIssues`. Items that are under way at the limit are left to finish.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const result = await Validator.limitIssuesAsync(Validator.arrayAsync(Validator.string()), 1)([1, 2, 3]);
 * result.ok ? [] : result.errors.map((issue) => issue.code); // => ['invalid', 'too_many_issues']
 * ```
 */
export function limitIssuesAsync<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.limitIssuesAsync'>> & F,
  limit: number,
): F extends { readonly '~motley': { readonly gather: unknown } }
  ? AsyncRecordValidator<InputOf<F>, OutputOf<F>, ErrorOf<F> | Issue, ContextOf<F>>
  : AsyncValidator<InputOf<F>, OutputOf<F>, ErrorOf<F> | Issue, ContextOf<F>> {
  const inner = adaptAsync(validator, 'Validator.limitIssuesAsync');
  const limited = limiting(limit, 'Validator.limitIssuesAsync');
  return defineAsync(limited(inner.step), { kind: 'limitIssues', inner, keys: inner.keys });
}
