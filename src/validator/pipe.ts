import { adapt } from './adapt.js';
import { adaptEach, demandSome } from './arguments.js';
import { define } from './define.js';
import type { Pipe } from './pipe-types.js';
import { isInRange, rangeOfPipe } from './range.js';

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
  demandSome(stages, 'Validator.pipe');
  const members = adaptEach(stages, 'Validator.pipe', adapt);
  const range = rangeOfPipe(members);
  return define(
    (input, context) => {
      if (range && isInRange(input, range)) return { ok: true, value: input };
      let result = members[0]!(input, context);
      for (let index = 1; result.ok && index < members.length; index++) result = members[index]!(result.value, context);
      return result;
    },
    { kind: 'pipe', members, range },
  ) as never;
};
