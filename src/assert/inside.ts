// What the assertions see when they look inside a type. A function or a standard container is described by the types
// that went into it, under keys such as `<result>`, and not by the methods that the standard library gives it.
import type { Primitive } from 'type-fest';
import type { Identical } from '../internal/identical.js';
import type { IsOneType } from './twins.js';

/** One `[this, parameters, result]` for each of the last ten overloads. A type parameter reads as its constraint. */
export type Signatures<F> = OnlySignature<F> extends infer Only extends unknown[] ? [Only] : Overloads<F>;

/** `[this, parameters, result]` for a function that has one signature and nothing else, and otherwise `false`. */
export type OnlySignature<F> = F extends (this: infer This, ...args: infer Parameters) => infer Result
  ? Identical<F, (this: This, ...args: Parameters) => Result> extends true
    ? [This, Parameters, Result]
    : false
  : false;

type Overloads<F> = F extends {
  (this: infer T0, ...args: infer P0): infer R0;
  (this: infer T1, ...args: infer P1): infer R1;
  (this: infer T2, ...args: infer P2): infer R2;
  (this: infer T3, ...args: infer P3): infer R3;
  (this: infer T4, ...args: infer P4): infer R4;
  (this: infer T5, ...args: infer P5): infer R5;
  (this: infer T6, ...args: infer P6): infer R6;
  (this: infer T7, ...args: infer P7): infer R7;
  (this: infer T8, ...args: infer P8): infer R8;
  (this: infer T9, ...args: infer P9): infer R9;
}
  ? WithoutRepeats<
      [
        [T0, P0, R0],
        [T1, P1, R1],
        [T2, P2, R2],
        [T3, P3, R3],
        [T4, P4, R4],
        [T5, P5, R5],
        [T6, P6, R6],
        [T7, P7, R7],
        [T8, P8, R8],
        [T9, P9, R9],
      ]
    >
  : [];

// A function with fewer overloads fills the spare places with its first.
type WithoutRepeats<List extends unknown[]> =
  IsOneType<List[0], List[9]> extends true ? [List[0]] : WithoutLeadingRepeats<List>;

type WithoutLeadingRepeats<List> = List extends [infer First, infer Second, ...infer Rest]
  ? IsOneType<First, Second> extends true
    ? WithoutLeadingRepeats<[Second, ...Rest]>
    : List
  : List;

// Read from the global object, since a project may have the types of neither a browser nor Node.
type Platform<Name> = Name extends keyof typeof globalThis
  ? (typeof globalThis)[Name] extends { prototype: infer Instance }
    ? Instance
    : never
  : never;

/** The types that have nothing inside them that a user chose. */
export type Atom =
  | Primitive
  | Date
  | RegExp
  | ArrayBufferLike
  | ArrayBufferView
  | Platform<'URL' | 'URLSearchParams' | 'Blob' | 'FormData' | 'Headers' | 'AbortSignal'>;

/**
 * The parts of one object type, as an array or an object: `Map<K, V>` gives `{ '<key>': K; '<value>': V }`. An array or
 * an ordinary object is its own parts.
 */
export type PartsOf<T> = T extends readonly unknown[] | Record<string, unknown>
  ? T
  : T extends Function
    ? With<T, Function, CallParts<Signatures<T>> & GuardPart<T> & ConstructorParts<T>>
    : T extends PromiseLike<infer Value>
      ? With<T, Promise<Value>, { '<awaited>': Value }>
      : T extends ReadonlyMap<infer Key, infer Value>
        ? With<T, Map<Key, Value>, { '<key>': Key; '<value>': Value }>
        : T extends ReadonlySet<infer Value>
          ? With<T, Set<Value>, { '<value>': Value }>
          : T extends Iterable<infer Item> | AsyncIterable<infer Item>
            ? With<T, Iterable<Item> & AsyncIterable<Item>, { '<item>': Item }>
            : T;

type CallParts<List> = List extends [[infer This, infer Parameters, infer Result]]
  ? { '<this>': This; '<parameters>': Parameters; '<result>': Result }
  : List extends []
    ? {}
    : { '<overloads>': { [I in keyof List]: CallParts<[List[I]]> } };

type GuardPart<F> = F extends ((value: any, ...rest: any) => value is infer Narrowed)
  ? { '<guard>': Narrowed }
  : unknown;

type ConstructorParts<F> = F extends abstract new (...args: infer Parameters) => infer Instance
  ? { '<constructor>': Parameters; '<instance>': Instance }
  : unknown;

// A subclass or an intersection may add members of its own.
type With<T, Standard, Parts> = keyof T extends keyof Standard ? Parts : Parts & Omit<T, keyof Standard>;

/** The keys of what `PartsOf` gave. `number` stands for the rest element of an array. */
export type PartKeys<Parts> = Parts extends readonly unknown[]
  ? (keyof Parts & `${number}`) | (number extends Parts['length'] ? number : never)
  : string extends keyof Parts
    ? NamedKeys<Parts> | AnyOtherKey
    : keyof Parts;

// In a union, `string` would swallow the named keys, so a pattern that no real key is likely to fit stands for it.
export type AnyOtherKey = `<any other key>${string}`;

type NamedKeys<T> = keyof { [Key in keyof T as {} extends Record<Key, 0> ? never : Key]: 0 };

export type PartAt<Parts, Key> = Key extends keyof Parts ? Parts[Key] : Parts[Spellings<Key> & keyof Parts];

/** `1` and `'1'` are one key to an object, but two to `keyof`. */
export type Spellings<Key> =
  | Key
  | (Key extends number ? `${Key}` : Key extends `${infer Index extends number}` ? Index : never);

/** The keys of an object that hold functions. */
export type MethodKeys<Parts, Key = PartKeys<Parts>> = Key extends unknown
  ? [Extract<PartAt<Parts, Key>, Function>] extends [never]
    ? never
    : Key
  : never;
