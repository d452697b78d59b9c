// As in assert.test-d.ts, the assertions are checked by tsd and by assignability, and not by themselves.
import { type Accepts, assertType, type Equal, type Equivalent, type HasAny, type Same } from 'motley-ts/assert';
import { expectType } from 'tsd';

declare function the<T>(): T;

// Equal sees the `this` of a function.
type Free = (n: number) => void;
type Bound = (this: Date, n: number) => void;
interface Holder<T> {
  held: T;
  map<U>(f: (held: T) => U): Holder<U>;
}
expectType<true>(the<Equal<Bound, (this: Date, n: number) => void>>());
expectType<true>(the<Equal<Holder<{ f: Bound }>, Holder<{ f: Bound }>>>());
expectType<false>(the<Equal<Free, Bound>>());
expectType<false>(the<Equal<Bound, Free>>());
expectType<false>(the<Equal<Free, (this: void, n: number) => void>>());
expectType<false>(the<Equal<Free, (this: any, n: number) => void>>());
expectType<false>(the<Equal<Free | null, Bound | null>>());
expectType<false>(the<Equal<[Free, Bound], [Bound, Free]>>());
expectType<false>(the<Equal<{ a: { b: { c: { d?: Free[] } } } }, { a: { b: { c: { d?: Bound[] } } } }>>());
expectType<false>(the<Equal<{ on(f: Free): void }, { on(f: Bound): void }>>());
expectType<false>(the<Equal<() => Promise<Free>, () => Promise<Bound>>>());
expectType<false>(the<Equal<Map<string, Free>, Map<string, Bound>>>());
expectType<false>(the<Equal<Holder<Free>, Holder<Bound>>>());
expectType<false>(the<Equal<{ (n: 1): 1; (n: 2): 2 }, { (this: Date, n: 1): 1; (n: 2): 2 }>>());
interface Unbound {
  run(n: number): void;
}
interface Dated {
  run(this: Date, n: number): void;
}
expectType<false>(the<Equal<Unbound, Dated>>());
expectType<false>(the<Equal<Dated, Unbound>>());
expectType<false>(the<Equivalent<Free, Bound>>());
export function generic<T, List extends unknown[]>(f: (item: T, ...rest: List) => Promise<{ item: T }>, item: T): void {
  assertType(f).is<(item: T, ...rest: List) => Promise<{ item: T }>>();
  assertType({ item }).is<{ item: T }>();
  assertType([item]).extends<readonly T[]>();
}

// Equivalent flattens an intersection wherever it stands.
type Joined = { a: 1 } & { b: 2 };
type Flat = { a: 1; b: 2 };
expectType<true>(the<Equivalent<Promise<Joined>, Promise<Flat>>>());
expectType<true>(the<Equivalent<PromiseLike<Joined>, PromiseLike<Flat>>>());
expectType<true>(the<Equivalent<(x: Joined) => void, (x: Flat) => void>>());
expectType<true>(the<Equivalent<() => Promise<Joined[]>, () => Promise<Flat[]>>>());
expectType<true>(the<Equivalent<(this: Joined) => void, (this: Flat) => void>>());
expectType<true>(the<Equivalent<new () => Joined, new () => Flat>>());
expectType<true>(the<Equivalent<(x: unknown) => x is Joined, (x: unknown) => x is Flat>>());
expectType<true>(the<Equivalent<<T>(x: T) => [T, Joined], <T>(x: T) => [T, Flat]>>());
expectType<true>(the<Equivalent<{ (x: Joined): 1; (): 2 }, { (x: Flat): 1; (): 2 }>>());
expectType<true>(the<Equivalent<Map<Joined, Set<Joined>>, Map<Flat, Set<Flat>>>>());
expectType<true>(the<Equivalent<Holder<Joined>, Holder<Flat>>>());
expectType<true>(the<Equivalent<AsyncIterable<Joined>, AsyncIterable<Flat>>>());
expectType<false>(the<Equivalent<Promise<Joined>, Promise<{ a: 1; b: any }>>>());
expectType<false>(the<Equivalent<Promise<Joined>, Promise<any>>>());
expectType<false>(the<Equivalent<(x: Joined) => void, (x: Readonly<Flat>) => void>>());
expectType<false>(the<Equivalent<(x: Joined) => any, (x: Flat) => unknown>>());
expectType<false>(the<Equivalent<(x: unknown) => x is any[], (x: unknown) => x is 1[]>>());
expectType<false>(the<Equivalent<{ (x: any): 1; (): 2 }, { (x: Flat): 1; (): 2 }>>());
expectType<false>(the<Equivalent<Free & { id: any }, Free & { id: 1 }>>());
expectType<false>(the<Equivalent<Set<Joined>, ReadonlySet<Flat>>>());
expectType<false>(the<Equivalent<Holder<Joined>, Holder<any>>>());
expectType<false>(the<Equivalent<() => () => () => () => any, () => () => () => () => 1>>());
expectType<false>(the<Equivalent<{ a: { b: { c: { d: any }[] }[] }[] }, { a: { b: { c: { d: 1 }[] }[] }[] }>>());
expectType<false>(the<Equal<{ a: { b: { c: { d: any }[] }[] }[] }, { a: { b: { c: { d: 1 }[] }[] }[] }>>());

