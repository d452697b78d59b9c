import { demandFunction } from '../../internal/expect.js';
import { adaptEach } from '../adapt.js';
import { failureFor, type Reason } from '../check.js';
import type { Issue } from '../issue.js';
import type { Pipe } from '../pipe-types.js';
import type { Outcome } from '../step.js';
import type { AsyncCheck } from '../validator.js';
import { adaptAsync, defineAsync } from './define.js';

/**
 * The async form of `pipe`. Each stage is awaited before the next starts.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * const user = Validator.pipeAsync(Validator.integer(), async (id) => Validated.valid({ id }));
 * await user(7); // => { ok: true, value: { id: 7 } }
 * ```
 */
export const pipeAsync: Pipe<'Validator.pipeAsync'> = (...stages: unknown[]): never => {
  const members = adaptEach(stages, 'Validator.pipeAsync', adaptAsync);
  return defineAsync(
    async (input, run) => {
      let outcome: Outcome = { ok: true, value: input };
      for (const { step } of members) {
        if (!outcome.ok) break;
        outcome = await step(outcome.value, run);
      }
      return outcome;
    },
    { kind: 'pipe', members },
  );
};

/**
 * The async form of `check`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const isFree = async (name: string): Promise<boolean> => name !== 'root';
 * const name = Validator.pipeAsync(Validator.string(), Validator.checkAsync(isFree, 'Taken'));
 * await name('root'); // => { ok: false, errors: [{ code: 'invalid', message: 'Taken', path: [] }] }
 * ```
 */
export function checkAsync<T, Context = unknown>(
  predicate: (value: T, context: Context) => boolean | PromiseLike<boolean>,
  message: Reason,
): AsyncCheck<T, Issue, Context> {
  demandFunction(predicate, 'Validator.checkAsync', 'the predicate');
  const failure = failureFor(message, 'Validator.checkAsync');
  return defineAsync(
    async (value, run) => ((await predicate(value as T, run.context as Context)) ? { ok: true, value } : failure),
    { kind: 'check' },
  );
}
