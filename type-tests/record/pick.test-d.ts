import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import type { ExactOptional, Loose } from '../flags.js';
import {
  anything,
  byNumber,
  data,
  exotic,
  figure,
  hostile,
  idOrName,
  mixed,
  type Open,
  scores,
  tag,
  text,
  type User,
  user,
} from './shapes.js';

declare const someKeys: ('id' | 'name')[];
declare const openKeys: ['name', ...'id'[]];
declare const eitherList: ['id'] | ['name'];

assertType(HRecord.pick({ a: 1, b: 2 }, ['a'])).is<{ a: 1 }>();
assertType(HRecord.pick(user, [])).is<{}>();
assertType(HRecord.pick(user, ['id', 'nick'])).is<{ readonly id: number; nick?: string }>();
assertType(HRecord.pick(user, [idOrName])).is<{ readonly id?: number; name?: string }>();
assertType(HRecord.pick(user, [idOrName, 'id'])).is<{ readonly id: number; name?: string }>();
assertType(HRecord.pick(user, someKeys)).is<{ readonly id?: number; name?: string }>();
assertType(HRecord.pick(user, openKeys)).is<{ readonly id?: number; name: string }>();
assertType(HRecord.pick(user, eitherList)).is<{ readonly id: number } | { name: string }>();
assertType(HRecord.pick(exotic, ['1', tag])).is<{ 1: 'one'; [tag]: boolean }>();
assertType(HRecord.pick(scores, ['a', 1])).is<{ a?: number; 1?: number }>();
assertType(HRecord.pick(scores, [text])).is<{ [key: string]: number }>();
assertType(HRecord.pick(mixed, ['total', 'a'])).is<{ total: number; a?: number | string }>();
assertType(HRecord.pick(mixed, [text])).is<Open<number | string, { total?: number }>>();
assertType(HRecord.pick(data, ['id', 'data-a'])).is<{ id: number; 'data-a'?: string }>();
assertType(HRecord.pick(byNumber, [0])).is<{ 0?: Date }>();
assertType(HRecord.pick(figure, ['kind', 'side'])).is<{ kind: 'circle' } | { kind: 'square'; side: number }>();
assertType(HRecord.pick(hostile, ['__proto__', 'constructor'])).is<{ __proto__: 1; constructor?: 2 }>();
assertType(HRecord.pick(anything, ['a'])).is<any>();
assertType(HRecord.pick(user, [anything])).is<any>();
assertType(HRecord.pick(user, anything)).is<any>();
assertType(HRecord.omit(user, anything)).is<any>();

assertType(HRecord.omit({ a: 1, b: 2 }, ['a'])).is<{ b: 2 }>();
assertType(HRecord.omit({ a: 1 }, ['a'])).is<{}>();
assertType(HRecord.omit(user, [])).is<User>();
assertType(HRecord.omit(user, ['name'])).is<{ readonly id: number; nick?: string }>();
assertType(HRecord.omit(user, [idOrName])).is<{ readonly id?: number; name?: string; nick?: string }>();
assertType(HRecord.omit(user, openKeys)).is<{ readonly id?: number; nick?: string }>();
assertType(HRecord.omit(exotic, ['1', 2])).is<{ [tag]: boolean }>();
assertType(HRecord.omit(scores, ['a'])).is<{ [key: string]: number }>();
assertType(HRecord.omit(mixed, ['a'])).is<typeof mixed>();
assertType(HRecord.omit(mixed, ['total'])).is<{ [key: string]: number | string }>();
assertType(HRecord.omit(mixed, [text])).is<Open<number | string, { total?: number }>>();
assertType(HRecord.omit(figure, ['kind'])).is<{ radius: number } | { side: number }>();
assertType(HRecord.omit(figure, ['side'])).is<{ kind: 'circle'; radius: number } | { kind: 'square' }>();
assertType(HRecord.omit(hostile, ['toString'])).is<{ __proto__: 1; constructor?: 2 }>();

assertType(HRecord.sculpt(user, ['name'])).is<[{ name: string }, { readonly id: number; nick?: string }]>();
assertType(HRecord.sculpt(scores, ['a'])).is<[{ a?: number }, { [key: string]: number }]>();
assertType(HRecord.sculpt(figure, ['kind'])).is<
  [{ kind: 'circle' }, { radius: number }] | [{ kind: 'square' }, { side: number }]
>();

/** With the flag off, an optional element may hold `undefined`, which is no key. */
type IfExact<Fn extends string, Result> = ExactOptional extends true
  ? Result
  : Misuse<`HRecord.${Fn}: a key may be undefined`>;

export type Operators = [
  Expect<Equal<HRecord.Pick<User, 'id' | 'nick'>, { readonly id: number; nick?: string }>>,
  Expect<Equal<HRecord.Pick<User, never>, {}>>,
  Expect<Equal<HRecord.Pick<User, ['name', 'id'?]>, IfExact<'pick', { readonly id?: number; name: string }>>>,
  Expect<Equal<HRecord.Omit<User, ['name', 'id'?]>, IfExact<'omit', { readonly id?: number; nick?: string }>>>,
  Expect<Equal<HRecord.ToHList<User, ['name', 'id'?]>, IfExact<'toHList', [string, number?]>>>,
  Expect<Equal<HRecord.Pick<User, [...'id'[], 'name']>, { readonly id?: number; name: string }>>,
  Expect<Equal<HRecord.Pick<typeof figure, 'kind'>, { kind: 'circle' } | { kind: 'square' }>>,
  Expect<Equal<HRecord.Pick<typeof mixed, 'total' | 'a'>, { total: number; a?: number | string }>>,
  Expect<Equal<HRecord.Pick<{ a?: 1; b: 2 }, ('a' | 'b')[]>, { a?: Loose<1>; b?: 2 }>>,
  Expect<Equal<HRecord.Pick<{ f: () => void; d: Date }, 'f' | 'd'>, { f: () => void; d: Date }>>,
  Expect<Equal<HRecord.Omit<User, 'name' | 'nick'>, { readonly id: number }>>,
  Expect<Equal<HRecord.Omit<User, never>, User>>,
  Expect<Equal<HRecord.Omit<{ a: 1 } & { b: 2; c: 3 }, 'c'>, { a: 1; b: 2 }>>,
  Expect<Equal<HRecord.Pick<any, 'a'>, any>>,
  Expect<Equal<HRecord.Omit<any, 'a'>, any>>,
  Expect<Equal<HRecord.Sculpt<any, 'a'>, any>>,
  Expect<Equal<HRecord.Pick<never, 'a'>, never>>,
  Expect<Equal<HRecord.Omit<never, ['a']>, never>>,
  Expect<Equal<HRecord.Sculpt<never, 'a'>, never>>,
  Expect<Equal<HRecord.Pick<User, 'id' | 'age'>, Misuse<"HRecord.pick: no key 'age'">>>,
  Expect<Equal<HRecord.Omit<User, ['age']>, Misuse<"HRecord.omit: no key 'age'">>>,
];
