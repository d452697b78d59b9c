import { expectFunction } from '../internal/expect.js';
import type { Guard, Guarded } from '../internal/guard.js';
import type { Refuse } from '../internal/misuse.js';
import type { AnyPart, PartProblem } from './parts.js';

/**
 * A guard for the arrays in which every element passes. An empty array always does, and a hole counts as `undefined`.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * const isWords = Is.arrayOf(Is.string); // type: (value: unknown) => value is readonly string[]
 * [isWords(['a']), isWords([]), isWords(['a', 1])]; // => [true, true, false]
 * ```
 */
export function arrayOf<G extends AnyPart>(
  guard: Refuse<PartProblem<'Is.arrayOf', 'the function', G>> & G,
): (value: unknown) => value is readonly Guarded<G>[] {
  expectFunction('Is.arrayOf', 'the guard', guard);
  const passes = guard as Guard;
  return (value): value is readonly Guarded<G>[] =>
    // Unlike `every`, `findIndex` visits holes.
    Array.isArray(value) && value.findIndex((element) => !passes(element)) === -1;
}
