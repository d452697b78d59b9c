import type { Misuse } from '../internal/misuse.js';
import type { Difference } from './difference.js';
import type { Equal } from './predicates.js';

declare const value: unique symbol;

/** What `extends` asks for. The compiler compares the two properties itself, and reports the path to a misfit. */
interface AssignableTo<Expected> {
  readonly [value]: Expected;
}

/** What `assertType` returns. */
export interface TypeAssertion<Actual> {
  /** Compiles only when `Expected` is identical to the type of the value. The error says where they differ. */
  // A union, because the compiler would follow a lone `Misuse` with a second line that repeats the first.
  is<Expected>(
    this: Equal<Actual, Expected> extends true
      ? unknown
      : Misuse<'assertType: the types differ'> | Difference<Actual, Expected>,
  ): void;
  /** Compiles only when `Other` is not identical to the type of the value. `isNot<any>()` catches a stray `any`. */
  isNot<Other>(
    this: Equal<Actual, Other> extends false ? unknown : Misuse<'assertType: the types are the same'> | { both: Other },
  ): void;
  /** Compiles only when the value is assignable to `Expected`, as `any` and `never` are too. */
  extends<Expected>(this: AssignableTo<NoInfer<Expected>>): void;
  readonly [value]: Actual;
}

/**
 * Checks the type of a value at compile time, and does nothing at run time. The expected type is given in a second
 * call, so it cannot steer the inference of the value.
 *
 * @example
 * ```ts
 * import { assertType } from 'motley-ts/assert';
 *
 * assertType('a,b'.split(',')).is<string[]>();
 * assertType('a,b'.split(',')).extends<Iterable<string>>();
 * assertType('a,b'.split(',')).isNot<any>();
 * ```
 */
export function assertType<Actual>(_value: Actual): TypeAssertion<Actual> {
  const checked = (): void => {};
  return { is: checked, isNot: checked, extends: checked } as TypeAssertion<Actual>;
}
