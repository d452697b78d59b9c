import type { UnionToIntersection } from 'type-fest';
import { expectArray } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { ownKeys, setOwn } from '../internal/own.js';
import type { OptionalOutline, Outline, Within } from './fields.js';
import type { MergeInGeneric } from './in-generic.js';
import { type AnyRecord, expectRecord, type RecordProblem } from './input.js';
import type { Merge } from './merge.js';

type Layers = readonly (object | undefined)[];

/**
 * The result of {@link mergeAll}.
 *
 * @example
 * ```ts
 * import type { HRecord } from 'motley-ts';
 *
 * type Merged = HRecord.MergeAll<[{ a: 1; b: 1 }, { b: 2 }, ...{ c: 3 }[]]>; // type: { a: 1; b: 2; c?: 3 }
 * ```
 */
// See in-generic.ts for this opening.
export type MergeAll<Records extends Layers> = [Records[number]] extends [infer Known]
  ? [Known] extends [object | undefined]
    ? 0 extends 1 & Known
      ? any
      : Stacked<{}, Records>
    : Chained<Records>
  : never;

/** Lays each record over `Below` in turn. What is left in the middle is optional elements and a rest element. */
type Stacked<Below, Records> = Records extends readonly []
  ? Below
  : Records extends readonly [
        infer A extends object,
        infer B extends object,
        infer C extends object,
        infer D extends object,
        ...infer Rest,
      ]
    ? // The compiler follows about 30 merges that are nested in each other, so four records go in as one.
      Stacked<Over<Below, Over<Over<A, B>, Over<C, D>>>, Rest>
    : Records extends readonly [infer First, ...infer Rest]
      ? Stacked<Over<Below, First>, Rest>
      : Records extends readonly [...infer Rest, infer Last]
        ? Over<Stacked<Below, Rest>, Last>
        : PerhapsOver<Below, Extract<Records[number & keyof Records], object>>;

type Over<Below, Layer> = undefined extends Layer
  ? PerhapsOver<Below, Extract<Layer, object>>
  : Merge<Extract<Below, object>, Extract<Layer, object>>;

/** Any number of members of the union `Layer` over `Below`: `{ a: 1 }` under `{ a: 2 } | { b: 3 }` is `{ a: 1 | 2; b?: 3 }`. */
type PerhapsOver<Below, Layer> = [Layer] extends [never]
  ? Below
  : Below extends unknown
    ? FilledFromAll<Below | Layer, Outline<Below> & UnionToIntersection<OptionalOutline<Layer>>>
    : never;

type FilledFromAll<Sources, Shape> = Shape extends unknown ? { [K in keyof Shape]: InAny<Sources, K> } : never;

type InAny<Sources, Key> = Sources extends unknown ? Within<Sources, Key> : never;

/** Inside a generic function, a list is nested merges, and so has what those have there. */
type Chained<Records> = Records extends readonly [infer Only]
  ? Only
  : Records extends readonly [...infer Rest, infer Last]
    ? MergeInGeneric<Chained<Rest>, Last>
    : Records extends readonly [infer First, ...infer Rest]
      ? MergeInGeneric<First, Chained<Rest>>
      : Records extends readonly (infer Layer)[]
        ? Partial<Layer & {}>
        : never;

type LayerProblem<Layer, Place extends string> = Layer extends object
  ? `${RecordProblem<'HRecord.mergeAll', Layer>} (${Place})`
  : never;

// For an argument that is no array of records, the compiler has the constraint for `Records`.
type MergeAllProblem<Records extends readonly unknown[]> = 0 extends 1 & Records[number]
  ? never
  : Layers extends Records
    ? 'HRecord.mergeAll: expected an array of records, as in [a, b]'
    : {
        [I in keyof Records]-?: LayerProblem<Records[I], I extends `${number}` ? `position ${I}` : 'an element'>;
      }[number];

/**
 * The fields of all the records. Where several have a key, the last value wins. An element that is `undefined` adds
 * nothing, as in a spread.
 *
 * @example
 * ```ts
 * import { HRecord } from 'motley-ts';
 *
 * const merged = HRecord.mergeAll([{ a: 1, b: 1 }, { b: 2 }, { c: 3 }]);
 * merged; // type: { a: 1; b: 2; c: 3 } => { a: 1, b: 2, c: 3 }
 * ```
 */
export function mergeAll<Records extends readonly [] | readonly (AnyRecord | undefined)[]>(
  records: Refuse<MergeAllProblem<Records>> & Records,
): MergeAll<Records> {
  const fn = 'HRecord.mergeAll';
  expectArray(fn, 'the records', records);
  const result = {};
  for (const [position, layer] of records.entries()) {
    if (layer === undefined) continue;
    const record = expectRecord(fn, layer, `position ${position}`);
    for (const key of ownKeys(record)) setOwn(result, key, record[key]);
  }
  return result as MergeAll<Records>;
}
