// Two places where the compiler's own signature for a generic body is not true of the values.

/** The confirmed result of a call, corrected where the signature that confirmed it is known to be wrong. */
export type Repaired<F, Args extends readonly unknown[], Result> = 0 extends 1 & Result
  ? Result
  : [Result] extends [never]
    ? [Args[number]] extends [never]
      ? never
      : Voided<F>
    : Flattened<Result>;

// `async (x) => x` is typed `Promise<X>`, but a promise never holds another.
type Flattened<Result> =
  Result extends Promise<infer Value>
    ? [Extract<Value, PromiseLike<unknown>>] extends [never]
      ? Result
      : Promise<Awaited<Value>>
    : Result;

// To the compiler, `x && { ...x }` is `never` for `null`. A function that really never returns does not for `any` either.
type Voided<F> = F extends (...args: any[]) => never ? never : unknown;
