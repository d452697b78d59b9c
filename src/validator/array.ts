import { demand } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { adapt, adaptEach } from './adapt.js';
import { define } from './define.js';
import { fail, type Failure, type Fault, failWith, mismatch, sizeOf, under } from './failure.js';
import type { Field, FieldProblem, MembersProblem } from './field-types.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { Issue } from './issue.js';
import { isPastLimit, ledgerOf, sparing } from './ledger.js';
import type { Outcome, Run } from './step.js';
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

/**
 * Joins the outcomes for `count` indices, from 0 unless they are given, but for those that are `undefined`. It stops at the
 * limit on issues.
 */
export function collectItems(
  count: number,
  outcomeAt: (index: number) => Outcome | undefined,
  run: Run,
  indices?: readonly number[],
): Outcome {
  const value: unknown[] = [];
  const faults: Fault[] = [];
  let found = 0;
  for (let position = 0; position < count; position++) {
    const index = indices ? indices[position]! : position;
    const outcome = outcomeAt(index);
    if (outcome === undefined) continue;
    if (outcome.ok) value.push(outcome.value);
    else {
      faults.push(under(index, outcome));
      if (isPastLimit(run, (found += sizeOf(outcome.errors)))) break;
    }
  }
  return faults.length > 0 ? failWith(faults) : { ok: true, value };
}

export function notArray(input: unknown): Failure {
  return mismatch('array', input, 'an array');
}

export function isTuple(input: unknown, length: number): input is readonly unknown[] {
  return Array.isArray(input) && input.length === length;
}

export function notTuple(input: unknown, length: number): Failure {
  if (!Array.isArray(input)) return notArray(input);
  const details = { kind: 'tupleLength', expected: length, received: input.length } as const;
  return fail('invalid', `Expected ${length} item${length === 1 ? '' : 's'}, got ${input.length}`, details);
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
  const inner = adapt(item, 'Validator.array');
  const { step } = inner;
  return define(
    sparing((input, run) => {
      if (!Array.isArray(input)) return notArray(input);
      ledgerOf(run).work += input.length;
      return collectItems(input.length, (index) => step(input[index], run), run);
    }),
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
  items: Refuse<MembersProblem<Fields, 'Validator.tuple'>> & Fields,
): Validator<TupleInput<Fields>, TupleOutput<Fields>, ErrorOf<Fields[number]> | Issue, ContextOf<Fields[number]>> {
  demand(Array.isArray(items), 'Validator.tuple', 'the validators must be in an array', items);
  const members = adaptEach(items, 'Validator.tuple', adapt, 0);
  const { length } = members;
  return define(
    (input, run) =>
      isTuple(input, length)
        ? collectItems(length, (index) => members[index]!.step(input[index], run), run)
        : notTuple(input, length),
    { kind: 'tuple', members },
  ) as never;
}
