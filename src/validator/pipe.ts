import { adapt, adaptEach } from './adapt.js';
import { define } from './define.js';
import type { Pipe } from './pipe-types.js';

/**
 * Gives the output of each stage to the next, and stops at the first that fails. It takes up to eight stages, any of
 * which may be a pipe. With one, it turns a plain function or a Standard Schema into a validator.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const age = Validator.pipe(Validator.integer(), Validator.min(18)); // type: Validator<unknown, number>
 * age(36); // => { ok: true, value: 36 }
 * ```
 */
export const pipe: Pipe<'Validator.pipe'> = (...stages: unknown[]): never => {
  const members = adaptEach(stages, 'Validator.pipe', adapt);
  const steps = members.map((member) => member.step);
  return define(
    (input, run) => {
      let outcome = steps[0]!(input, run);
      for (let index = 1; outcome.ok && index < steps.length; index++) outcome = steps[index]!(outcome.value, run);
      return outcome;
    },
    { kind: 'pipe', members },
  ) as never;
};
