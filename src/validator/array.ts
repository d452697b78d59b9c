import type { Refuse } from '../internal/misuse.js';

import { adapt, adaptInner } from './adapt.js';
import { adaptEach, demand } from './arguments.js';
import { define } from './define.js';
import type { Field, FieldProblem, ListProblem } from './field.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import { addIssues, fail, type Failure, failWith, type Issue, mismatch } from './issue.js';
import type { Result } from './plan.js';
import type { Validator } from './validator.js';

/**
 * What `array` accepts: `unknown` if its item does, or else an array of the item's input.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Input = Validator.ArrayInput<Validator.Check<number>>; // type: readonly number[]
 * ```
 */
export type ArrayInput<F> = unknown extends InputOf<F> ? unknown : readonly InputOf<F>[];

/**
 * What `tuple` accepts: `unknown` if every item does, or else a tuple of their inputs.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Input = Validator.TupleInput<[Validator.Check<number>]>; // type: readonly [number]
 * ```
 */
export type TupleInput<Fields extends readonly unknown[]> =
  unknown extends InputOf<Fields[number]> ? unknown : { readonly [I in keyof Fields]: InputOf<Fields[I]> };

/**
 * The tuple that `tuple` builds.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Output = Validator.TupleOutput<[Validator<unknown, string>]>; // type: [string]
 * ```
 */
// The `infer` stops the compiler from guessing the fields backwards from an annotated result.
export type TupleOutput<Fields> = Fields extends infer Each
  ? { -readonly [I in keyof Each]: OutputOf<Each[I]> }
  : never;

/** Joins the results for the indices below `length`. */
export function collectItems(length: number, resultAt: (index: number) => Result): Result {
  const value: unknown[] = [];
  const issues: Issue[] = [];
  for (let index = 0; index < length; index++) {
    const result = resultAt(index);
    if (result.ok) value.push(result.value);
    else addIssues(issues, result.errors, index);
  }
  return issues.length > 0 ? failWith(issues) : { ok: true, value };
}

export function isTuple(input: unknown, length: number): input is readonly unknown[] {
  return Array.isArray(input) && input.length === length;
}

export function notTuple(input: unknown, length: number): Failure {
  if (!Array.isArray(input)) return mismatch('an array', input);
  return fail('invalid', `Expected ${length} item${length === 1 ? '' : 's'}, got ${input.length}`);
}

/**
 * Validates every item of an array, and gives a new array. A hole counts as an absent item.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const result = Validator.array(Validator.number())([1, 'two']);
 * result.ok ? [] : result.errors.map((issue) => issue.path); // => [[1]]
 * ```
 */
export function array<F extends Field>(
  item: Refuse<FieldProblem<F, 'Validator.array'>> & F,
): Validator<ArrayInput<F>, OutputOf<F>[], ErrorOf<F> | Issue, ContextOf<F>> {
  const inner = adaptInner(item, 'Validator.array');
  return define(
    (input, context) =>
      Array.isArray(input)
        ? collectItems(input.length, (index) => inner(input[index], context))
        : mismatch('an array', input),
    { kind: 'array', inner },
  ) as never;
}

/**
 * Validates an array of exactly this length, each item with the validator at its position.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const entry = Validator.tuple([Validator.string(), Validator.number()]); // type: Validator<unknown, [string, number]>
 * ```
 */
export function tuple<const Fields extends readonly Field[]>(
  items: Refuse<ListProblem<Fields, 'Validator.tuple'>> & Fields,
): Validator<TupleInput<Fields>, TupleOutput<Fields>, ErrorOf<Fields[number]> | Issue, ContextOf<Fields[number]>> {
  demand(Array.isArray(items), 'Validator.tuple', 'the validators must be in an array', items);
  const members = adaptEach(items, 'Validator.tuple', adapt);
  const { length } = members;
  return define(
    (input, context) =>
      isTuple(input, length)
        ? collectItems(length, (index) => members[index]!(input[index], context))
        : notTuple(input, length),
    { kind: 'tuple', members },
  ) as never;
}
