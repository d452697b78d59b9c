import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import { size } from './functions.js';
import { anything, exotic, figure, mixed, tag, type User, user } from './shapes.js';

interface Order {
  id: number;
  placed: Date;
  buyer: User | null;
  lines: readonly { sku: string; cost: number }[];
  corners?: [{ x: 1; y: 2 }, { x: 3; y: 4 }[]];
}
declare const order: Order;

assertType(HRecord.transmogrify(order, {})).is<{}>();
assertType(HRecord.transmogrify(user, { id: true, nick: true })).is<{ readonly id: number; nick?: string }>();
assertType(
  HRecord.transmogrify(order, {
    id: size,
    placed: (date) => date.toISOString(),
    buyer: { name: true },
    lines: { sku: true, cost: (n) => [n] },
    corners: { x: true },
  }),
).is<{
  id: boolean;
  placed: string;
  buyer: { name: string } | null;
  lines: readonly { sku: string; cost: number[] }[];
  corners?: [{ x: 1 }, { x: 3 }[]];
}>();
assertType(HRecord.transmogrify(order, { placed: true, lines: (lines) => lines.map(String) })).is<{
  placed: Date;
  lines: string[];
}>();
assertType(HRecord.transmogrify(exotic, { '1': true, [tag]: true })).is<{ 1: 'one'; [tag]: boolean }>();
assertType(HRecord.transmogrify(mixed, { total: true, a: true })).is<{ total: number; a?: number | string }>();
assertType(HRecord.transmogrify(figure, { kind: true, side: size })).is<
  { kind: 'circle' } | { kind: 'square'; side: boolean }
>();
assertType(HRecord.transmogrify(mixed, { total: (n) => n, a: true })).is<{ total: number; a?: number | string }>();
assertType(HRecord.transmogrify(anything, { a: true })).is<any>();

export type Operators = [
  Expect<Equal<HRecord.Transmogrify<never, { a: true }>, never>>,
  Expect<
    Equal<HRecord.Transmogrify<Order, { lines: { qty: true } }>, Misuse<"HRecord.transmogrify: no key 'lines.qty'">>
  >,
  Expect<
    Equal<
      HRecord.Transmogrify<Order, { id?: true }>,
      Misuse<'HRecord.transmogrify: the shape must be a record with fixed keys'>
    >
  >,
];
