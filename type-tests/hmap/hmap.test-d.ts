import { assertType, type Equal, type Expect, type Extends, type Misuse, type Not } from 'motley-ts/assert';
import * as HMap from 'motley-ts/hmap';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

type Options =
  | ['host', string]
  | ['mode', 'fast' | 'safe']
  | ['since', Date | null]
  | ['format', (n: number) => string];
type Both = [string, number] | [number, string];

declare class Key<T> {
  readonly type: T;
}

declare const options: HMap.HMap<Options>;
declare const both: HMap.HMap<Both>;
declare const overlapping: HMap.HMap<[string, number] | ['name', string]>;
declare const byObject: HMap.HMap<[Key<string>, string] | [Key<number>, number] | readonly [Date, boolean]>;
declare const text: string;
declare const hostOrMode: 'host' | 'mode';

assertType(HMap.empty<Options>()).is<HMap.HMap<Options>>();
assertType(HMap.of<Options>(['mode', 'fast'], ['since', null])).is<HMap.HMap<Options>>();
assertType(HMap.of<Both>(['a', 1] as const, [1, 'a'])).is<HMap.HMap<Both>>();
assertType(HMap.of<Both>(...both)).is<HMap.HMap<Both>>();
export const annotated: HMap.HMap<Options> = HMap.of(['mode', 'fast'], ['host', 'a']);
export const annotatedEmpty: HMap.HMap<Options> = HMap.empty();
assertType([...both]).is<Both[]>();

assertType(HMap.get(options, 'since')).is<Date | null | undefined>();
assertType(HMap.get(options, hostOrMode)).is<string | undefined>();
assertType(HMap.get(both, 'a')).is<number | undefined>();
assertType(HMap.get(both, 1)).is<string | undefined>();
assertType(HMap.get(overlapping, 'a')).is<number | undefined>();
assertType(HMap.get(overlapping, 'name')).is<number | string | undefined>();
assertType(HMap.get(overlapping, text)).is<number | string | undefined>();
assertType(HMap.get(byObject, new Key<number>())).is<number | undefined>();
assertType(HMap.get(byObject, new Date())).is<boolean | undefined>();
assertType(HMap.has(options, text)).is<boolean>();
assertType(HMap.size(options)).is<number>();

assertType(HMap.set(options, 'mode', 'safe')).is<HMap.HMap<Options>>();
assertType(HMap.set(options, hostOrMode, 'safe')).is<HMap.HMap<Options>>();
assertType(HMap.set(options, 'since', null)).is<HMap.HMap<Options>>();
assertType(HMap.set(options, 'format', (n) => n.toFixed())).is<HMap.HMap<Options>>();
assertType(HMap.set(both, 1, 'a')).is<HMap.HMap<Both>>();
assertType(HMap.remove(options, 'host')).is<HMap.HMap<Options>>();

const size = Poly.on(Is.string, (s) => s.length);
assertType(HMap.mapValues(both, (x) => [x])).is<HMap.HMap<[string, number[]] | [number, string[]]>>();
assertType(
  HMap.mapValues(
    both,
    size.otherwise(() => null),
  ),
).is<HMap.HMap<[string, null] | [number, number]>>();
assertType(HMap.filter(options, Is.instanceOf(Date))).is<HMap.HMap<['since', Date]>>();
assertType(HMap.filter(both, (x) => typeof x === 'string')).is<HMap.HMap<[number, string]>>();
assertType(HMap.filter(both, Boolean)).is<HMap.HMap<Both>>();
assertType(HMap.collect(options, size)).is<HMap.HMap<['host', number] | ['mode', number]>>();
assertType(HMap.fold(both, '', (all, x) => `${all}${x}`)).is<string>();
assertType(HMap.fold(both, null, <T>(_: unknown, x: T) => x)).is<number | string | null>();

export type Operators = [
  Expect<Extends<HMap.HMap<['a', 1]>, HMap.HMap<Both>>>,
  Expect<Not<Extends<HMap.HMap<Both>, HMap.HMap<['a', 1]>>>>,
  Expect<Not<Extends<Map<string, number>, HMap.HMap<Both>>>>,
  Expect<Equal<HMap.Get<typeof options, 'port'>, Misuse<"HMap.get: key 'port' is outside the relation">>>,
  Expect<Equal<HMap.Has<typeof both, 1>, boolean>>,
  Expect<Equal<HMap.Has<typeof both, true>, Misuse<'HMap.has: a key of type boolean is outside the relation'>>>,
  Expect<Equal<HMap.Set<typeof both, 1, 'a'>, typeof both>>,
  Expect<Equal<HMap.Set<typeof both, 1, 1>, Misuse<'HMap.set: the value for key 1 is outside the relation (number)'>>>,
  Expect<Equal<HMap.Remove<typeof both, 1>, typeof both>>,
  Expect<Equal<HMap.Filter<typeof both, string>, HMap.HMap<[number, string]>>>,
  Expect<
    Equal<
      HMap.MapValues<typeof both, typeof size>,
      Misuse<'HMap.mapValues: no case covers a key of type string (number)'>
    >
  >,
  Expect<Equal<HMap.Get<any, 1>, any>>,
  Expect<Equal<HMap.MapValues<any, typeof size>, any>>,
  Expect<Equal<HMap.Get<never, 1>, never>>,
  Expect<Equal<HMap.Collect<never, typeof size>, never>>,
  Expect<Equal<HMap.Fold<never, 0, typeof size>, never>>,
];
