// The assertions are checked by tsd, and not by themselves. Under plain tsc each `expectType` still checks assignability,
// which is exact here, since neither of `true` and `false` is assignable to the other.
import {
  type Accepts,
  assertNever,
  assertType,
  type Equal,
  type Equivalent,
  type Expect,
  type Extends,
  type Not,
} from 'motley-ts/assert';
import { expectType } from 'tsd';

declare function the<T>(): T;

expectType<true>(the<Equal<{ a: [1, 2?] }, { a: [1, 2?] }>>());
expectType<true>(the<Equal<any, any>>());
expectType<true>(the<Equal<never, never>>());
expectType<true>(the<Equal<1 | 2, 2 | 1>>());
expectType<false>(the<Equal<any, unknown>>());
expectType<false>(the<Equal<any, never>>());
expectType<false>(the<Equal<never, Date>>());
expectType<false>(the<Equal<1, number>>());
expectType<false>(the<Equal<{ a: any }, { a: 1 }>>());
expectType<false>(the<Equal<{ a: 1 }, { readonly a: 1 }>>());
expectType<false>(the<Equal<{ a?: 1 }, { a: 1 | undefined }>>());
expectType<false>(the<Equal<[1], readonly [1]>>());
expectType<false>(the<Equal<[1, ...2[]], [...2[], 1]>>());
expectType<false>(the<Equal<() => void, (n: number) => void>>());
expectType<false>(the<Equal<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>());

type Point = { x: 1 };
expectType<true>(the<Equal<[Point, Point], [{ x: 1 }, { x: 1 }]>>());
expectType<true>(the<Equal<{ at: [Point, Point] } | null, { at: [{ x: 1 }, { x: 1 }] } | null>>());
expectType<false>(the<Equal<[Point, Point], [{ x: 1 }, { x: any }]>>());
expectType<false>(the<Equal<[Point, Point], [{ x: 1 }, { readonly x: 1 }]>>());
expectType<false>(the<Equal<[Point, ...1[]], [Point, ...any[]]>>());
expectType<false>(the<Equal<[...1[], any], [...1[], 1]>>());
expectType<false>(the<Equal<Promise<any>, Promise<1>>>());
expectType<false>(the<Equal<Point | { x: 1; y: 2 }, Point>>());
expectType<false>(the<Equal<[{ a: 1 } & { b: 2 }], [{ a: 1; b: 2 }]>>());

type Json = number | Json[] | { [key: string]: Json };
expectType<true>(the<Equivalent<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>());
expectType<true>(the<Equivalent<[{ c: { a: 1 } & { b: Date } }], [{ c: { a: 1; b: Date } }]>>());
expectType<true>(the<Equivalent<{ a: 1 } & { j: Json }, { a: 1; j: Json }>>());
expectType<false>(the<Equivalent<{ a: 1 } & { b: any }, { a: 1; b: 2 }>>());
expectType<false>(the<Equivalent<{ a: 1 } & { readonly b: 2 }, { a: 1; b: 2 }>>());
expectType<false>(the<Equivalent<{ f: () => void }, { f: (n?: number) => void }>>());
expectType<false>(the<Equivalent<any, { a: 1 }>>());

expectType<true>(the<Extends<1 | 2, number>>());
expectType<true>(the<Extends<never, 1>>());
expectType<false>(the<Extends<1 | 'a', number>>());

expectType<true>(the<Not<false>>());
expectType<false>(the<Not<true>>());
expectType<false>(the<Not<boolean>>());
expectType<false>(the<Not<any>>());
expectType<false>(the<Not<never>>());

type Overloaded = { (x: string): 1; (x: number, y: number): 2 };
expectType<true>(the<Accepts<(a: string, b?: number) => void, ['a']>>());
expectType<true>(the<Accepts<(...all: number[]) => void, [1, 2, 3]>>());
expectType<true>(the<Accepts<Overloaded, ['a']>>());
expectType<true>(the<Accepts<Overloaded, [1, 2]>>());
expectType<true>(the<Accepts<<T>(a: T[], b: T) => void, [number[], 1]>>());
expectType<false>(the<Accepts<<T>(a: Set<T>, b: Set<T>) => void, [Set<1>, Set<'a'>]>>());
expectType<false>(the<Accepts<(a: string) => void, [1]>>());
expectType<false>(the<Accepts<(a: string) => void, []>>());
expectType<false>(the<Accepts<(a: string) => void, ['a', 'surplus']>>());
expectType<false>(the<Accepts<Overloaded, [1]>>());

expectType<true>(the<Expect<true>>());
expectType<void>(assertType(the<[1, string]>()).is<[1, string]>());
expectType<void>(assertType(the<any>()).is<any>());
expectType<void>(assertType(the<'a'>()).is<'a'>());
export const unreachable = (value: never) => expectType<never>(assertNever(value));
