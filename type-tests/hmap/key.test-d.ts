import { assertType, type Equal, type Expect, type Extends, type Not } from 'motley-ts/assert';
import * as HMap from 'motley-ts/hmap';

type Options = ['host', string] | ['port', number];
declare const options: HMap.HMap<Options>;
declare const byObject: HMap.HMap<[object, string]>;
declare const anything: any;

const retries = HMap.key<number>('retries');
const mode = HMap.key<'fast' | 'safe'>('mode');
const format = HMap.key<(n: number) => string>('format');
const user = HMap.key<{ roles: string[]; greet(name: string): void }>('user');
declare const either: typeof retries | 'host';

assertType(retries).is<HMap.Key<number>>();
assertType(HMap.get(HMap.empty(), retries)).is<number | undefined>();
assertType(HMap.get(options, mode)).is<'fast' | 'safe' | undefined>();
assertType(HMap.get(options, either)).is<number | string | undefined>();
assertType(HMap.get(byObject, retries)).is<number | undefined>();
assertType(HMap.get(options, anything)).is<string | number | undefined>();
assertType(
  HMap.get(
    HMap.mapValues(byObject, (text) => [text]),
    retries,
  ),
).is<number | undefined>();
assertType(HMap.has(options, retries)).is<boolean>();

// The relation stays, so one variable can hold a map as it grows.
assertType(HMap.set(options, mode, 'fast')).is<HMap.HMap<Options>>();
assertType(HMap.remove(options, mode)).is<HMap.HMap<Options>>();
assertType(HMap.set(HMap.empty(), format, (n) => n.toFixed())).is<HMap.HMap<never>>();
HMap.set(options, user, { roles: [], greet: (name) => assertType(name).is<string>() });
// @ts-expect-error the key's type holds, whatever the relation allows
HMap.set(byObject, retries, 'three');

export type Operators = [
  Expect<Equal<HMap.Get<HMap.HMap<Options>, HMap.Key<Date>>, Date | undefined>>,
  Expect<Equal<HMap.Set<HMap.HMap<Options>, HMap.Key<Date>, Date>, HMap.HMap<Options>>>,
  // A key is read and written, so it can be neither widened nor narrowed.
  Expect<Not<Extends<HMap.Key<1>, HMap.Key<number>>>>,
  Expect<Not<Extends<HMap.Key<number>, HMap.Key<1>>>>,
];

export function orSet<Relation extends readonly [unknown, unknown], T>(
  map: HMap.HMap<Relation>,
  key: HMap.Key<T>,
  fallback: T,
): [T, HMap.HMap<Relation>] {
  const value = HMap.get(map, key) ?? fallback;
  return [value, HMap.set(map, key, value)];
}
