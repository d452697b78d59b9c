import type { IsAny } from 'type-fest';
import type { Atom, MethodKeys, PartAt, PartKeys, PartsOf } from './inside.js';

/**
 * Whether `any` occurs in a type: as the type itself, or in a property, an element, a signature, a promise, a map or a
 * set. The `any` in the standard library's own methods, such as `Promise.catch`, does not count.
 *
 * @example
 * ```ts
 * import type { Expect, HasAny, Not } from 'motley-ts/assert';
 *
 * type Leaks = Expect<HasAny<{ load: () => Promise<{ rows: any[] }> }>>;
 * type Clean = Expect<Not<HasAny<{ load: () => Promise<{ rows: unknown[] }> }>>>;
 * ```
 */
export type HasAny<T> = [T] extends [unknown] ? AnySearch<[T, []]> : never;

/** A type that is still to be searched, and one element for each function on the way to it. */
type Lead = [type: unknown, functions: 0[]];

// One level at a time: the union drops repeats, so a recursive type costs no more at each level than at the first.
type AnySearch<Leads extends Lead, Depth extends 0[] = []> = [Leads] extends [never]
  ? false
  : IsAny<Leads[0]> extends true
    ? true
    : Depth['length'] extends 50
      ? false
      : AnySearch<Leads extends unknown ? Follow<Leads[0], Leads[1]> : never, [...Depth, 0]>;

type Follow<T, Functions extends 0[]> = T extends Atom
  ? never
  : T extends Function
    ? Functions extends [0, 0, 0, 0, ...0[]]
      ? never
      : LeadsIn<PartsOf<T>, [...Functions, 0]>
    : T extends object
      ? MemberLeads<PartsOf<T>, Functions>
      : never;

// The methods of a generic interface or class can make new types without end, so each counts as two functions.
type MemberLeads<Parts, Functions extends 0[]> = Parts extends readonly unknown[] | Record<string, unknown>
  ? LeadsIn<Parts, Functions>
  : | LeadsIn<Parts, Functions, Exclude<PartKeys<Parts>, MethodKeys<Parts>>>
    | LeadsIn<Parts, [...Functions, 0], MethodKeys<Parts>>;

type LeadsIn<Parts, Functions extends 0[], Key = PartKeys<Parts>> = Key extends number
  ? Parts extends readonly unknown[]
    ? Extract<{ [I in keyof Parts]: [Parts[I], Functions] }[number], Lead>
    : [PartAt<Parts, Key>, Functions]
  : [PartAt<Parts, Key>, Functions];
