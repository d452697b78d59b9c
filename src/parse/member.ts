import { adapt, type FieldProblem, type InputOf, type Plan } from '../validator/offers.js';

// `fields` and `list` have no async form to point to.
const asyncAdvice = 'check it afterwards with Validator.crossCheckAsync or pipeAsync';

/** Why `F` cannot be a field or an item, or `never`. What a form sends may be nothing, a file or a list. */
export type MemberProblem<F, Name extends string, Place extends string> =
  FieldProblem<F, Name, Place> extends infer Problem
    ? [Problem] extends [never]
      ? unknown extends InputOf<F>
        ? never
        : `${Name}: ${Place} does not accept unknown input; pipe it after a parser`
      : Problem extends `${string}Async`
        ? `${Name}: ${Place} is async; ${typeof asyncAdvice}`
        : Problem
    : never;

/** `adapt`, with advice about an async field that can be followed. */
export function adaptMember(field: unknown, name: string, place?: string): Plan {
  return adapt(field, name, place, asyncAdvice);
}
