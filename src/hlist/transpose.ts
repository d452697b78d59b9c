import type { ListOf, UndefinedProblem } from './elements.js';
import type { IsUnion } from 'type-fest';
import type { Copies, IsWide } from '../internal/count.js';
import { expectArray, unexpected } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import type { Element, List, Plain, Shaped, Variants } from '../internal/shape.js';

/**
 * The type of `transpose`.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Columns = HList.Transpose<[[1, 'a'], [2, 'b']]>; // type: [[1, 2], ['a', 'b']]
 * ```
 */
export type Transpose<Rows extends ListOf<List>> = Plain<Rows> extends unknown ? TransposeEach<Plain<Rows>> : never;

type TransposeEach<Rows extends List> = Rows extends unknown
  ? Shaped<Rows, Columns<Variants<Rows>>, TransposeProblem<Rows>>
  : never;

// No rows make no columns, whatever the rows would have held.
type Columns<V extends List> = V extends readonly []
  ? []
  : ([] extends V ? [] : never) | ColumnsOf<V, Extract<V[number], List>['length']>;

type ColumnsOf<V extends List, Width extends number> = true extends IsWide<Width> | IsUnion<Width>
  ? { -readonly [Row in keyof V]: Element<Extract<V[Row], List>> }[]
  : Cells<V, Copies<Width>>;

type Cells<V extends List, Across extends List> = {
  [Column in keyof Across]: Cell<V, Column>;
};
type Cell<V extends List, Column> = { -readonly [Row in keyof V]: V[Row][Column & keyof V[Row]] };

type TransposeProblem<Rows extends List> = UndefinedProblem<'HList.transpose', Rows> | RaggedProblem<Rows>;

type RaggedProblem<Rows extends List> = Rows extends readonly [infer First extends List, ...unknown[]]
  ? {
      [K in keyof Rows]-?: K extends `${number}`
        ? Differs<First['length'], Extract<Rows[K], List>['length'], K>
        : never;
    }[number]
  : never;

type Differs<First extends number, Other extends number, Row extends string> = [First & Other] extends [never]
  ? `HList.transpose: lengths differ (${First} and ${Other}) at position ${Row}`
  : never;

/**
 * Turns rows into columns. Throws a `RangeError` if the rows turn out to differ in length.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * HList.transpose([[1, 'a'], [2, 'b']]); // type: [[1, 2], ['a', 'b']] => [[1, 2], ['a', 'b']]
 * ```
 */
export function transpose<const Rows extends ListOf<List>>(
  rows: Refuse<TransposeProblem<Plain<Rows>>> & Rows,
): Transpose<[...Rows]> {
  expectArray('HList.transpose', 'rows', rows);
  let columns: unknown[][] = [];
  for (const [position, row] of rows.entries()) {
    if (!Array.isArray(row)) throw unexpected('HList.transpose', `position ${position}`, 'an array', row);
    if (position === 0) columns = Array.from(row, () => []);
    if (row.length !== columns.length) {
      throw new RangeError(
        `HList.transpose: lengths differ (${columns.length} and ${row.length}) at position ${position}`,
      );
    }
    columns.forEach((column, index) => column.push(row[index]));
  }
  return columns as never;
}
