import type { IsOneType } from './twins.js';
import type { PartAt, PartKeys } from './inside.js';

/** Two types that are still to be compared, and one element for each function on the way to them. */
export type Uncompared = [a: unknown, b: unknown, functions: 0[]];

/** An `Uncompared` for each key of two objects or arrays, except where they share the part. */
export type PartPairs<A, B, Functions, Key = PartKeys<A>> = Key extends unknown
  ? IsOneType<PartAt<A, Key>, PartAt<B, Key>> extends true
    ? never
    : [PartAt<A, Key>, PartAt<B, Key>, Functions]
  : never;

/** The members of a union that are assignable to `A`, and it to them. */
export type Partners<A, Others> = Others extends A ? (A extends Others ? Others : never) : never;
