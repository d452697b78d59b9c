import type { Refuse } from '../internal/misuse.js';
import { adapt, adaptEach } from './adapt.js';
import { defineOver } from './define.js';
import { type Failure, type Fault, failWith } from './failure.js';
import type { Expecting, Field, MembersProblem } from './field-types.js';
import type { CheckMark, ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { Outcome, Run, Step } from './step.js';
import type { Check, Validator } from './validator.js';

/** One field or more, where an unannotated function or check gets the input `In`. */
export type Members<In> = readonly [Field<In>, ...Field<In>[]];

function faultsOf(outcomes: readonly Outcome[]): Fault[] {
  const faults: Fault[] = [];
  for (const outcome of outcomes) if (!outcome.ok) for (const fault of outcome.errors) faults.push(fault);
  return faults;
}

/** The first outcome if all are valid, or else all their faults. */
export function allOf(outcomes: readonly Outcome[]): Outcome {
  const faults = faultsOf(outcomes);
  return faults.length > 0 ? failWith(faults) : outcomes[0]!;
}

function isAbsence(fault: Fault): boolean {
  return 'code' in fault && fault.code === 'required' && fault.path.length === 0;
}

/** The faults of alternatives that all failed. They agree that an absent value is required, which is said once. */
export function noneOf(failures: readonly Failure<Fault>[]): Outcome {
  const faults = faultsOf(failures);
  const first = faults.findIndex(isAbsence);
  return failWith(faults.filter((fault, index) => index === first || !isAbsence(fault)));
}

/** Tells a recursion that several validators are about to get this input. */
export function fork(input: unknown, { nesting }: Run): void {
  if (nesting && typeof input === 'object' && input !== null) nesting.hasForked = true;
}

function allStep(steps: readonly Step[]): Step {
  return (input, run) => {
    fork(input, run);
    return allOf(steps.map((step) => step(input, run)));
  };
}

function firstOfStep(steps: readonly Step[]): Step {
  return (input, run) => {
    fork(input, run);
    const failures: Failure<Fault>[] = [];
    for (const step of steps) {
      const outcome = step(input, run);
      if (outcome.ok) return outcome;
      failures.push(outcome);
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
  ...validators: (Refuse<MembersProblem<Fields, 'Validator.all'>> & Fields) | Expecting<NoInfer<In>>[]
): [Fields] extends [never]
  ? Check<In> // Never taken: it lets the stage before this one in a pipe decide `In`.
  : Fields[0] extends { readonly '~motley': { readonly check: true } }
    ? Check<InputOf<Fields[number]>, ErrorOf<Fields[number]>, ContextOf<Fields[number]>>
    : Validator<InputOf<Fields[number]>, OutputOf<Fields[0]>, ErrorOf<Fields[number]>, ContextOf<Fields[number]>> {
  const members = adaptEach(validators, 'Validator.all', adapt);
  return defineOver((stepOf) => allStep(members.map(stepOf)), { kind: 'all', members });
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
  ...validators: Refuse<MembersProblem<Fields, 'Validator.firstOf'>> & Fields
): Validator<InputOf<Fields[number]>, OutputOf<Fields[number]>, ErrorOf<Fields[number]>, ContextOf<Fields[number]>> &
  CheckMark<Fields[number]> {
  const members = adaptEach(validators, 'Validator.firstOf', adapt);
  return defineOver((stepOf) => firstOfStep(members.map(stepOf)), { kind: 'firstOf', members });
}
