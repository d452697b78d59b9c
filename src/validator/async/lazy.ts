import type { Refuse } from '../../internal/misuse.js';
import type { Field, FieldProblem } from '../field.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from '../infer.js';
import type { Issue } from '../issue.js';
import { type LazyOptions, lazyParts, tooDeep } from '../lazy.js';
import type { AsyncValidator } from '../validator.js';
import { adaptAsync, defineAsync } from './define.js';

/**
 * The async form of `lazy`. Inside it, fields and items are validated one at a time. The depth is counted through
 * combinators only, so do not recurse by calling the validator from a function of your own.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * type Nest = Nest[];
 * const nest: Validator.AsyncValidator<unknown, Nest> = Validator.arrayAsync(Validator.lazyAsync(() => nest));
 * await nest([[], [[]]]); // => { ok: true, value: [[], [[]]] }
 * ```
 */
export function lazyAsync<F extends Field>(
  get: () => Refuse<FieldProblem<F, 'Validator.lazyAsync'>> & F,
  options: LazyOptions = {},
): AsyncValidator<InputOf<F>, OutputOf<F>, ErrorOf<F> | Issue, ContextOf<F>> {
  const { resolve, mayEnter } = lazyParts('Validator.lazyAsync', get, options, adaptAsync);
  return defineAsync(async (input, context, nesting = { depth: 0 }) => {
    if (!mayEnter(nesting)) return tooDeep(nesting.passed!);
    nesting.depth++;
    const result = await resolve()(input, context, nesting);
    nesting.depth--;
    return nesting.passed === undefined ? result : tooDeep(nesting.passed);
  });
}
