// Results and generic wrappers with inferred types, for a consumer that emits declarations.
import { HMap, Is, Poly } from 'motley-ts';

type Pair = readonly [unknown, unknown];
const length = Poly.on(Is.string, (s) => s.length);

export const options = HMap.of<['host', string] | ['port', number]>(['port', 80]);
export const lengths = HMap.collect(options, length);

export const get = <R extends Pair, K extends R[0]>(map: HMap<R>, key: K) => HMap.get(map, key);
export const getOf = <K extends 'host' | 'port'>(key: K) => HMap.get(options, key);
export const set = <R extends Pair>(map: HMap<R>, pair: R) => HMap.set(map, pair[0], pair[1]);
export const remove = <R extends Pair>(map: HMap<R>, key: R[0]) => HMap.remove(map, key);
export const mapValues = <R extends Pair>(map: HMap<R>) => HMap.mapValues(map, (x) => [x]);
export const filter = <R extends Pair>(map: HMap<R>) => HMap.filter(map, Is.string);
export const collect = <R extends Pair>(map: HMap<R>) => HMap.collect(map, length);
export const fold = <R extends Pair>(map: HMap<R>) => HMap.fold(map, 0, (count) => count + 1);

export const retries = HMap.key<number>('retries');
export const keyOf = <T>(name: string) => HMap.key<T>(name);
export const read = <R extends Pair, T>(map: HMap<R>, key: HMap.Key<T>) => HMap.get(map, key);
export const write = <R extends Pair, T>(map: HMap<R>, key: HMap.Key<T>, value: T) => HMap.set(map, key, value);
export const byName = <T>(map: HMap<[string, T]>) => HMap.get(map, 'a');
