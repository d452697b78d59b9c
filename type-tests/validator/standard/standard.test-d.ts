import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { caseClass, Iso, Parse } from 'motley-ts';
import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as V from 'motley-ts/validator';
import type { Sent, Standard, Tagged } from 'motley-ts/validator';

const point = V.record({ x: V.number(), label: V.optional(V.nullable(V.string())) });
type Point = { x: number; label?: string | null };
assertType(V.standard(point)).is<Standard<Point, Point>>();
assertType(V.standard(V.compile(point))).is<Standard<Point, Point>>();
assertType(V.standard(V.pipeAsync(point))).is<Standard<Point, Point>>();
assertType(V.standard(point, { inexpressible: 'skip' })).is<Standard<Point, Point>>();
assertType(V.standard(point, { defaults: [] })).is<Standard<Point, Point>>();
assertType(V.standard(V.optional(V.literal('a', 1)))).is<Standard<'a' | 1 | undefined, 'a' | 1 | undefined>>();
assertType(V.standard(V.record({ on: Parse.date() }))).is<Standard<{ on: string }, { on: Date }>>();
assertType(V.standard(point)).extends<StandardSchemaV1<Point, Point> & StandardJSONSchemaV1<Point, Point>>();

// The validator's own type is as it was.
export type Own = Expect<Equal<StandardSchemaV1.InferInput<typeof point>, unknown>>;

class Line extends caseClass<{ sku: Tagged<string, 'Sku'>; count: number; note?: string }>()('sku', 'count', 'note') {
  get isBulk(): boolean {
    return this.count > 9;
  }
  doubled(): Line {
    return this.copy({ count: this.count * 2 });
  }
}
class Order extends caseClass<{ placed: Date; lines: readonly Line[] }>()('placed', 'lines') {}
class Empty extends caseClass<{}>()() {}
enum Speed {
  Slow,
  Fast,
}
interface Tree {
  name: string;
  children: Tree[];
}
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type Reply = { at: Date; replies: Reply[] };
type SentLine = { sku: string; count: number; note?: string };
type Payment = { kind: 'card'; expires: Date; save: boolean } | { kind: 'cash' };

export type Leaves = [
  Expect<Equal<Sent<Date | URL | null>, string | null>>,
  Expect<Equal<Sent<Speed>, Speed>>,
  Expect<Equal<Sent<boolean | undefined>, boolean | undefined>>,
  Expect<Equal<Sent<Tagged<Tagged<number, 'Id'>, 'Known'>>, number>>,
  Expect<Equal<Sent<Tagged<{ at: Date }, 'Checked'>>, { at: string }>>,
  Expect<Equal<Sent<{ file: File; at: Date }>, { file: File; at: string }>>,
  Expect<Equal<Sent<{ tags: Set<string>; runs: (() => void)[] }>, { tags: unknown; runs: unknown[] }>>,
  Expect<Equal<Sent<{ a: any; b: unknown; at: Date }>, { a: any; b: unknown; at: string }>>,
  Expect<Equal<Sent<(number & { brand: 'Id' }) | null>, number | null>>,
  Expect<Equal<Sent<Record<Tagged<string, 'Id'>, Date>>, { [key: string]: string }>>,
  Expect<Equal<Sent<any>, any>>,
  Expect<Equal<Sent<unknown>, unknown>>,
  Expect<Equal<Sent<never>, never>>,
  Expect<Equal<Sent<{}>, {}>>,
];

export type Containers = [
  Expect<Equal<Sent<[Date, number?, ...URL[]]>, [string, number?, ...string[]]>>,
  Expect<Equal<Sent<[Date?]>, [string?]>>,
  Expect<Equal<Sent<Record<string, Date[]>>, { [key: string]: string[] }>>,
  Expect<Equal<Sent<{ [key: string]: unknown; at: Date }>, { [key: string]: unknown; at: string }>>,
  Expect<Equal<Sent<Payment>, { kind: 'card'; expires: string; save: boolean } | { kind: 'cash' }>>,
  Expect<Equal<Sent<Line>, SentLine>>,
  Expect<Equal<Sent<Order>, { placed: string; lines: SentLine[] }>>,
  Expect<Equal<Sent<Empty>, {}>>,
  Expect<Equal<Sent<Tree>, Tree>>,
  Expect<Equal<Sent<Json>, Json>>,
  Expect<Equal<Sent<Reply>['replies'][number]['replies'][number]['at'], string>>,
];

