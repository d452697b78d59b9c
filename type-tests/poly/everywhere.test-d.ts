import { assertType, type Equal, type Expect, type Extends, type Misuse } from 'motley-ts/assert';
import { caseClass } from 'motley-ts/case-class';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

const text = Poly.on(Is.number, (n) => n.toFixed(1));
const increment = Poly.on(Is.number, (n) => n + 1);
type AsText<Tree> = Poly.Everywhere<Tree, typeof text>;
type Incremented<Tree> = Poly.Everywhere<Tree, typeof increment>;
declare const key: unique symbol;

// Inline arguments
assertType(Poly.everywhere([1, ['a', { n: 2 }]], text)).is<[string, ['a', { n: string }]]>();
assertType(Poly.everywhere(1, text)).is<string>();
assertType(
  Poly.everywhere(
    { on: true },
    Poly.on(Is.boolean, (b) => [b]),
  ),
).is<{ on: true[] }>();

export type Tuples = [
  Expect<Equal<AsText<[]>, []>>,
  Expect<Equal<AsText<readonly [number, boolean]>, readonly [string, boolean]>>,
  Expect<Equal<AsText<[boolean, number?]>, [boolean, string?]>>,
  Expect<Equal<AsText<[number, ...boolean[], number]>, [string, ...boolean[], string]>>,
  Expect<Equal<AsText<(number | null)[][]>, (string | null)[][]>>,
  Expect<Equal<AsText<[number] | [null, number]>, [string] | [null, string]>>,
  Expect<Equal<AsText<any>, any>>,
  Expect<Equal<AsText<never>, never>>,
  Expect<Equal<AsText<unknown>, unknown>>,
];

interface Line {
  readonly qty: number;
  note?: string;
  weight?: number;
}

export type Objects = [
  Expect<Equal<AsText<Line>, { readonly qty: string; note?: string; weight?: string }>>,
  Expect<Equal<Incremented<Line[]>, Line[]>>,
  Expect<Equal<AsText<{ 0: number; [key]: number }>, { 0: string; [key]: string }>>,
  Expect<Equal<AsText<Record<string, number>>, { [name: string]: string }>>,
  Expect<Equal<AsText<Map<number, Set<number>>>, Map<number, Set<string>>>>,
  Expect<Equal<AsText<ReadonlyMap<1, ReadonlySet<1>>>, ReadonlyMap<1, ReadonlySet<string>>>>,
];

// Whatever has a method is a leaf. Where only run time can tell, both outcomes are possible.
declare class Money {
  amount: number;
  add(other: Money): Money;
}
declare class Secret {
  protected hidden: number;
  size: number;
}
declare class Counts extends Map<string, number> {
  total: number;
}
type Leaves = [Date, Money, Secret, Counts, Uint8Array, Promise<number>, () => number, Error];
type Button = { clicks: number; onClick?: () => void };
export type Leaf = [
  Expect<Equal<AsText<Leaves>, Leaves>>,
  Expect<Equal<AsText<{ n: number; f(): void }>, { n: number; f(): void }>>,
  Expect<Equal<AsText<Button>, Button | { clicks: string; onClick?: () => void }>>,
  Expect<Equal<Incremented<Button>, Button>>,
  Expect<Extends<Error & { code: number }, AsText<Error & { code: number }>>>,
];

// A case may narrow a union, take a whole branch after its children, or match only some values of a type.
const filled = Poly.on(Is.null, () => '');
assertType(Poly.everywhere({} as { name: string | null }, filled)).is<{ name: string }>();
const counted = Poly.on(Is.array, (items) => items.length).on(Is.instanceOf(Date), (date) => date.toISOString());
assertType(Poly.everywhere({ at: new Date(), tags: ['a'] as string[] }, counted)).is<{ at: string; tags: number }>();
const blankToNull = Poly.on(Is.literal(''), () => null);
assertType(Poly.everywhere({} as { name: string }, blankToNull)).is<{ name: string | null }>();
const parsed = Poly.on(Is.string, (json) => JSON.parse(json));
assertType(Poly.everywhere({} as { body: string }, parsed)).is<{ body: unknown }>();

// An ordinary function takes every node.
assertType(Poly.everywhere([1], (node) => ({ node }))).is<{ node: [{ node: 1 }] }>();

// Recursive types
interface Folder {
  size: number;
  children: Folder[];
}
type Json = string | number | boolean | null | Json[] | { [name: string]: Json };
interface Endless<T> {
  value: T;
  next: Endless<[T]>;
}
type Sum = { kind: 'sum'; left: Expression; right: Expression };
type Expression = { kind: 'constant'; value: number } | Sum;
declare const isSum: (node: unknown) => node is Sum;
const folded = Poly.on(isSum, (sum): Expression => sum.left);
export type Recursive = [
  Expect<Equal<Incremented<Folder>, Folder>>,
  Expect<Equal<AsText<Folder>, { size: string; children: unknown[] }>>,
  Expect<Equal<Incremented<Json>, Json>>,
  Expect<Equal<Poly.Everywhere<Expression, typeof folded>, Expression>>,
  Expect<Equal<AsText<Endless<number>>['next']['value'], [string]>>,
];

// An array in which something is replaced becomes a plain one.
declare class Stack<T> extends Array<T> {
  top(): T;
}
declare class Counted extends Array<number> {
  protected reads: number;
}
interface NonEmpty<T> extends Array<T> {
  0: T;
}
type Sorted = readonly number[] & { sorted: true };
type Thread = { votes: Stack<number>; replies: Thread[] };
type Topic = { tags: Stack<string>; topics: Topic[]; views: number };
export type ExtendedArrays = [
  Expect<Equal<AsText<Stack<number>>, string[]>>,
  Expect<Equal<Incremented<Stack<number>>, number[]>>,
  Expect<Equal<Incremented<{ rows: Stack<{ n: number }> | null }>, { rows: { n: number }[] | null }>>,
  Expect<Equal<Incremented<Stack<unknown>>, unknown[]>>,
  Expect<Equal<Incremented<Counted>, number[]>>,
  Expect<Equal<Incremented<Sorted>, readonly number[]>>,
  Expect<Equal<AsText<NonEmpty<number>>, string[]>>,
  Expect<Equal<Incremented<Thread>, { votes: number[]; replies: unknown[] }>>,
  // Nothing in these is replaced, or a plain array is still of the type.
  Expect<Equal<AsText<Stack<boolean>>, Stack<boolean>>>,
  Expect<Equal<Incremented<Topic>, Topic>>,
  Expect<Equal<Incremented<NonEmpty<number>>, NonEmpty<number>>>,
];

// Case classes
class Point extends caseClass<{ x: number; label: string }>()('x', 'label') {}
export type CaseClasses = [
  Expect<Equal<Incremented<{ points: Point[]; n: 1 }>, { points: Point[]; n: number }>>,
  Expect<Equal<AsText<Point[]>, Misuse<"Poly.everywhere: a field of a case class would change its type (key 'x')">>>,
];

// everything
assertType(Poly.everything([1, 'a'], text)).is<string[]>();
assertType(
  Poly.everything(
    [1, 'a'],
    increment.on(Is.string, (s) => [s]),
  ),
).is<(number | string[])[]>();
assertType(Poly.everything([1, 'a'], (node) => node === 1)).is<boolean[]>();
export type Query = Expect<Equal<Poly.Everything<typeof increment>, number[]>>;
