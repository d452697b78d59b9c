import type { IsUnion } from 'type-fest';
import { keyText, kindOf } from './describe.js';
import type { KeyText, Refuse } from './misuse.js';

/** Any list of keys. Those of `T` are offered as completions; another is left for a check that can name it. */
export type KeyList<T> = readonly (keyof T | (string & {}) | number | symbol)[];

/**
 * `Refuse` for a parameter that is one key. To find completions, an editor checks the call with `Key` set to its
 * constraint, which is any key. The parameter then admits `Offered`, and so the editor lists those.
 */
export type RefuseKey<Problem, Key, Offered> = ([Problem] extends [never]
  ? { gate: unknown }
  : { gate: Refuse<Problem> | (PropertyKey extends Key ? Offered : never) })['gate'];

/**
 * `Refuse` for a parameter that is an array of keys. Here an editor checks the call with `any` for the element that is
 * being typed. The parameter then admits any key at each position, and the editor lists the literals, which are `Offered`.
 */
export type RefuseKeys<Problem, Keys extends readonly unknown[], Offered> = (0 extends 1 & Keys[number]
  ? { gate: { readonly [I in keyof Keys]: Offered | {} | undefined } }
  : { gate: Refuse<Problem> })['gate'];

/** For rest arguments with an unknown key, a type that it does not fit either, from which an editor offers the known ones. */
export type SuggestedKeys<T, Keys extends readonly unknown[]> = Keys[number] extends keyof T ? never : (keyof T)[];

/** The positions of a fixed tuple. */
export type Position<Tuple> = keyof Tuple & `${number}`;

/** Has `true` among its members if `T` is a union. `IsUnion` costs several times as much. */
export type Several<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

type Repeated<Keys extends readonly PropertyKey[], Places = { [I in Position<Keys> as Keys[I] & PropertyKey]: I }> = {
  [Key in keyof Places]: true extends Several<Places[Key]> ? Key : never;
}[keyof Places];

// A record of a wide key, such as `string`, has no required property.
type Wide<Key> = Key extends PropertyKey ? ({} extends Record<Key, 1> ? Key : never) : never;

type Vague<Keys extends readonly PropertyKey[]> = {
  [I in keyof Keys]: true extends Several<Keys[I]> ? I : [Wide<Keys[I]>] extends [never] ? never : I;
}[number];

/** The first problem, if there is one, and otherwise the second. */
export type Either<First, Second> = [First] extends [never] ? Second : First;

/** Why `Keys` is not a list of distinct keys of `T`, or `never`. */
export type KeysProblem<Name extends string, T, Keys extends readonly PropertyKey[]> = number extends Keys['length']
  ? `${Name}: the keys must be a fixed list`
  : true extends IsUnion<Keys['length']> | IsUnion<Keys>
    ? `${Name}: the keys must be a fixed list`
    : Either<
        `${Name}: the key at position ${Extract<Vague<Keys>, string>} is not one literal`,
        Either<
          `${Name}: unknown key ${KeyText<Exclude<Keys[number], keyof T>>}`,
          `${Name}: repeated key ${KeyText<Repeated<Keys>>}`
        >
      >;

/** Why `Keys` does not list every key of `T` once, or `never`. */
export type AllKeysProblem<Name extends string, T, Keys extends readonly PropertyKey[]> =
  true extends IsUnion<T>
    ? `${Name}: a union has no single list of keys`
    : [Wide<keyof T>] extends [never]
      ? Either<KeysProblem<Name, T, Keys>, `${Name}: missing key ${KeyText<Exclude<keyof T, Keys[number]>>}`>
      : `${Name}: the keys of an index signature cannot be listed`;

/** The types of the properties of `T`, in the order of `Keys`. */
export type ValuesAt<T, Keys> = { -readonly [I in keyof Keys]: T[Keys[I] & keyof T] };

/** Checks a list of keys at run time, and gives the position of each under the name that an object stores it by. */
export function positionsOf(name: string, keys: readonly unknown[]): Map<string | symbol, number> {
  const positions = new Map<string | symbol, number>();
  for (const [position, key] of keys.entries()) {
    if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') {
      throw new TypeError(`${name}: expected a key at position ${position}, got ${kindOf(key)}`);
    }
    const stored = typeof key === 'number' ? String(key) : key;
    if (positions.has(stored)) throw new TypeError(`${name}: repeated key ${keyText(key)}`);
    positions.set(stored, position);
  }
  return positions;
}