export type Defaults = [
  Expect<
    Equal<
      Sent<Order, 'lines' | 'lines.count'>,
      { placed: string; lines?: { sku: string; count?: number; note?: string }[] }
    >
  >,
  Expect<Equal<Sent<Payment, 'save'>, { kind: 'card'; expires: string; save?: boolean } | { kind: 'cash' }>>,
  Expect<Equal<Sent<{ by: Record<string, { n: number }> }, 'by.n'>, { by: { [key: string]: { n?: number } } }>>,
  Expect<Equal<Sent<{ 'a.b': { c: 1 } }, 'a.b.c'>, { 'a.b': { c?: 1 } }>>,
  Expect<Equal<Sent<{ [key: string]: unknown; a: 1; b: 2 }, 'a'>, { [key: string]: unknown; a?: 1; b: 2 }>>,
];

const line = V.map(
  V.record({ sku: V.pipe(V.string(), V.brand('Sku')), count: V.withDefault(V.integer(), 1) }),
  Iso.labelled(Line).from,
);
assertType(V.standard(line)).is<Standard<SentLine, Line>>();
assertType(V.standard(V.array(line), { defaults: ['count'] })).is<
  Standard<{ sku: string; count?: number; note?: string }[], Line[]>
>();

// Paths go through unions, dictionaries and kept keys, and a type with very many of them costs nothing.
declare const reading: <T>() => V.Validator<unknown, T>;
type Term = { leaf: Json } | { a: Term; b: Term; c: Term[] } | { x: Term; y: Term; z: Record<string, Term> };
V.standard(reading<Term>(), { defaults: ['a.x.c.z.y.leaf', 'leaf'] });
V.standard(reading<Order | Payment | null>(), { defaults: ['lines.count', 'save'] });
V.standard(reading<{ [key: string]: unknown; a: { 0: any } }>(), { defaults: ['a.0'] });
// @ts-expect-error a getter is no field
V.standard(reading<Order>(), { defaults: ['placed', 'lines.isBulk'] });
// @ts-expect-error a date has no fields
V.standard(reading<Order>(), { defaults: ['placed.length'] });

// A stated input.
const length = V.map(V.string(), (text) => text.length);
assertType(V.standard<string>()(length)).is<Standard<string, number>>();
assertType(V.standard<string>()(length, { inexpressible: 'skip' })).is<Standard<string, number>>();

// A context.
const inStock = V.pipe(
  V.integer(),
  V.check((count, shop: { stock: number }) => count <= shop.stock, 'Too many'),
);
assertType(V.standard(inStock, { context: { stock: 1 } })).is<Standard<number, number>>();
assertType(V.standard(V.array(inStock), { context: { stock: 1 } })).is<Standard<number[], number[]>>();
assertType(V.standard<1 | 2>()(inStock, { context: { stock: 1 } })).is<Standard<1 | 2, number>>();

// Generic wrappers.
const paged = <T>(item: V.Validator<unknown, T>) => V.standard(V.record({ items: V.array(item) }));
assertType(paged(line)).is<Standard<{ items: SentLine[] }, { items: Line[] }>>();
const wrap = <T>(validator: V.Validator<unknown, T>): Standard<Sent<T>, T> => V.standard(validator);
assertType(wrap(line)).is<Standard<SentLine, Line>>();
const loose = <F extends V.Validator<unknown, unknown>>(validator: F) =>
  V.standard(validator, { inexpressible: 'skip' });
assertType(loose(line)).is<Standard<SentLine, Line>>();

// It is a field like any other Standard Schema.
assertType(V.record({ line: V.standard(line) })).is<V.RecordValidator<unknown, { line: Line }>>();
