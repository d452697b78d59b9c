import { assertType } from 'motley-ts/assert';
import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';
import * as Validated from 'motley-ts/validated';

// 500 fields, each with a type of its own.
type Ten<Prefix extends string> = [
  `${Prefix}0`,
  `${Prefix}1`,
  `${Prefix}2`,
  `${Prefix}3`,
  `${Prefix}4`,
  `${Prefix}5`,
  `${Prefix}6`,
  `${Prefix}7`,
  `${Prefix}8`,
  `${Prefix}9`,
];
type TenEach<Prefixes, Done extends string[] = []> = Prefixes extends [infer First extends string, ...infer Rest]
  ? TenEach<Rest, [...Done, ...Ten<First>]>
  : Done;
type Keys = TenEach<TenEach<['a', 'b', 'c', 'd', 'e']>>;
type Fields = { [Key in Keys[number]]: Uppercase<Key> };
type Checked<T> = { [Key in keyof T]: Validated.Validated<Uppercase<T[Key] & string>, string> };

declare const keys: Keys;
declare const inOrder: Checked<Keys>;
declare const byName: Checked<{ [Key in Keys[number]]: Key }>;

class Wide extends caseClass<Fields>()(...keys) {}

assertType(keys.length).is<500>();
assertType(Validated.map(Validated.sequence(inOrder), Iso.keys<Fields>()(...keys).from)).is<
  Validated.Validated<Fields, string>
>();
assertType(Validated.map(Validated.sequence(inOrder), Iso.ofClass(Wide).from)).is<Validated.Validated<Wide, string>>();
assertType(Validated.map(Validated.sequence(byName), Iso.labelled(Wide).from)).is<Validated.Validated<Wide, string>>();

declare const wide: Wide;
assertType(Iso.ofClass(Wide).to(wide)[499]).is<'E99'>();
assertType(wide.copy({ c50: 'C50' }).e99).is<'E99'>();

// @ts-expect-error one key is repeated
Iso.keys<Fields>()(...keys, 'c50');

class Sparse extends caseClass<Partial<Fields>>()(...keys) {}
assertType(new Sparse('A00').e99).is<'E99' | undefined>();
assertType(Validated.map(Validated.sequence(inOrder), Iso.ofClass(Sparse).from)).is<
  Validated.Validated<Sparse, string>
>();
