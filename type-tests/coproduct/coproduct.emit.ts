// Results and generic wrappers with inferred types, for a consumer that emits declarations.
import { Coproduct } from 'motley-ts';
import { assertType } from 'motley-ts/assert';

type Shape = { kind: 'square'; side: number } | { kind: 'dot' };
type Maybe<T> = { kind: 'some'; value: T } | { kind: 'none' };

export const shape = Coproduct.inject<Shape>({ kind: 'dot' });
export const groups = Coproduct.partition([shape], 'kind');
export const boxed = Coproduct.map(shape, 'kind', { square: (s) => ({ kind: 'box', width: s.side }) });

export const select = <U extends Shape>(value: U) => Coproduct.select(value, 'kind', 'dot');
export const selectOf = <T extends Shape['kind']>(tag: T) => Coproduct.select(shape, 'kind', tag);
export const remove = <U extends Shape>(value: U) => Coproduct.remove(value, 'kind', 'dot');
export const partition = <U extends Shape>(values: U[]) => Coproduct.partition(values, 'kind');
export const match = <U extends Shape>(value: U) => Coproduct.match(value, 'kind', { square: () => 1, dot: () => 0 });
export const map = <U extends Shape>(value: U) => Coproduct.map(value, 'kind', { dot: () => shape });
export const fold = <U>(value: U) => Coproduct.fold(value, (x) => [x]);

export const orNull = <T>(maybe: Maybe<T>) =>
  Coproduct.match(maybe, 'kind', { some: (m) => m.value, none: () => null });
export const orElse = <T>(maybe: Maybe<T>, other: T): T =>
  Coproduct.match(maybe, 'kind', { some: (m) => m.value, none: () => other });
export const some = <T>(maybe: Maybe<T>): T | undefined => Coproduct.select(maybe, 'kind', 'some')?.value;
export const somes = <T>(maybes: Maybe<T>[]) => Coproduct.partition(maybes, 'kind');
export const side = <U extends Shape>(value: U) =>
  Coproduct.match(value, 'kind', { square: (s: { side: number }) => [s.side], dot: () => 0 });
assertType(side(shape)).is<[number] | 0>();
