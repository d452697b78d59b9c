import type { Output, Poly } from './call.js';
import { define, partialCaller, Uncovered } from './caller.js';
import type { Any, Unary } from './shapes.js';

function chain<Made>(name: string, first: unknown, second: unknown): Made {
  const callFirst = partialCaller(name, first);
  const callSecond = partialCaller(name, second);
  return define((...args) => {
    const between = callFirst(...args);
    return between instanceof Uncovered ? between : callSecond(between);
  });
}

/**
 * Calls `first`, then `second` with its result. Both may be of any of the three kinds, and stay polymorphic.
 *
 * @example
 * ```ts
 * import { Is, Poly } from 'motley-ts';
 *
 * const size = Poly.on(Is.string, (s) => s.length).on(Is.number, (n) => n > 0);
 * Poly.andThen(size, (x) => [x])('four'); // type: number[] => [4]
 * ```
 */
export function andThen<First extends Unary<Any<unknown>>, Second extends Unary<Any<Output<First>>>>(
  first: First,
  second: Second,
): Poly<{ first: First; second: Second }> {
  return chain('Poly.andThen', first, second);
}

/**
 * Composition in the mathematical order: `compose(g, f)` calls `f`, then `g` with its result.
 *
 * @example
 * ```ts
 * import { Is, Poly } from 'motley-ts';
 *
 * const size = Poly.on(Is.string, (s) => s.length).on(Is.number, (n) => n > 0);
 * Poly.compose((x) => ({ size: x }), size)(4); // type: { size: boolean } => { size: true }
 * ```
 */
export function compose<First extends Unary<Any<unknown>>, Second extends Unary<Any<Output<First>>>>(
  second: Second,
  first: First,
): Poly<{ first: First; second: Second }> {
  return chain('Poly.compose', first, second);
}
