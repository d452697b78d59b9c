import type { Refuse } from '../../internal/misuse.js';
import type { Field, FieldProblem } from '../field-types.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from '../infer.js';
import type { Issue } from '../issue.js';
import { type LazyOptions, lazyParts } from '../lazy.js';
import { ledgerOf } from '../ledger.js';
import { enter, leave, newNesting } from '../nesting.js';
import type { AsyncStep } from '../step.js';
import type { AsyncValidator } from '../validator.js';
import { adaptAsync, defineAsync } from './define.js';
import { sparingAsync } from './each.js';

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
  const parts = lazyParts('Validator.lazyAsync', get, options, adaptAsync);
  const level: AsyncStep = async (input, run) => {
    const target = parts.resolve().step;
    const known = enter(parts, target, input, run);
    if (known) return known;
    const since = ledgerOf(run).work;
    // Each level starts on an empty call stack.
    await Promise.resolve();
    return leave(target, input, run, await target(input, run), since);
  };
  // Others may be running beside it, so it has a nesting of its own, and shares the ledger that is there by now.
  const outermost = sparingAsync((input, run) => level(input, { ...run, nesting: newNesting() }));
  return defineAsync((input, run) => (run.nesting ? level : outermost)(input, run), parts);
}
