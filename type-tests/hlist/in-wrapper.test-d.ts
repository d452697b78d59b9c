import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';

// An unresolved result must not pass for `any`, as it does when a type tests for `any` with `unknown extends T`.
export function results<T extends readonly unknown[]>(tuple: T): symbol[] {
  return [
    // @ts-expect-error not a symbol
    HList.head(tuple),
    // @ts-expect-error not a symbol
    HList.at(tuple, 0),
    // @ts-expect-error not a symbol
    HList.prepend(tuple, 1),
    // @ts-expect-error not a symbol
    HList.append(tuple, 1),
    // @ts-expect-error not a symbol
    HList.concat([1], tuple),
    // @ts-expect-error not a symbol
    HList.take(tuple, 1),
    // @ts-expect-error not a symbol
    HList.removeAt(tuple, 0),
    // @ts-expect-error not a symbol
    HList.patch([1], 0, tuple, 1),
    // @ts-expect-error not a symbol
    HList.reverse(tuple),
    // @ts-expect-error not a symbol
    HList.flatten(tuple),
    // @ts-expect-error not a symbol
    HList.select(tuple, Is.string),
    // @ts-expect-error not a symbol
    HList.filter(tuple, Is.string),
    // @ts-expect-error not a symbol
    HList.map(tuple, (x) => [x]),
  ];
}
