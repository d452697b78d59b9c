import type { Misuse } from '../internal/misuse.js';
import type { Equal } from './predicates.js';

/** What `assertType` returns. */
export interface TypeAssertion<Actual> {
  /** Compiles only when `Expected` is identical to the type of the value. */
  is<Expected>(
    this: Equal<Actual, Expected> extends true
      ? unknown
      : Misuse<['assertType: the types differ', { expected: Expected; actual: Actual }]>,
  ): void;
}

/**
 * Checks the exact type of a value at compile time, and does nothing at run time. The expected type is given in a
 * second call, so it cannot steer the inference of the value.
 *
 * @example
 * ```ts
 * import { assertType } from 'motley-ts/assert';
 *
 * assertType('a,b'.split(',')).is<string[]>();
 * ```
 */
export function assertType<Actual>(_value: Actual): TypeAssertion<Actual> {
  return { is() {} };
}
