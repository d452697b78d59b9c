import type { IsUnion } from 'type-fest';
import { expectArray, expectFunction } from '../internal/expect.js';
import type { Guard } from '../internal/guard.js';
import type { Refuse } from '../internal/misuse.js';
import type { IsFixed } from '../internal/shape.js';
import type { AnyPart, AreGuardsPending, PartProblem, Proven } from './parts.js';

type TupleProblem<Guards extends readonly unknown[]> = [IsFixed<Guards>, IsUnion<Guards>] extends [true, false]
  ? { [I in keyof Guards]: PartProblem<'Is.tuple', `the element at position ${I & string}`, Guards[I]> }[number]
  : AreGuardsPending<Guards[number]> extends true
    ? never
    : 'Is.tuple: the guards must be a fixed list';

/**
 * A guard for the arrays with one element for each of these guards, which it passes.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * const isEntry = Is.tuple([Is.string, Is.number]); // type: (value: unknown) => value is readonly [string, number]
 * [isEntry(['a', 1]), isEntry(['a', 1, 2])]; // => [true, false]
 * ```
 */
export function tuple<Guards extends readonly [] | readonly AnyPart[]>(
  guards: Refuse<TupleProblem<Guards>> & Guards,
): (value: unknown) => value is { readonly [I in keyof Guards]: Proven<Guards[I]> } {
  expectArray('Is.tuple', 'the guards', guards);
  const parts = Array.from(guards as readonly Guard[]);
  for (const [position, guard] of parts.entries()) expectFunction('Is.tuple', `position ${position}`, guard);
  return (value): value is never =>
    Array.isArray(value) && value.length === parts.length && parts.every((passes, position) => passes(value[position]));
}
