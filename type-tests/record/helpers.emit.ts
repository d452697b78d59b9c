// The record helpers of a utility library, with no cast. Each is exported, and is exact for its callers.
import { HRecord } from 'motley-ts';
import { assertType } from 'motley-ts/assert';

declare const user: { id: number; password: string; nick?: string; at: Date };

export const withDefaults =
  <Defaults extends object>(defaults: Defaults) =>
  <Given extends Partial<Defaults>>(given: Given) =>
    HRecord.merge(defaults, given);
assertType(withDefaults({ port: 80, host: 'a' })({ port: 1 })).is<{ host: string; port: number }>();

export const sanitize = <R extends { password: string }>(rows: readonly R[]): Omit<R, 'password'>[] =>
  rows.map((row) => HRecord.omit(row, ['password']));

export const pluck = <R extends object, Key extends keyof R>(rows: R[], key: Key) =>
  rows.map((row) => HRecord.get(row, key));
assertType(pluck([user], 'id')).is<number[]>();

export const lookUp = <Key extends string, Value>(table: Record<Key, Value>, key: Key): Value | undefined =>
  HRecord.get(table, key);

export const indexBy = <R extends { id: string }>(rows: R[]): Record<string, R> =>
  HRecord.fromEntries(rows.map((row) => [row.id, row] as const));

export const compact = <R extends object>(record: R) => HRecord.filter(record, (value) => value !== undefined);
assertType(compact({ a: 1, b: undefined, c: user.nick })).is<{ a: number; c?: string }>();

export const changedKeys = <R extends object>(before: R, after: R) =>
  HRecord.keys(before).filter((key) => before[key] !== after[key]);
assertType(changedKeys(user, user)).is<('id' | 'password' | 'nick' | 'at')[]>();

export const renameKey = <R extends object, From extends keyof R, To extends string>(record: R, from: From, to: To) =>
  HRecord.set(HRecord.omit(record, [from]), to, record[from]);
assertType(renameKey({ id: 1, on: true }, 'id', 'key')).is<{ on: boolean; key: number }>();

// The function gets the type of its own field, and not that of every field of the constraint.
export const toWire = <R extends { id: number; at: Date }>(record: R) =>
  HRecord.update(record, 'at', (at) => at.toISOString());
assertType(toWire(user)).is<{ id: number; password: string; nick?: string; at: string }>();

export const allToWire = <R extends { id: number; at: Date }>(record: R) =>
  HRecord.evolve(record, { id: (id) => id.toFixed(), at: (at) => at.getTime() });
assertType(allToWire(user)).is<{ id: string; password: string; nick?: string; at: number }>();

export const picker =
  <const Keys extends readonly string[]>(...keys: Keys) =>
  <R extends Record<Keys[number], unknown>>(record: R) =>
    HRecord.pick(record, keys);
assertType(picker('id', 'at')(user)).is<{ id: number; at: Date }>();

export const toCsv = <R extends object, const Keys extends readonly (keyof R)[]>(rows: R[], keys: Keys): string[] =>
  rows.map((row) => HRecord.toHList(row, keys).join());

export const toMap = <Key extends string, Value>(table: Record<Key, Value>): Map<Key, Value> =>
  new Map(HRecord.entries(table));

export const flatten = <Value>(tables: Record<string, Value>[]): Record<string, Value> => HRecord.mergeAll(tables);
