import { expectFunction } from '../internal/expect.js';
import type { Guard } from '../internal/guard.js';
import type { Refuse } from '../internal/misuse.js';
import type { AnyPart, PartProblem, Proven } from './parts.js';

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
): (value: unknown) => value is readonly Proven<G>[] {
  expectFunction('Is.arrayOf', 'the guard', guard);
  const passes = guard as Guard;
  return (value): value is readonly Proven<G>[] =>
    // Unlike `every`, `findIndex` visits holes.
    Array.isArray(value) && value.findIndex((element) => !passes(element)) === -1;
}
