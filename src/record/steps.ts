// What `evolve` and `transmogrify` have in common: a nested record of steps that mirrors the data.
import type { BuiltIn } from '../internal/guard.js';
import type { IsFinite } from '../internal/key.js';
import type { Field, NamedIds } from './fields.js';
import type { KeyOfAny } from './input.js';
import type { Id } from './key.js';

type NamedInAny<R> = R extends unknown ? NamedIds<R> : never;

/** The members of a value's type that are records. */
export type Records<Value> = Value extends BuiltIn ? never : Value extends object ? Value : never;

/** The elements of arrays at any depth, and whatever else the type has. */
export type Innermost<Value, Depth extends unknown[] = []> = Value extends readonly (infer Element)[]
  ? Depth['length'] extends 10
    ? never
    : Innermost<Element, [...Depth, 0]>
  : Value;

declare const pending: unique symbol;

/** Any object. It marks the constraint on a record of functions. */
export type Pending = object | { readonly [pending]?: never };

/** Whether these are not the caller's steps but their constraint, which is tried before inline functions are read. */
export type IsPending<Steps> = typeof pending extends NamedInAny<Steps> ? true : false;

/** Types the parameter of a function under a key that a closed `R` lacks, so that the key is the one error. */
// The signature is generic, or the compiler would instantiate a generic function under any key with `any`.
export type Strays<R> =
  IsFinite<KeyOfAny<R>> extends true ? { readonly [key: string]: <_>(value: any) => unknown } : unknown;

/** A function of a value whose type is known, so that an inline one need not be generic. A literal of the value's kind stays one. */
export type KnownStep<Value> = Call<Value> | Function;

type Call<Value> = (value: Value) => Value | {} | null | undefined | void;

/** Gives inline functions their parameter types, and the editor its keys. Mistakes are left for a check to name. */
export type StepsFor<R, Leaf = never> =
  | Pending
  | (Strays<R> & StepsAt<R, NamedInAny<R>, Leaf> & StepsAt<R, Unnamed<R>, Leaf>);

// The keys of index signatures. For a generic `R`, `keyof` lets the compiler see that any key may be among them.
type Unnamed<R> = IsFinite<KeyOfAny<R>> extends true ? never : keyof R | KeyOfAny<R>;

// With `Function` among the choices, an editor would offer `apply` and `bind` beside the keys of a nested record.
type StepsAt<R, Keys extends PropertyKey, Leaf> = {
  readonly [K in Keys]?: Leaf | Call<Field<R, K>> | StepsFor<Records<Innermost<Field<R, K>>>, Leaf>;
};

/** A path with one more key, as a message shows it. */
export type Deeper<
  Path extends string,
  Key,
> = `${Path extends '' ? '' : `${Path}.`}${Key extends string | number ? Key : '[symbol]'}`;

export function deeper(path: string, key: string | symbol): string {
  return path === '' ? String(key) : `${path}.${String(key)}`;
}

/** A message for each step whose key no member of `R` has. */
export type StrayStep<Fn extends string, Key, Known, Path extends string> = Key extends unknown
  ? Id<Key> extends Known
    ? never
    : `${Fn}: no key '${Deeper<Path, Key>}'`
  : never;
