import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import type { Loose } from '../flags.js';
import { box, prefixed, size } from './functions.js';
import { anything, exotic, figure, idOrName, mixed, scores, tag, text, type User, user } from './shapes.js';

assertType(HRecord.update({ a: 1, b: 2 }, 'a', (n) => n.toFixed())).is<{ a: string; b: 2 }>();
assertType(HRecord.update({ a: 'x' }, 'a', prefixed)).is<{ a: '_x' }>();
assertType(HRecord.update(user, 'id', size)).is<{ readonly id: boolean; name: string; nick?: string }>();
assertType(HRecord.update(user, 'nick', (x) => [x])).is<{
  readonly id: number;
  name: string;
  nick?: Loose<string>[];
}>();
assertType(HRecord.update(user, idOrName, size)).is<
  { readonly id: boolean; name: string; nick?: string } | { readonly id: number; name: number; nick?: string }
>();
assertType(HRecord.update(exotic, '1', size)).is<{ 1: number; 2: 'two'; [tag]: boolean }>();
assertType(HRecord.update(scores, 'a', size)).is<{ [key: string]: number | boolean }>();
assertType(HRecord.update(scores, text, (n) => n + 1)).is<{ [key: string]: number }>();
assertType(HRecord.update(mixed, 'total', size)).is<{ [key: string]: number | string | boolean; total: boolean }>();
assertType(HRecord.update(mixed, text, size)).is<{
  [key: string]: number | string | boolean;
  total: number | boolean;
}>();
assertType(HRecord.update(figure, 'kind', prefixed)).is<
  { kind: '_circle'; radius: number } | { kind: '_square'; side: number }
>();
assertType(HRecord.update(user, anything, box)).is<any>();
assertType(HRecord.update(anything, 'a', box)).is<any>();

declare const order: { id: string; buyer: User | null; size: { width: string; name: 'cm' } };
declare const perhaps: { id?: (n: number) => 'x' };

assertType(HRecord.evolve(user, {})).is<User>();
assertType(HRecord.evolve(user, { id: (n) => n.toFixed(), name: (s) => ({ s }) })).is<{
  readonly id: string;
  name: { s: string };
  nick?: string;
}>();
assertType(
  HRecord.evolve(order, { id: Number, buyer: { id: size }, size: { width: (s) => s.length, name: (x) => [x] } }),
).is<{
  id: number;
  buyer: { readonly id: boolean; name: string; nick?: string } | null;
  size: { width: number; name: 'cm'[] };
}>();
assertType(HRecord.evolve(user, perhaps)).is<{ readonly id: number | 'x'; name: string; nick?: string }>();
assertType(HRecord.evolve(exotic, { 2: size, [tag]: (b) => [b] })).is<{ 1: 'one'; 2: number; [tag]: boolean[] }>();
assertType(HRecord.evolve(scores, { a: (n) => n > 0 })).is<{ [key: string]: number | boolean }>();
assertType(HRecord.evolve(figure, { side: (n) => n.toFixed() })).is<
  { kind: 'circle'; radius: number } | { kind: 'square'; side: string }
>();
assertType(HRecord.evolve(anything, { a: box })).is<any>();

export type Operators = [
  Expect<Equal<HRecord.Update<never, 'a', typeof box>, never>>,
  Expect<Equal<HRecord.Evolve<never, { a: typeof box }>, never>>,
  Expect<Equal<HRecord.Update<User, 'age', typeof box>, Misuse<"HRecord.update: no key 'age'">>>,
  Expect<
    Equal<HRecord.Evolve<typeof order, { size: { depth: typeof box } }>, Misuse<"HRecord.evolve: no key 'size.depth'">>
  >,
];