// Accepts agrees with a call.
type Overloaded = { (x: string): 1; (x: number, y: number): 2 };
expectType<false>(the<Accepts<Overloaded, [string, number]>>());
expectType<false>(the<Accepts<{ (x: Date): 1; (x: RegExp, y: number): 2 }, [Date, number]>>());
expectType<false>(the<Accepts<{ <T extends string>(x: T): 1; (x: 1, y: 1): 2 }, [number]>>());
expectType<true>(the<Accepts<number[]['reduce'], [(text: string, n: number) => string, string]>>());
expectType<true>(the<Accepts<<T>(x: T, f: (x: T) => void) => void, [number, Free]>>());
expectType<false>(the<Accepts<<T>(x: T, f: (x: T) => void) => void, [string, Free]>>());
expectType<true>(the<Accepts<Free | ((n: 1, m: 2) => void), [1, 2]>>());
expectType<false>(the<Accepts<Free | ((n: 1, m: 2) => void), [1]>>());
expectType<false>(the<Accepts<Free | ((s: string) => void), [1]>>());
expectType<false>(the<Accepts<Free | undefined, [1]>>());
expectType<false>(the<Accepts<never, []>>());
expectType<true>(the<Accepts<any, [1, 2]>>());
expectType<true>(the<Accepts<Function, [1, 2]>>());
expectType<false>(the<Accepts<unknown, []>>());
expectType<false>(the<Accepts<new () => Date, []>>());
expectType<false>(the<Accepts<Bound, [1]>>());
expectType<true>(the<Accepts<(x: void) => void, []>>());
expectType<true>(the<Accepts<(a: 1, b?: 2) => void, readonly [1, undefined]>>());
expectType<true>(the<Accepts<(a: 1, b?: 2) => void, [1] | [1, 2]>>());
expectType<true>(the<Accepts<(a: 1, b?: 2) => void, [1, 2?]>>());
expectType<false>(the<Accepts<Free, [1] | [1, 2]>>());
expectType<true>(the<Accepts<Free, [any]>>());
expectType<true>(the<Accepts<Free, [never]>>());
expectType<true>(the<Accepts<(...all: number[]) => void, readonly 1[]>>());
expectType<true>(the<Accepts<(first: 1, ...rest: 1[]) => void, [1, ...1[]]>>());
expectType<false>(the<Accepts<(first: 1, ...rest: 1[]) => void, 1[]>>());
expectType<false>(the<Accepts<Free, number[]>>());
expectType<false>(the<Accepts<Free, [1, ...1[]]>>());
expectType<false>(the<Accepts<() => void, 1[]>>());
expectType<true>(the<Accepts<(a?: 1) => void, 1[]>>());
expectType<false>(the<Accepts<(a: 1, b: 2) => void, [1, 2?]>>());

// HasAny
type Json = number | Json[] | { [key: string]: Json };
interface Chain<T> {
  value: T;
  next?: Chain<T>;
  list(): Chain<T[]>;
  boxed(): Chain<{ box: T }>;
}
expectType<true>(the<HasAny<any>>());
expectType<true>(the<HasAny<{ a: unknown; b?: { c: [1, any?] | null } }>>());
expectType<true>(the<HasAny<[unknown, ...any[], 1]>>());
expectType<true>(the<HasAny<Record<string, any>>>());
expectType<true>(the<HasAny<{ [key: string]: unknown; named: any[] }>>());
expectType<true>(the<HasAny<(x: any) => void>>());
expectType<true>(the<HasAny<{ (): any; (x: 1): 1 }>>());
expectType<true>(the<HasAny<() => () => Promise<Map<1, Set<any>>>>>());
expectType<true>(the<HasAny<new (x: any) => Date>>());
expectType<true>(the<HasAny<Free & { meta: any }>>());
expectType<true>(the<HasAny<Chain<any>>>());
expectType<true>(the<HasAny<[[[[[[[[[[[[[[[any]]]]]]]]]]]]]]]>>());
expectType<false>(the<HasAny<never>>());
expectType<false>(the<HasAny<unknown>>());
expectType<false>(the<HasAny<{} | [] | object | Function>>());
expectType<false>(the<HasAny<{ at: Date; url: URL; file: File; bytes: Uint8Array; error: Error; pattern: RegExp }>>());
expectType<false>(the<HasAny<() => Promise<ReadonlyMap<1, Set<string[]>>>>>());
expectType<false>(the<HasAny<PromiseLike<1> | Iterable<1> | AsyncIterable<1> | WeakMap<object, 1>>>());
expectType<false>(the<HasAny<Json>>());
expectType<false>(the<HasAny<Chain<1>>>());

expectType<true>(the<Same<{ a: [1, Free] }, { a: [1, Free] }>>());
expectType<true>(the<Same<any, any>>());
expectType<true>(the<Same<never, never>>());
expectType<void>(assertType(the<'a'>()).extends<string>());
expectType<void>(assertType(the<'a'>()).isNot<string>());
expectType<void>(assertType(the<unknown>()).isNot<any>());
