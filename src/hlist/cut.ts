// Cutting a variant in two, which every positional operator builds on. Both forms clamp, as `Array.prototype.slice` does.
import type { Copies, IsWide, UpTo } from '../internal/count.js';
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
