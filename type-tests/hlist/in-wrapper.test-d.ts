import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';

// An unresolved result must not pass for `any`, as it does when a type tests for `any` with `unknown extends T`.
export function results<T extends readonly unknown[]>(tuple: T): symbol[] {
  return [
    // @ts-expect-error
    HList.head(tuple),
    // @ts-expect-error
    HList.at(tuple, 0),
    // @ts-expect-error
    HList.prepend(tuple, 1),
    // @ts-expect-error
    HList.append(tuple, 1),
    // @ts-expect-error
    HList.concat([1], tuple),
    // @ts-expect-error
    HList.take(tuple, 1),
    // @ts-expect-error
    HList.removeAt(tuple, 0),
    // @ts-expect-error
    HList.patch([1], 0, tuple, 1),
    // @ts-expect-error
    HList.reverse(tuple),
    // @ts-expect-error
    HList.flatten(tuple),
    // @ts-expect-error
    HList.select(tuple, Is.string),
    // @ts-expect-error
    HList.filter(tuple, Is.string),
    // @ts-expect-error
    HList.map(tuple, (x) => [x]),
  ];
}
