import type { Element, Inferring, IsFixed, List, Parts, Variants } from '../internal/shape.js';

/**
 * The chunks of a variant, joined end to end. A chunk of several possible forms multiplies the result, so after six
 * of those the remainder becomes a rest element.
 */
export type Chained<Chunks extends readonly List[]> = Chunks extends unknown
  ? ChainFrom<Chunks, [], [0, 0, 0, 0, 0, 0]>
  : never;

type ChainFrom<Chunks extends readonly List[], Done extends List, Budget> = '7' extends keyof Chunks
  ? Chunks extends Inferring<
      [
        infer A extends List,
        infer B extends List,
        infer C extends List,
        infer D extends List,
        infer E extends List,
        infer F extends List,
        infer G extends List,
        infer H extends List,
        ...infer Rest extends readonly List[],
      ]
    >
    ? true extends Varies<A> | Varies<B> | Varies<C> | Varies<D> | Varies<E> | Varies<F> | Varies<G> | Varies<H>
      ? ChainNext<Chunks, Done, Budget>
      : ChainFrom<Rest, [...Done, ...A, ...B, ...C, ...D, ...E, ...F, ...G, ...H], Budget>
    : never
  : ChainNext<Chunks, Done, Budget>;

type ChainNext<Chunks extends readonly List[], Done extends List, Budget> = Chunks extends readonly [
  infer Next extends List,
  ...infer Rest extends readonly List[],
]
  ? true extends Varies<Next>
    ? Budget extends [0, ...infer Less]
      ? ChainFrom<Rest, [...Done, ...Variants<Next>], Less>
      : [...Done, ...Element<Chunks[number]>[]]
    : ChainFrom<Rest, [...Done, ...Next], Budget>
  : Chunks extends readonly []
    ? Done
    : Parts<Chunks> extends [unknown, infer Rest extends readonly List[], infer Suffix extends readonly List[]]
      ? ChainFrom<
          Suffix,
          [Element<Rest[number]>] extends [never] ? Done : [...Done, ...Element<Rest[number]>[]],
          Budget
        >
      : never;

type Varies<Chunk extends List, Whole = Chunk> = Chunk extends unknown
  ? [Whole] extends [Chunk]
    ? Chunk extends Short
      ? false
      : number extends Chunk['length']
        ? '0' extends keyof Chunk
          ? true
          : false
        : IsFixed<Chunk> extends true
          ? false
          : true
    : true
  : never;

// The usual chunks, which are cheaper to recognise than to measure.
type Short = [unknown] | [unknown, unknown] | [];

export function appendAll(target: unknown[], items: readonly unknown[]): void {
  for (const item of items) target.push(item);
}
