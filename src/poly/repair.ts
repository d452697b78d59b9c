// Two places where the compiler's own signature for a generic body is not true of the values.
import type { Primitive, Simplify } from 'type-fest';

/** The confirmed result of a call, corrected where the signature that confirmed it is known to be wrong. */
export type Repaired<F, Args extends readonly unknown[], Result> = 0 extends 1 & Result
  ? Result
  : [Args[number]] extends [Primitive]
    ? Result
    : IsVoided<F, Args> extends true
      ? unknown
      : Overridden<Flattened<Result>, KeysOf<Args[number]>>;

// `async (x) => x` is typed `Promise<X>`, but a promise never holds another.
type Flattened<Result> =
  Result extends Promise<infer Value>
    ? [Extract<Value, PromiseLike<unknown>>] extends [never]
      ? Result
      : Promise<Awaited<Value>>
    : Result;

// `{ ...x, id: 1 }` is typed `X & { id: number }`. If `X` has an `id` of another type, that field becomes `never`, or
// the whole object does. A function that really never returns does not return for `any` either.
type IsVoided<F, Args extends readonly unknown[]> = F extends (...args: Args) => never
  ? F extends (...args: any[]) => never
    ? false
    : true
  : false;

type Overridden<Result, Key> = Result extends object
  ? NeverKeys<Result, Key> extends infer Lost extends PropertyKey
    ? [Lost] extends [never]
      ? Result
      : Simplify<Omit<Result, Lost> & Record<Lost, unknown>>
    : never
  : Result;

type NeverKeys<T, Key> = Key extends keyof T ? ([T[Key]] extends [never] ? Key : never) : never;
type KeysOf<T> = T extends Primitive | readonly unknown[] ? never : keyof T;
