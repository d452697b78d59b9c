import { type Accepts, assertType, type Equal, type Equivalent, type HasAny, type Same } from 'motley-ts/assert';

declare function the<T>(): T;

export const assertion = assertType([1]);
export const check = <T>(value: T) => assertType(value);
export const difference = the<Same<{ a: 1 }, { a: 2 }>>();
export const same = <A, B>() => the<Same<A, B>>();
export const equal = <A, B>() => the<Equal<A, B>>();
export const equivalent = <A, B>() => the<Equivalent<A, B>>();
export const hasAny = <T>() => the<HasAny<T>>();
export const accepts = <F, Args extends unknown[]>() => the<Accepts<F, Args>>();
