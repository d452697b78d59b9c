// A second opinion from ts-toolbelt and type-fest. docs/record.md explains the differences.
import type { Equal, Equivalent, Expect, Misuse } from 'motley-ts/assert';
import type * as HRecord from 'motley-ts/record';
import type { Any, O } from 'ts-toolbelt';
import type * as F from 'type-fest';
import type { Loose } from '../flags.js';

type A = { readonly a: 1; b?: 'two'; c: Date; d: string };
type B = { c: null; e: () => void };
type Plain = { a: 1; b: 'two'; c: 3 };
type Nested = { o: { a: 1; p: { x: 1 } }; l: 1 };
type Patch = { o: { b: 2; p: { x: 2 } }; r: 2 };

export type Agreements = [
  Expect<Equal<HRecord.Get<A, 'b'>, Any.At<A, 'b'>>>,
  Expect<Equal<HRecord.Get<A, 'b'>, F.Get<A, 'b'>>>,
  Expect<Equal<HRecord.Get<Record<string, 1>, 'a'>, F.Get<Record<string, 1>, 'a'>>>,
  Expect<Equal<HRecord.Set<A, 'a', 0>, O.Update<A, 'a', 0>>>,
  Expect<Equal<HRecord.Set<A, 'a', 0>, F.SetFieldType<A, 'a', 0>>>,
  Expect<Equal<HRecord.Pick<A, 'a' | 'b'>, O.Pick<A, 'a' | 'b'>>>,
  Expect<Equal<HRecord.Pick<A | B, 'a' | 'c'>, F.DistributedPick<A | B, 'a' | 'c'>>>,
  Expect<Equal<HRecord.Omit<A, 'c'>, O.Omit<A, 'c'>>>,
  Expect<Equal<HRecord.Omit<A | B, 'a' | 'c'>, F.DistributedOmit<A | B, 'a' | 'c'>>>,
  Expect<Equivalent<HRecord.Omit<A, 'c'>, F.Except<A, 'c'>>>,
  Expect<Equivalent<HRecord.Rename<A, { a: 'x'; b: 'y' }>, F.RenameKeys<A, { a: 'x'; b: 'y' }>>>,
  Expect<Equal<HRecord.Merge<A, B>, F.Merge<A, B>>>,
  Expect<Equal<HRecord.Merge<Plain, B>, O.Patch<B, Plain>>>,
  Expect<Equal<HRecord.Merge<Plain, { a?: 0 }>, F.ObjectMerge<Plain, { a?: 0 }>>>,
  Expect<Equivalent<HRecord.DeepMerge<Nested, Patch>, F.MergeDeep<Nested, Patch>>>,
  Expect<Equivalent<HRecord.DeepMerge<Nested, Patch>, O.Patch<Patch, Nested, 'deep'>>>,
  Expect<Equal<HRecord.Keys<A>[number], Any.Keys<A>>>,
  Expect<Equal<HRecord.Keys<{ 1: 0; a: 0 }>[number], F.KeyAsString<{ 1: 0; a: 0 }>>>,
  Expect<Equal<HRecord.Values<Plain>[number], O.UnionOf<Plain>>>,
  Expect<Equal<HRecord.Values<Plain>[number], F.ValueOf<Plain>>>,
  Expect<Equal<HRecord.Filter<Plain, number>, O.Select<Plain, number>>>,
  Expect<Equal<HRecord.Filter<Plain, number>, F.ConditionalPick<Plain, number>>>,
];

/** Both sides of a difference are pinned, so the test fails if either changes. */
type Differ<Ours, Theirs, Expected extends [unknown, unknown]> = Equivalent<[Ours, Theirs], Expected>;

export type Differences = [
  Expect<Differ<HRecord.Get<Record<string, 1>, 'a'>, Any.At<Record<string, 1>, 'a'>, [1 | undefined, 1]>>,
  Expect<Differ<HRecord.Set<{ a?: 1 }, 'a', 0>, O.Update<{ a?: 1 }, 'a', 0>, [{ a: 0 }, { a?: 0 }]>>,
  Expect<Differ<HRecord.Set<{}, 'a', 0>, O.Update<{}, 'a', 0>, [{ a: 0 }, {}]>>,
  Expect<Differ<HRecord.Pick<Record<string, 1>, 'a'>, O.Pick<Record<string, 1>, 'a'>, [{ a?: 1 }, { a: 1 }]>>,
  Expect<Differ<HRecord.Merge<{ a: 1 }, { a?: 2 }>, F.Merge<{ a: 1 }, { a?: 2 }>, [{ a: Loose<1 | 2> }, { a?: 2 }]>>,
  Expect<
    Differ<
      HRecord.DeepMerge<{ a: [1, 2] }, { a: [3] }>,
      O.Patch<{ a: [3] }, { a: [1, 2] }, 'deep'>,
      [{ a: [3] }, { a: [3, 2] }]
    >
  >,
  Expect<Differ<HRecord.Keys<{ 1: 0 }>[number], Any.Keys<{ 1: 0 }>, ['1', 1]>>,
  Expect<Differ<HRecord.Values<{ a?: 1 }>[number], F.ValueOf<{ a?: 1 }>, [Loose<1>, 1 | undefined]>>,
  Expect<
    Differ<HRecord.Entries<{ a: 1; b: 2 }>, F.Entries<{ a: 1; b: 2 }>, [(['a', 1] | ['b', 2])[], ['a' | 'b', 1 | 2][]]>
  >,
  Expect<
    Differ<
      HRecord.Filter<{ a: 1; b: 2 | null }, number>,
      F.ConditionalPick<{ a: 1; b: 2 | null }, number>,
      [{ a: 1; b?: 2 }, { a: 1 }]
    >
  >,
  Expect<
    Differ<
      HRecord.Rename<{ a: 1; b: 2 }, { a: 'b' }>,
      F.RenameKeys<{ a: 1; b: 2 }, { a: 'b' }>,
      [Misuse<"HRecord.rename: two values for key 'b', and no resolver">, { b: 1 | 2 }]
    >
  >,
];
