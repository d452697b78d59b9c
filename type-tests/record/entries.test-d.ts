import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import type { Loose } from '../flags.js';
import {
  anything,
  byColour,
  byNumber,
  type Colour,
  data,
  exotic,
  figure,
  mixed,
  scores,
  type tag,
  user,
} from './shapes.js';

type UserId = string & { readonly brand: 'user' };
declare const byId: Record<UserId, 1>;

assertType(HRecord.keys({})).is<never[]>();
assertType(HRecord.keys(user)).is<('id' | 'name' | 'nick')[]>();
assertType(HRecord.keys(exotic)).is<('1' | '2' | typeof tag)[]>();
assertType(HRecord.keys(scores)).is<string[]>();
assertType(HRecord.keys(mixed)).is<string[]>();
assertType(HRecord.keys(data)).is<('id' | `data-${string}`)[]>();
assertType(HRecord.keys(byNumber)).is<`${number}`[]>();
assertType(HRecord.keys(byColour)).is<Colour[]>();
assertType(HRecord.keys(byId)).is<UserId[]>();
assertType(HRecord.keys(figure)).is<('kind' | 'radius')[] | ('kind' | 'side')[]>();
assertType(HRecord.keys(anything)).is<any>();

assertType(HRecord.values({})).is<never[]>();
assertType(HRecord.values(user)).is<Loose<number | string>[]>();
assertType(HRecord.values(exotic)).is<('one' | 'two' | boolean)[]>();
assertType(HRecord.values(scores)).is<number[]>();
assertType(HRecord.values(data)).is<(number | string)[]>();
assertType(HRecord.values(figure)).is<('circle' | number)[] | ('square' | number)[]>();

assertType(HRecord.entries({})).is<never[]>();
assertType(HRecord.entries(user)).is<(['id', number] | ['name', string] | ['nick', Loose<string>])[]>();
assertType(HRecord.entries(exotic)).is<(['1', 'one'] | ['2', 'two'] | [typeof tag, boolean])[]>();
assertType(HRecord.entries(scores)).is<[string, number][]>();
assertType(HRecord.entries(mixed)).is<(['total', number] | [string, number | string])[]>();
assertType(HRecord.entries(data)).is<(['id', number] | [`data-${string}`, string])[]>();
assertType(HRecord.entries(byNumber)).is<[`${number}`, Date][]>();
assertType(HRecord.entries(byId)).is<[UserId, 1][]>();

export type Operators = [
  Expect<Equal<HRecord.Values<{ a?: 1 | undefined }>, (1 | undefined)[]>>,
  Expect<Equal<HRecord.Values<{ a: string } & Record<string, number>>, (number | string)[]>>,
  Expect<Equal<HRecord.Entries<{ [key: string]: 1 }>, [string, 1][]>>,
  Expect<Equal<HRecord.Values<any>, any>>,
  Expect<Equal<HRecord.Entries<any>, any>>,
  Expect<Equal<HRecord.Keys<never>, never>>,
  Expect<Equal<HRecord.Values<never>, never>>,
  Expect<Equal<HRecord.Entries<never>, never>>,
];
