import { Validated } from 'motley-ts';

type Any = Validated<unknown, unknown>;
declare const count: Validated<number, 'count'>;

export const one = Validated.valid(1);
export const record = Validated.sequence({ count, pair: Validated.sequence([count, one]) });
export const byKey = Validated.sequenceByKey({ count });
export const boxed = Validated.traverse([1, 'a'], (x) => Validated.valid({ x }));
export const nested = Validated.traverse([1, 'a'], (x) => Validated.valid(Validated.valid(x)));
export const generated = Validated.gen(function* (step) {
  return yield* step(count);
});

export const text = <V extends Any>(v: V) => Validated.map(v, String);
export const tuple = <Items extends readonly Any[]>(...items: Items) => Validated.sequence(items);
export const fields = <Items extends Record<string, Any>>(items: Items) => Validated.sequence(items);
export const keyed = <Items extends Record<string, Any>>(items: Items) => Validated.sequenceByKey(items);
export const awaited = <Items extends Promise<Any>[]>(...items: Items) => Validated.sequenceAsync(items);
export const wrapped = <Items extends readonly unknown[]>(items: Items) => Validated.traverse(items, Validated.valid);
export const lazily = <Items extends readonly unknown[]>(items: Items) =>
  Validated.traverseUntilInvalid(items, Validated.valid);
export const slowly = <Items extends readonly unknown[]>(items: Items) =>
  Validated.traverseAsync(items, Validated.valid);
export const present = <Items extends readonly unknown[]>(items: Items) =>
  Validated.traverseFilter(items, Validated.valid);
export const firsts = <Left extends Any[], Right extends Any[]>(left: Left, right: Right) =>
  Validated.zipWith(left, right, (a) => a);
export const safely = <A>(run: () => A) => Validated.attempt(run, String);
