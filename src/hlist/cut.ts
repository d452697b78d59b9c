// Cutting a variant in two, which every positional operator builds on. Both forms clamp, as `Array.prototype.slice` does.
import type { Copies, IsHuge, IsWide, UpTo } from '../internal/count.js';
import type { List, Parts } from '../internal/shape.js';

/** `[the first N elements, the others]`. */
export type CutAfter<V extends List, N extends number> = V extends unknown
  ? IsWide<N> extends true
    ? [V[number][], V[number][]]
    : number extends V['length']
      ? Parts<V> extends [infer Prefix extends List, infer Rest extends List, infer Suffix extends List]
        ? `${N}` extends UpTo<Prefix>
          ? [CutFixed<Prefix, N>[0], [...CutFixed<Prefix, N>[1], ...Rest, ...Suffix]]
          : [[...Prefix, ...(Rest | Suffix)[number][]], (Rest | Suffix)[number][]]
        : never
      : CutFixed<V, N>
  : never;

// Inference does the cutting, which is far cheaper than a step for each element.
type CutFixed<V extends List, N extends number> = `${N}` extends keyof V
  ? V extends readonly [...Copies<N>, ...infer Back]
    ? V extends readonly [...infer Front, ...Back]
      ? [Front, Back]
      : never
    : never
  : [V, []];

/** `[the elements before the index, the others]`, where a negative index counts from the end. */
export type CutAt<V extends List, Index extends number> = V extends unknown
  ? `${Index}` extends `-${infer N extends number}`
    ? number extends V['length']
      ? Parts<V> extends [infer Prefix extends List, infer Rest extends List, infer Suffix extends List]
        ? `${N}` extends UpTo<Suffix>
          ? [[...Prefix, ...Rest, ...CutFixedBack<Suffix, N>[0]], CutFixedBack<Suffix, N>[1]]
          : [(Prefix | Rest)[number][], [...(Prefix | Rest)[number][], ...Suffix]]
        : never
      : CutFixedBack<V, N>
    : CutAfter<V, Index>
  : never;

type CutFixedBack<V extends List, N extends number> = `${N}` extends keyof V
  ? V extends readonly [...infer Front, ...Copies<N>]
    ? V extends readonly [...Front, ...infer Back]
      ? [Front, Back]
      : never
    : never
  : [[], V];

/**
 * The elements from an index on. Where the index lies past the prefix, this keeps the suffix that `CutAt` blurs:
 * `[...A[], B]` from 2 is `[...A[], B] | []`.
 */
export type From<V extends List, Index extends number> = V extends unknown
  ? Beyond<V, Index, 0> extends [infer Steps]
    ? [...Parts<V>[1], ...Parts<V>[2]] | Tails<Parts<V>[2], Steps>
    : CutAt<V, Index>[1]
  : never;

/** The elements before an index, as its mirror: `[A, ...B[]]` until -2 is `[A, ...B[]] | []`. */
export type Until<V extends List, Index extends number> = V extends unknown
  ? `${Index}` extends `-${infer N extends number}`
    ? Beyond<V, N, 2> extends [infer Steps]
      ? [...Parts<V>[0], ...Parts<V>[1]] | Inits<Parts<V>[0], Steps>
      : CutAt<V, Index>[0]
    : CutAfter<V, Index>[0]
  : never;

// How far a count reaches past the prefix (0) or the suffix (2) of an open variant, as a tuple in a box. The other end
// adds a member to the union for each of its elements, so it must be short.
type Beyond<V extends List, N extends number, End extends 0 | 2> = number extends V['length']
  ? true extends IsWide<N> | IsHuge<N>
    ? false
    : '16' extends keyof Parts<V>[End extends 0 ? 2 : 0]
      ? false
      : Copies<N> extends [...Copies<Parts<V>[End]['length']>, unknown, ...infer More]
        ? [[unknown, ...More]]
        : false
  : false;

// What is left after each step, where a step removes one element.
type Tails<T, Steps> = [T, Steps] extends [[unknown, ...infer Rest], [unknown, ...infer Fewer]]
  ? Rest | Tails<Rest, Fewer>
  : never;

type Inits<T, Steps> = [T, Steps] extends [[...infer Rest, unknown], [unknown, ...infer Fewer]]
  ? Rest | Inits<Rest, Fewer>
  : never;
