import { hasMethods } from '../internal/expect.js';
import { type FieldProblem, foreign, type InputOf, type Run } from '../validator/offers.js';

// `fields` and `list` have no async form to point to.
const asyncAdvice = 'is async; check it afterwards with Validator.crossCheckAsync or pipeAsync';

/** Why `F` cannot be a field or an item, or `never`. What a form sends may be nothing, a file or a list. */
export type MemberProblem<F, Name extends string, Place extends string> =
  FieldProblem<F, Name, Place> extends infer Problem
    ? [Problem] extends [never]
      ? unknown extends InputOf<F>
        ? never
        : `${Name}: ${Place} does not accept unknown input; pipe it after a parser`
      : Problem extends `${string}Async`
        ? `${Name}: ${Place} ${typeof asyncAdvice}`
        : Problem
    : never;

/** `adapt`, with advice about an async field that can be followed. */
export function adaptMember(field: unknown, name: string, place: string): Run {
  if ((field as Run | undefined)?.['~motley']?.kind) return field as Run;
  const [call, read] = foreign(field, `${name}: ${place}`);
  return (input, context) => {
    const answer = call(input, context);
    if (!hasMethods(answer, ['then'])) return read(answer);
    // Nobody else holds the promise, so its rejection would go unhandled.
    (answer as PromiseLike<unknown>).then(undefined, () => {});
    throw new TypeError(`${name}: ${place} ${asyncAdvice}`);
  };
}
