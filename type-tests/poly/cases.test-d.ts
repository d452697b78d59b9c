import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

declare function some<T>(): T;

const size = Poly.on(Is.number, (n) => n > 0).on(Is.string, (s) => s.length);
assertType(size('four')).is<number>();
assertType(size(4)).is<boolean>();
assertType(size(some<string | number>())).is<number | boolean>();
assertType(['a', 'b'].map(size)).is<number[]>();
export type Uncovered = Expect<
  Equal<Poly.Call<typeof size, [string | Date]>, Misuse<'Poly.Call: no case covers the arguments (object)'>>
>;

// The first matching case wins, and one that only may match adds its result.
const first = Poly.on(Is.literal('a'), () => 1 as const).on(Is.string, () => 2 as const);
assertType(first('a')).is<1>();
assertType(first('b')).is<2>();
assertType(first(some<string>())).is<1 | 2>();
assertType(first(some<'a' | 'b'>())).is<1 | 2>();

// Handlers are generic, and see the whole of what reaches them.
const rest = Poly.on(Is.string, (s) => [s]).otherwise((x) => ({ x }));
assertType(HList.map(some<['a', boolean, Date | string]>(), rest)).is<
  ['a'[], { x: boolean }, string[] | { x: Date }]
>();
assertType(rest(some<unknown>())).is<string[] | { x: unknown }>();
assertType(Poly.on(Is.array, (xs) => xs)(some<[1, 2]>())).is<[1, 2]>();

// Types that no value has in common do not widen the result.
class Cat {
  lives = 9;
}
class Dog {
  tricks: string[] = [];
}
class Puppy extends Dog {
  weeks = 1;
}
const kind = Poly.on(Is.instanceOf(Date), () => 'date' as const)
  .on(Is.instanceOf(Cat), () => 'cat' as const)
  .on(Is.instanceOf(Puppy), () => 'puppy' as const)
  .on(Is.array, () => 'array' as const)
  .on(Is.instanceOf(Map), () => 'map' as const)
  .otherwise(() => 'other' as const);
assertType(HList.map(some<[string, Date, RegExp, Cat, Dog, Puppy, 1[], { a: 1 }, Map<1, 2>, () => 1]>(), kind)).is<
  ['other', 'date', 'other', 'cat', 'puppy' | 'other', 'puppy', 'array', 'other', 'map', 'other']
>();
assertType(kind(some<object>())).is<'date' | 'cat' | 'puppy' | 'array' | 'map' | 'other'>();
assertType(Poly.on(Is.instanceOf(Object), () => 1 as const).otherwise(() => 2 as const)('text')).is<2>();

// An object may have more keys than its type shows, so only a shared key rules a shape out.
declare function isCircle(value: unknown): value is { kind: 'circle' };
const round = Poly.on(isCircle, () => true as const).otherwise(() => false as const);
assertType(round(some<{ kind: 'circle'; r: 1 }>())).is<true>();
assertType(round(some<{ kind: 'square'; side: 1 }>())).is<false>();
assertType(round(some<{ kind: string; side: 1 }>())).is<boolean>();
assertType(round(some<{ name: string }>())).is<boolean>();
assertType(round(new Date())).is<false>();

// Users' own guards, inline and with a narrow parameter.
const inline = Poly.on(
  (x) => typeof x === 'bigint',
  (n) => n + 1n,
);
assertType(inline(1n)).is<bigint>();
declare function isYes(answer: string): answer is 'yes';
assertType(Poly.on(isYes, () => 1 as const).otherwise(() => 0 as const)(some<string>())).is<0 | 1>();

// Several arguments.
const add = Poly.on([Is.number, Is.number], (a, b) => a + b)
  .on([Is.string, Is.unknown], (a, b) => [a, b] as const)
  .otherwise((_, b) => b);
assertType(add(1, 2)).is<number>();
assertType(add('a', true)).is<readonly ['a', true]>();
assertType(add(1, null)).is<null>();
assertType(add(some<number | string>(), some<number | null>())).is<number | null | readonly [string, number | null]>();
assertType(Poly.on([Is.number, Is.string, Is.boolean], (n, s, b) => (b ? n : s))(1, 'a', true)).is<string | number>();
