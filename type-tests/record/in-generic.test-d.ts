// What a generic function can do with a result.
import { assertType } from 'motley-ts/assert';
import * as HRecord from 'motley-ts/record';
import type { Circle, Square, User } from './shapes.js';
import { user } from './shapes.js';

export function knownKeys<R extends User, Extra extends { on: boolean }>(r: R, extra: Extra): void {
  assertType(HRecord.omit(r, ['id']).name).is<string>();
  assertType(HRecord.omit(r, ['id']).nick).is<string | undefined>();
  assertType(HRecord.pick(r, ['id']).id).is<number>();
  assertType(HRecord.sculpt(r, ['id'])[1].name).is<string>();
  assertType(HRecord.set(r, 'id', 'a').id).is<'a'>();
  assertType(HRecord.set(r, 'age', 1).name).is<string>();
  assertType(HRecord.merge(r, extra).on).is<boolean>();
  assertType(HRecord.merge(r, extra).id).is<number>();
  assertType(HRecord.merge({ nick: null }, r).nick?.length).is<number | undefined>();
  assertType(HRecord.rename(r, { id: 'key' }).key).is<number>();
  assertType(HRecord.set(HRecord.omit(r, ['id']), 'key', r.id).name).is<string>();
  assertType({ ...HRecord.omit(r, ['id']), age: 1 }.name).is<string>();
  const { name } = HRecord.omit(r, ['id']);
  assertType(name).is<string>();

  // @ts-expect-error it is gone
  assertType(HRecord.omit(r, ['id']).id);
  // @ts-expect-error it was not picked
  assertType(HRecord.pick(r, ['id']).name);
  // @ts-expect-error it has another name now
  assertType(HRecord.rename(r, { id: 'key' }).id);
}

export function statedByTheLanguage<R extends User, Key extends keyof R, Extra extends { on: boolean }>(
  r: R,
  key: Key,
  keys: Key[],
  extra: Extra,
): void {
  HRecord.omit(r, ['id', 'name']) satisfies Omit<R, 'id' | 'name'>;
  HRecord.get(r, key) satisfies R[Key] | undefined;
  HRecord.omit(r, [key]) satisfies Omit<R, Key>;
  HRecord.omit(r, keys) satisfies Omit<R, Key>;
  HRecord.pick(r, ['id', 'nick']) satisfies Pick<R, 'id' | 'nick'>;
  HRecord.pick(r, keys) satisfies Partial<Pick<R, Key>>;
  HRecord.sculpt(r, ['id']) satisfies [Pick<R, 'id'>, Omit<R, 'id'>];
  HRecord.toHList(r, ['name', 'id']) satisfies [string, number];
  HRecord.set(r, 'age', 1) satisfies R & { age: number };
  HRecord.set(r, 'id', 'a') satisfies Omit<R, 'id'> & { id: string };
  HRecord.merge(r, extra) satisfies R & Extra;
  HRecord.merge(r, extra) satisfies Omit<R, keyof Extra> & Extra;
  HRecord.merge({ age: 1 }, r) satisfies R & { age: 1 };
  HRecord.merge(r, { id: 'a' }) satisfies Omit<R, 'id'> & { id: string };
  HRecord.set(HRecord.omit(r, ['id']), 'key', r.id) satisfies Omit<R, 'id'> & { key: number };
}

export function falseStatements<R extends User, Key extends keyof R>(
  r: R,
  key: Key,
  keys: Key[],
  either: ['id'] | ['name'],
  patch: { id: string } | { on: true },
): void {
  // @ts-expect-error one member of the patch replaces the id
  HRecord.merge(r, patch) satisfies R;
  // @ts-expect-error under an index signature the key may be absent
  HRecord.get(r, key) satisfies R[Key];
  // @ts-expect-error a key is gone
  HRecord.omit(r, ['id']) satisfies R;
  // @ts-expect-error another key is gone
  HRecord.omit(r, ['id']) satisfies Omit<R, 'name'>;
  // @ts-expect-error another key is gone
  HRecord.omit(r, ['id']) satisfies HRecord.Omit<R, ['name']>;
  // @ts-expect-error any key may be gone
  HRecord.omit(r, keys) satisfies { id: number };
  // @ts-expect-error the array may be empty
  HRecord.pick(r, keys) satisfies Pick<R, Key>;
  // @ts-expect-error the key may be one of a union
  HRecord.pick(r, [key]) satisfies Pick<R, Key>;
  // @ts-expect-error it has one of the two
  HRecord.pick(r, either) satisfies Pick<R, 'id' | 'name'>;
  // @ts-expect-error the id is a string now
  HRecord.set(r, 'id', 'a') satisfies R;
  // @ts-expect-error a caller's name may be a literal
  HRecord.merge(r, { name: 'a' }) satisfies R;
}

// The operators, applied to the same arguments, state every result.
export const only = <R extends object, const Keys extends readonly (keyof R)[]>(
  r: R,
  keys: Keys,
): HRecord.Pick<R, [...Keys]> => HRecord.pick(r, keys);
export const less = <R extends object, Key extends keyof R>(r: R, key: Key): HRecord.Omit<R, [Key]> =>
  HRecord.omit(r, [key]);
export const parts = <R extends User>(r: R): HRecord.Sculpt<R, ['id']> => HRecord.sculpt(r, ['id']);
export const aged = <R extends User>(r: R): HRecord.Set<R, 'age', 1> => HRecord.set(r, 'age', 1);

// Other things may be generic, and a constraint may have any shape.
export const without = <R extends object, const Keys extends readonly (keyof R)[]>(
  r: R,
  keys: Keys,
): Omit<R, Keys[number]> => HRecord.omit(r, keys);
export const userWithout = <Key extends keyof User>(key: Key): Omit<User, Key> => HRecord.omit(user, [key]);
export const ofUser = <Key extends keyof User>(key: Key): User[Key] | undefined => HRecord.get(user, key);
export const both = <A extends object, B extends object>(a: A, b: B): A & B => HRecord.merge(a, b);
export const bags = <A extends Record<string, unknown>, B extends Record<string, unknown>>(a: A, b: B): A & B =>
  HRecord.merge(a, b);
export const holding = <R extends object, T>(r: R, value: T): R & { value: T } => HRecord.set(r, 'value', value);
export const held = <T, R extends { id: number; value: T }>(r: R): T => HRecord.omit(r, ['id']).value;
export const frozenId = <R extends User>(r: Readonly<R>): number => HRecord.pick(r, ['id']).id;
export const draft = <R extends User>(r: Partial<R>): 1 => HRecord.merge(r, { version: 1 }).version;

export function otherShapes<Scores extends Record<string, number>, Figure extends Circle | Square>(
  scores: Scores,
  figure: Figure,
): void {
  assertType(HRecord.pick(scores, ['a']).a).is<number | undefined>();
  assertType(HRecord.pick(figure, ['kind']).kind).is<'circle' | 'square'>();
  // @ts-expect-error the values are no longer all numbers
  HRecord.set(scores, 'a', 'text') satisfies Scores;
}
