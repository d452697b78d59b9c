// Results and generic wrappers with inferred types, for a consumer that emits declarations.
import { HRecord, Is, Poly } from 'motley-ts';
import { assertType } from 'motley-ts/assert';

declare const user: { readonly id: number; name: string; nick?: string };
declare const scores: Record<string, number>;
const length = Poly.on(Is.string, (s) => s.length);

export const results = {
  picked: HRecord.pick(scores, ['a']),
  parts: HRecord.sculpt(user, ['id']),
  merged: HRecord.merge(scores, user),
  deep: HRecord.deepMerge({ user }, { user: { age: 1 } }),
  joined: HRecord.mergeWith(user, { id: 1 }, (a, b) => [a, b]),
  renamed: HRecord.rename(user, { nick: 'alias' }),
  rebuilt: HRecord.fromEntries(HRecord.entries(user)),
  boxed: HRecord.mapValues(user, (value) => ({ value })),
  lengths: HRecord.collect(user, length),
  evolved: HRecord.evolve({ user }, { user: { id: String } }),
  shaped: HRecord.transmogrify({ users: [user] }, { users: { id: true } }),
};

// Generic in the record.
export const get = <R extends object, K extends keyof R>(r: R, key: K) => HRecord.get(r, key);
export const toHList = <R extends { id: number }>(r: R) => HRecord.toHList(r, ['id']);
export const set = <R extends object>(r: R) => HRecord.set(r, 'id', 1);
export const update = <R extends { id: number }>(r: R) => HRecord.update(r, 'id', String);
export const pick = <R extends object, const K extends readonly (keyof R)[]>(r: R, keys: K) => HRecord.pick(r, keys);
export const omit = <R extends { id: number }>(r: R) => HRecord.omit(r, ['id']);
export const sculpt = <R extends { id: number }>(r: R) => HRecord.sculpt(r, ['id']);
export const rename = <R extends { id: number }>(r: R) => HRecord.rename(r, { id: 'key' });
export const merge = <A extends object, B extends object>(a: A, b: B) => HRecord.merge(a, b);
export const mergeAll = <A extends object, B extends object>(a: A, b: B) => HRecord.mergeAll([user, a, b]);
export const mergeRest = <Layers extends object[]>(...layers: Layers) => HRecord.mergeAll(layers);
export const mergeMany = <R extends object>(layers: R[]) => HRecord.mergeAll(layers);
export const mergeAllIn = <T>(a: T, more: { b: T }[]) => HRecord.mergeAll([user, { a }, ...more]);
export const deepMerge = <B extends object>(b: B) => HRecord.deepMerge(user, b);
export const mergeWith = <A extends object>(a: A) => HRecord.mergeWith(a, user, (x, y) => [x, y]);
export const evolve = <R extends { id: number }>(r: R) => HRecord.evolve(r, { id: String });
export const keys = <R extends object>(r: R) => HRecord.keys(r);
export const values = <R extends object>(r: R) => HRecord.values(r);
export const entries = <R extends object>(r: R) => HRecord.entries(r);
export const fromEntries = <E extends readonly (readonly [string, unknown])[]>(e: E) => HRecord.fromEntries(e);
export const zipWithKeys = <T extends readonly unknown[]>(t: T) => HRecord.zipWithKeys(t, ['a', 'b']);
export const mapValues = <R extends object>(r: R) => HRecord.mapValues(r, (value) => ({ value }));
export const mapKeys = <R extends object>(r: R) => HRecord.mapKeys(r, String);
export const filter = <R extends object>(r: R) => HRecord.filter(r, Is.string);
export const collect = <R extends object>(r: R) => HRecord.collect(r, length);
export const fold = <R extends object>(r: R) => HRecord.fold(r, 0, (count) => count + 1);
export const transmogrify = <R extends { id: number }>(r: R) => HRecord.transmogrify(r, { id: true });
export const chained = <R extends { id: number }>(r: R) => HRecord.set(HRecord.omit(r, ['id']), 'key', r.id);

// Generic in another argument.
export const getOf = <K extends keyof typeof user>(key: K) => HRecord.get(user, key);
export const toHListOf = <const K extends readonly ('id' | 'name')[]>(list: K) => HRecord.toHList(user, list);
export const setOf = <K extends string, V>(key: K, value: V) => HRecord.set(user, key, value);
export const updateOf = <K extends 'id' | 'name'>(key: K) => HRecord.update(user, key, String);
export const pickOf = <K extends 'id' | 'name'>(key: K) => HRecord.pick(user, [key]);
export const omitOf = <const K extends readonly ('id' | 'name')[]>(list: K) => HRecord.omit(user, list);
export const renameOf = <K extends string>(key: K) => HRecord.rename(user, { id: key });
export const zipOf = <K extends string>(key: K) => HRecord.zipWithKeys([1], [key]);
export const mapOf = <F extends (value: unknown) => unknown>(f: F) => HRecord.mapValues(user, f);
export const mapKeysOf = <F extends (key: string) => string>(f: F) => HRecord.mapKeys(user, f);
export const filterOf = <G extends Is.Guard>(guard: G) => HRecord.filter(user, guard);

// Generic in a field.
export const getIn = <T>(a: T) => HRecord.get({ a }, 'a');
export const setIn = <T>(a: T) => HRecord.set(user, 'a', a);
export const updateIn = <T>(a: T) => HRecord.update({ a }, 'a', (x) => [x]);
export const pickIn = <T>(a: T) => HRecord.sculpt({ a, b: 1 }, ['a']);
export const renameIn = <T>(a: T) => HRecord.rename({ a }, { a: 'b' });
export const mergeIn = <T>(a: T) => HRecord.merge(user, { a });
export const deepIn = <T>(a: T) => HRecord.deepMerge({ o: { a: 1 } }, { o: a });
export const valuesIn = <T>(a: T) => HRecord.values({ a });
export const entriesIn = <T>(a: T) => HRecord.entries({ a });
export const fromEntriesIn = <T>(a: T) => HRecord.fromEntries([['a', a]]);
export const mapIn = <T>(a: T) => HRecord.mapValues({ a }, (x) => [x]);
export const filterIn = <T>(a: T) => HRecord.filter({ a }, Is.string);
export const evolveIn = <T>(a: T) => HRecord.evolve({ a }, { a: (x) => [x] });
export const shapeIn = <T>(a: T) => HRecord.transmogrify({ a, b: 1 }, { a: true });
export const mergeByKey = <T>(a: Record<string, T>, b: Record<string, T>) => HRecord.merge(a, b);
export const getByKey = <T>(r: Record<string, T>, key: string) => HRecord.get(r, key);
export const valuesByKey = <T>(r: Record<string, T>) => HRecord.values(r);
export const mapByKey = <T>(r: Record<string, T>) => HRecord.mapValues(r, (x) => [x]);

// Inside a wrapper, the constraint says what the values are.
export const id = <R extends { id: number }>(r: R): number => HRecord.get(r, 'id');
export const next = <R extends { id: number }>(r: R) => HRecord.update(r, 'id', (n) => n.toFixed());
export const later = <R extends { id: number }>(r: R) => HRecord.evolve(r, { id: (n) => n.toFixed() });
assertType(later(user).id).is<string>();
export const doubled = <R extends Record<string, number>>(r: R) => HRecord.mapValues(r, (n) => n * 2);
export const lookUp = <T>(r: Record<string, T>, key: string): T | undefined => HRecord.get(r, key);
export const overlay = <T>(a: Record<string, T>, b: Record<string, T>): Record<string, T> => HRecord.merge(a, b);
