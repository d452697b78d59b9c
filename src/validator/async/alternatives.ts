import type { Refuse } from '../../internal/misuse.js';
import { adaptEach } from '../adapt.js';
import { allOf, fork, type Members, noneOf } from '../alternatives.js';
import type { Failure, Fault } from '../failure.js';
import type { Expecting, MembersProblem } from '../field-types.js';
import type { CheckMark, ContextOf, ErrorOf, InputOf, OutputOf } from '../infer.js';
import type { AsyncCheck, AsyncValidator } from '../validator.js';
import { adaptAsync, defineAsync } from './define.js';
import { runEach } from './each.js';

/**
 * The async form of `all`. The validators run side by side, and their issues keep the order of the arguments.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const free = Validator.checkAsync(async (name: string) => name !== 'root', 'Taken');
 * const name = Validator.allAsync(Validator.maxLength(3), free); // type: Validator.AsyncCheck<string>
 * ```
 */
export function allAsync<In, Fields extends Members<In>>(
  ...validators: (Refuse<MembersProblem<Fields, 'Validator.allAsync'>> & Fields) | Expecting<NoInfer<In>>[]
): [Fields] extends [never]
  ? AsyncCheck<In> // Never taken: it lets the stage before this one in a pipe decide `In`.
  : Fields[0] extends { readonly '~motley': { readonly check: true } }
    ? AsyncCheck<InputOf<Fields[number]>, ErrorOf<Fields[number]>, ContextOf<Fields[number]>>
    : AsyncValidator<InputOf<Fields[number]>, OutputOf<Fields[0]>, ErrorOf<Fields[number]>, ContextOf<Fields[number]>> {
  const members = adaptEach(validators, 'Validator.allAsync', adaptAsync);
  return defineAsync(
    async (input, run) => {
      fork(input, run);
      return allOf(await runEach(members.length, (index) => members[index]!.step(input, run), run));
    },
    { kind: 'all', members },
  );
}

/**
 * The async form of `firstOf`. A validator starts only when the one before it has failed.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * const id = Validator.firstOfAsync(Validator.integer(), async () => Validated.valid(0));
 * await id('new'); // => { ok: true, value: 0 }
 * ```
 */
export function firstOfAsync<Fields extends Members<unknown>>(
  ...validators: Refuse<MembersProblem<Fields, 'Validator.firstOfAsync'>> & Fields
): AsyncValidator<
  InputOf<Fields[number]>,
  OutputOf<Fields[number]>,
  ErrorOf<Fields[number]>,
  ContextOf<Fields[number]>
> &
  CheckMark<Fields[number]> {
  const members = adaptEach(validators, 'Validator.firstOfAsync', adaptAsync);
  return defineAsync(
    async (input, run) => {
      fork(input, run);
      const failures: Failure<Fault>[] = [];
      for (const { step } of members) {
        const outcome = await step(input, run);
        if (outcome.ok) return outcome;
        failures.push(outcome);
      }
      return noneOf(failures);
    },
    { kind: 'firstOf', members },
  );
}
