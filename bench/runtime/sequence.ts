import assert from 'node:assert/strict';
import { sequenceT } from 'fp-ts/lib/Apply.js';
import * as Either from 'fp-ts/lib/Either.js';
import { getSemigroup } from 'fp-ts/lib/NonEmptyArray.js';
import { invalid, sequence, valid, type Validated } from 'motley-ts/validated';
import { err, ok, Result } from 'neverthrow';
import { type Contender, contender, floor, ours, type RuntimeWorkload } from '../harness/workload.js';

interface Problem {
  readonly message: string;
}

type Cell = { readonly value: unknown } | { readonly problem: Problem };

function rows(size: number, faulty: boolean): Cell[][] {
  return Array.from({ length: 120 }, (_, row) =>
    Array.from({ length: size }, (_, index) =>
      faulty && (row + index) % 4 === 0
        ? { problem: { message: `field ${index} is wrong` } }
        : { value: [row + index, `text ${row}`, row % 3 === 0, row + 0.5][index % 4] },
    ),
  );
}

function readMessages(problems: readonly Problem[]): number {
  let length = 0;
  for (const problem of problems) length += problem.message.length;
  return length;
}

/** Trusts its input, and reads the messages where they lie. */
function direct(items: readonly Validated<unknown, Problem>[]): unknown[] | number {
  let length = 0;
  for (const item of items) if (!item.ok) length += readMessages(item.errors);
  if (length > 0) return length;
  const values: unknown[] = Array(items.length);
  for (let index = 0; index < items.length; index++) values[index] = (items[index] as { value: unknown }).value;
  return values;
}

const sequenceEithers = sequenceT(Either.getApplicativeValidation(getSemigroup<Problem>())) as (
  ...items: Either.Either<Problem[], unknown>[]
) => Either.Either<Problem[], unknown[]>;

/** Each contender gives the values, or the total length of the messages. */
function contenders(size: number, faulty: boolean): Record<string, Contender> {
  const cells = rows(size, faulty);
  const entrant = <Item>(
    success: (value: unknown) => Item,
    failure: (problem: Problem) => Item,
    run: (items: Item[]) => unknown[] | number,
  ): Contender =>
    contender({
      inputs: cells.map((row) => row.map((cell) => ('value' in cell ? success(cell.value) : failure(cell.problem)))),
      run,
      check(result, _, index) {
        const row = cells[index]!;
        const problems = row.flatMap((cell) => ('problem' in cell ? [cell.problem] : []));
        assert.deepEqual(result, faulty ? readMessages(problems) : row.map((cell) => 'value' in cell && cell.value));
      },
    });
  return {
    [ours]: entrant<Validated<unknown, Problem>>(valid, invalid, (items) => {
      const result = sequence(items);
      return result.ok ? result.value : readMessages(result.errors);
    }),
    neverthrow: entrant<Result<unknown, Problem>>(ok, err, (items) => {
      const result = Result.combineWithAllErrors(items);
      return result.isOk() ? result.value : readMessages(result.error);
    }),
    'fp-ts': entrant<Either.Either<Problem[], unknown>>(
      Either.right,
      (problem) => Either.left([problem]),
      (items) => {
        const result = sequenceEithers(...items);
        return Either.isRight(result) ? result.right : readMessages(result.left);
      },
    ),
    [floor]: entrant<Validated<unknown, Problem>>(valid, invalid, direct),
  };
}

export default [false, true].map((faulty) => ({
  name: `sequence, ${faulty ? 'invalid' : 'valid'}`,
  sizes: [4, 16, 64],
  target: 1,
  contenders: (size) => contenders(size, faulty),
})) satisfies RuntimeWorkload[];
