// An arrow's type is part of the type of cases, and of a result that generic code leaves unresolved.
import { HList, HRecord, Is, Poly, Validated } from 'motley-ts';

declare const isHolder: (x: unknown) => x is { value: unknown; next(): object };

export const open = Poly.on(isHolder, (x) => [x.value, x.next()] as const)
  .on(Is.array, (xs) => xs.at(0))
  .on(Is.bigint, (n) => -n);
export const same = Poly.on([Is.number, Is.number], (a, b) => (a === b ? a : [b]));
export const composed = Poly.andThen(open, (x) => ({ x }));
export const values = HList.map([{ value: 1 }, { value: 'a' }], (x) => ({ got: x.value, all: x }));

export const seq = <T extends unknown[]>(ps: { [K in keyof T]: (text: string) => T[K] }) => HList.map(ps, (p) => p(''));
export const ranked = <T extends readonly unknown[]>(t: T) => HList.mapWithIndex(t, (x, at) => ({ x, at }));
export const named = <R extends Record<string, unknown>>(r: R) => HRecord.mapWithKey(r, (x, key) => ({ x, key }));
export const checked = <T extends readonly string[]>(t: T) => Validated.traverse(t, (x) => Validated.valid([x]));
export const awaited = <T extends readonly string[]>(t: T) =>
  Validated.traverseAsync(t, async (x) => Validated.valid([x]));
export const blamed = <R extends Record<string, string>>(r: R) =>
  Validated.traverseWithKey(r, (x, key) => (x ? Validated.valid(x) : Validated.invalid(key)));
export const joined = <T extends readonly number[]>(t: T) => HList.reduceLeft(t, (a, b) => (a < b ? a : b));
export const listed = <T extends readonly unknown[]>(t: T) => HList.foldLeft(t, [], (acc, x) => [...acc, x] as const);
