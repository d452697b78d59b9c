import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as Coproduct from 'motley-ts/coproduct';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

interface Circle {
  readonly kind: 'circle';
  radius: number;
}
type Square = { kind: 'square'; side: number };
type Dot = { kind: 'dot' };
type Shape = Circle | Square | Dot;

type Good = { ok: true; value: 1 };
type Bad = { ok: false; error: 2 };
type Fault = { status: 404 | 500; reason: string };
enum Side {
  Buy = 'buy',
  Sell = 'sell',
}
declare const key: unique symbol;
declare const first: unique symbol;

declare const shape: Shape;
declare const result: Good | Bad;
declare const reply: { status: 200; body: 1 } | Fault;
declare const order: { side: Side.Buy; bid: 1 } | { side: Side.Sell; ask: 2 };
declare const symbolic: { [key]: typeof first; a: 1 } | { [key]: null; b: 2 };
declare const plain: { type?: undefined; a: 1 } | { type: 'toString'; b: 2 };
declare const circleOrDot: 'circle' | 'dot';
declare const perhaps: { dot?: () => 0 };
declare const anything: any;

const box = <T>(value: T): { value: T } => ({ value });

assertType(Coproduct.match(shape, 'kind', { circle: (c) => c.radius, square: (s) => [s], dot: () => null })).is<
  number | [Square] | null
>();
assertType(Coproduct.match(shape, 'kind', { circle: box, square: box, dot: Poly.on(Is.unknown, () => null) })).is<
  { value: Circle } | { value: Square } | null
>();
assertType(Coproduct.match(shape, 'kind', { circle: (c) => c.radius }, (rest) => rest)).is<number | Square | Dot>();
assertType(Coproduct.match(shape, 'kind', perhaps, (rest) => rest)).is<0 | Shape>();
assertType(Coproduct.match(result, 'ok', { true: (r) => r.value, false: (r) => r.error })).is<1 | 2>();
assertType(Coproduct.match(result, 'ok', { true: () => null, false: () => null }, () => 1)).is<null>();
assertType(Coproduct.match(reply, 'status', { 200: (r) => r.body, 404: (r) => r.status, 500: (r) => r.reason })).is<
  1 | 404 | string
>();
assertType(Coproduct.match(order, 'side', { [Side.Buy]: (o) => o.bid, sell: (o) => o.ask })).is<1 | 2>();
assertType(Coproduct.match(symbolic, key, { [first]: (s) => s.a, null: (s) => s.b })).is<1 | 2>();
assertType(Coproduct.match(plain, 'type', { undefined: (p) => p.a, toString: (p) => p.b })).is<1 | 2>();
assertType(Coproduct.match(shape, 'kind', { dot: () => 'dot' }, () => 'other')).is<'dot' | 'other'>();
assertType(Coproduct.match(shape, 'kind', { dot: (d) => console.log(d) }, (s) => console.log(s))).is<void>();
assertType(Coproduct.match(anything, 'kind', { a: () => 1 })).is<any>();

assertType(Coproduct.inject<Shape>({ kind: 'dot' })).is<Shape>();
assertType(Coproduct.inject<string | number>(1)).is<string | number>();

assertType(Coproduct.select(shape, 'kind', 'circle')).is<Circle | undefined>();
assertType(Coproduct.select(shape, 'kind', circleOrDot)).is<Circle | Dot | undefined>();
assertType(Coproduct.select(result, 'ok', false)).is<Bad | undefined>();
assertType(Coproduct.select(reply, 'status', 404)).is<(Fault & { status: 404 }) | undefined>();
assertType(Coproduct.select(order, 'side', Side.Buy)?.bid).is<1 | undefined>();
assertType(Coproduct.select(symbolic, key, first)?.a).is<1 | undefined>();
assertType(Coproduct.select(plain, 'type', undefined)?.a).is<1 | undefined>();

assertType(Coproduct.remove(shape, 'kind', 'circle')).is<Square | Dot | undefined>();
assertType(Coproduct.remove(shape, 'kind', circleOrDot)).is<Shape | undefined>();
assertType(Coproduct.remove(reply, 'status', 404)?.status).is<200 | 500 | undefined>();

assertType(Coproduct.partition([shape], 'kind')).is<{ circle?: Circle[]; square?: Square[]; dot?: Dot[] }>();
assertType(Coproduct.partition(new Set([result]), 'ok')).is<{ true?: Good[]; false?: Bad[] }>();
assertType(Coproduct.partition([{ at: 1 }, { at: 2 }] as const, 'at')).is<{
  1?: { readonly at: 1 }[];
  2?: { readonly at: 2 }[];
}>();

assertType(Coproduct.map(shape, 'kind', {})).is<Shape>();
assertType(Coproduct.map(shape, 'kind', { square: (s) => ({ kind: 'box', width: s.side }) })).is<
  Circle | { kind: 'box'; width: number } | Dot
>();
assertType(Coproduct.map(result, 'ok', { false: (r) => ({ ok: true, value: r.error }) })).is<
  Good | { ok: true; value: 2 }
>();

declare const scalar: string | boolean | Date;
const size = Poly.on(Is.string, (s) => s.length).otherwise(() => null);
assertType(Coproduct.fold(shape, box)).is<{ value: Circle } | { value: Square } | { value: Dot }>();
assertType(Coproduct.fold(scalar, (x) => [x])).is<string[] | boolean[] | Date[]>();
assertType(Coproduct.fold(scalar, size)).is<number | null>();

export type Operators = [
  Expect<Equal<Coproduct.Select<Dot, 'kind', 'dot'>, Dot>>,
  Expect<Equal<Coproduct.Remove<Dot, 'kind', 'dot'>, undefined>>,
  Expect<Equal<Coproduct.Select<Shape, 'kind', 'line'>, Misuse<"Coproduct.select: no member has tag 'line'">>>,
  Expect<
    Equal<Coproduct.Match<Good | Bad, 'ok', { true: () => 1 }>, Misuse<"Coproduct.match: no case for tag 'false'">>
  >,
  Expect<Equal<Coproduct.Partition<Shape, 'side'>, Misuse<"Coproduct.partition: not every member has key 'side'">>>,
  Expect<Equal<Coproduct.Partition<never, 'kind'>, {}>>,
  Expect<Equal<Coproduct.Select<any, 'kind', 'dot'>, any>>,
  Expect<Equal<Coproduct.Map<any, 'kind', {}>, any>>,
  Expect<Equal<Coproduct.Match<never, 'kind', {}>, never>>,
  Expect<Equal<Coproduct.Map<never, 'kind', {}>, never>>,
  Expect<Equal<Coproduct.Remove<never, 'kind', 'dot'>, never>>,
  Expect<Equal<Coproduct.Fold<never, typeof box>, never>>,
];
