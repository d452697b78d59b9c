import * as HMap from 'motley-ts/hmap';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

type Options = ['host', string] | ['port', number];
declare const options: HMap.HMap<Options>;
declare const either: 'host' | 'port';
declare const text: string;

// @ts-expect-error HMap.of: the pair is outside the relation
HMap.of<Options>(['host', 'a'], ['port', '80']);
// @ts-expect-error HMap.of: the pair is outside the relation
HMap.of<Options>(['user', 'a']);
// @ts-expect-error HMap.of: name the relation
HMap.of(['host', 'a']);
// @ts-expect-error HMap.get: key 'user' is outside the relation
HMap.get(options, 'user');
// @ts-expect-error HMap.has: a key of type object is outside the relation
HMap.has(options, new Date());
// @ts-expect-error HMap.remove: key 1 is outside the relation
HMap.remove(options, 1);
// @ts-expect-error HMap.set: key 'user' is outside the relation
HMap.set(options, 'user', 'a');
// @ts-expect-error HMap.set: a key of type string is outside the relation
HMap.set(options, text, 'a');
// @ts-expect-error HMap.set: the value for key 'port' is outside the relation (string)
HMap.set(options, 'port', '80');
// @ts-expect-error HMap.set: the value for key 'port' is outside the relation (null)
HMap.set(options, 'port', null);
// @ts-expect-error HMap.set: the value for key 'host' is outside the relation (number)
HMap.set(options, either, 80);

const length = Poly.on(Is.string, (s) => s.length);
const isLong = (s: string): boolean => s.length > 9;
const add = (sum: number, n: number): number => sum + n;
// @ts-expect-error HMap.mapValues: no case covers key 'port' (number)
HMap.mapValues(options, length);
// @ts-expect-error HMap.filter: the function does not accept key 'port' (number)
HMap.filter(options, isLong);
// @ts-expect-error HMap.collect: the function does not accept key 'port' (number)
HMap.collect(options, isLong);
// @ts-expect-error HMap.fold: the function does not accept key 'host' (number, string)
HMap.fold(options, 0, add);

const retries = HMap.key<number>('retries');
declare const oneOfTwo: HMap.Key<number> | HMap.Key<string>;
// @ts-expect-error HMap.set: the value is not of the key's type (string)
HMap.set(options, retries, '3');
// @ts-expect-error HMap.set: the value is not of the key's type (undefined)
HMap.set(options, retries, undefined);
// @ts-expect-error HMap.set: the value is not of the key's type (number)
HMap.set(options, oneOfTwo, 3);
// @ts-expect-error HMap.get: a key of type object is outside the relation
HMap.get(options, { name: 'retries' });
