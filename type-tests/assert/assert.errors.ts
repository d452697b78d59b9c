import { assertNever, assertType, type Equal, type Expect } from 'motley-ts/assert';

declare function the<T>(): T;

// @ts-expect-error assertType: the types differ
assertType(the<never>()).is<Date>();
// @ts-expect-error assertType: the types differ
assertType(the<any>()).is<Date>();
// @ts-expect-error { expected: number; actual: 1; }
assertType(the<1>()).is<number>();
// The expected type does not steer inference.
// @ts-expect-error { expected: Date; actual: unknown; }
assertType(the()).is<Date>();
// @ts-expect-error Type 'false' does not satisfy the constraint 'true'
export type Wrong = Expect<Equal<1, 2>>;
// @ts-expect-error Type 'boolean' does not satisfy the constraint 'true'
export type Unsure = Expect<boolean>;
// @ts-expect-error Argument of type '"sell"' is not assignable to parameter of type 'never'
export const sign = (side: 'buy' | 'sell') => (side === 'buy' ? 1 : assertNever(side));
export function generic<A, B>(a: A, b: B) {
  assertType([a, b] as const).is<readonly [A, B]>();
  // @ts-expect-error assertType: the types differ
  assertType(a).is<B>();
}
