import type { Refuse } from '../internal/misuse.js';

import { adapt } from './adapt.js';
import { adaptEach, demandSome } from './arguments.js';
import { define } from './define.js';
import type { Expecting, Field, ListProblem } from './field.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import { type Failure, failWith, type Issue } from './issue.js';
import type { Result, Run } from './plan.js';
import type { Check, Validator } from './validator.js';

/** One field or more, where an unannotated function or check gets the input `In`. */
export type Members<In> = readonly [Field<In>, ...Field<In>[]];

function issuesOf(results: readonly Result[]): Issue[] {
  const issues: Issue[] = [];
  for (const result of results) if (!result.ok) for (const issue of result.errors) issues.push(issue);
  return issues;
}

/** The first result if all are valid, or else all their issues. */
export function allOf(results: readonly Result[]): Result {
  const issues = issuesOf(results);
  return issues.length > 0 ? failWith(issues) : results[0]!;
}

/** The issues of alternatives that all failed. They agree that an absent value is required, which is said once. */
export function noneOf(failures: readonly Failure[]): Failure {
  const issues = issuesOf(failures);
  const isAbsence = ({ code, path }: Issue): boolean => code === 'required' && path.length === 0;
  const first = issues.find(isAbsence);
  return failWith(issues.filter((issue) => issue === first || !isAbsence(issue)));
}

export function runAll(members: readonly Run[]): Run {
  return (input, context) => allOf(members.map((member) => member(input, context)));
}

export function runFirstOf(members: readonly Run[]): Run {
  return (input, context) => {
    const failures: Failure[] = [];
    for (const member of members) {
      const result = member(input, context);
      if (result.ok) return result;
      failures.push(result);
    }
    return noneOf(failures);
  };
}

/**
 * Runs every validator on the same input and keeps all their issues. The output is that of the first.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const code = Validator.all(Validator.pattern(/^\d+$/), Validator.maxLength(3)); // type: Validator.Check<string>
 * const result = code('123a');
 * result.ok ? [] : result.errors.map((issue) => issue.code); // => ['invalid', 'too_long']
 * ```
 */
export function all<In, Fields extends Members<In>>(
  ...validators: (Refuse<ListProblem<Fields, 'Validator.all'>> & Fields) | Expecting<NoInfer<In>>[]
): [Fields] extends [never]
  ? Check<In> // Never taken: it lets the stage before this one in a pipe decide `In`.
  : Fields[0] extends { readonly '~motley': { readonly check: true } }
    ? Check<InputOf<Fields[number]>, ErrorOf<Fields[number]>, ContextOf<Fields[number]>>
    : Validator<InputOf<Fields[number]>, OutputOf<Fields[0]>, ErrorOf<Fields[number]>, ContextOf<Fields[number]>> {
  demandSome(validators, 'Validator.all');
  const members = adaptEach(validators, 'Validator.all', adapt);
  return define(runAll(members), { kind: 'all', members }) as never;
}

/**
 * Tries the validators in order and gives the first valid result. If there is none, it keeps the issues of all.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const id = Validator.firstOf(Validator.integer(), Validator.string()); // type: Validator<unknown, string | number>
 * ```
 */
export function firstOf<Fields extends Members<unknown>>(
  ...validators: Refuse<ListProblem<Fields, 'Validator.firstOf'>> & Fields
): Validator<InputOf<Fields[number]>, OutputOf<Fields[number]>, ErrorOf<Fields[number]>, ContextOf<Fields[number]>> {
  demandSome(validators, 'Validator.firstOf');
  const members = adaptEach(validators, 'Validator.firstOf', adapt);
  return define(runFirstOf(members), { kind: 'firstOf', members }) as never;
}
