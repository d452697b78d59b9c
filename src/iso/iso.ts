import { expectFunction, expectMethods } from '../internal/expect.js';
import type { Iso } from '../internal/optics.js';

export type { Iso };

/**
 * Makes an Iso from two functions that undo each other.
 *
 * @example
 * ```ts
 * import { Iso } from 'motley-ts';
 *
 * const characters = Iso.make(
 *   (text: string) => Array.from(text),
 *   (list) => list.join(''),
 * );
 * characters.to('ab'); // type: string[] => ['a', 'b']
 * ```
 */
export function make<A, Repr>(to: (value: A) => Repr, from: (repr: Repr) => A): Iso<A, Repr> {
  expectFunction('Iso.make', 'to', to);
  expectFunction('Iso.make', 'from', from);
  // A detached call from `Array.prototype.map` must not hand an index to a function such as `parseInt`.
  return { to: (value) => to(value), from: (repr) => from(repr as Repr) };
}

export function expectIso(name: string, place: string, iso: unknown): void {
  expectMethods(name, place, iso, 'an Iso', ['to', 'from']);
}

/**
 * Goes through one Iso and then another.
 *
 * @example
 * ```ts
 * import { Iso, caseClass } from 'motley-ts';
 *
 * class Point extends caseClass<{ x: number; y: number }>()('x', 'y') {}
 * class Size extends caseClass<{ width: number; height: number }>()('width', 'height') {}
 *
 * const asSize = Iso.compose(Iso.ofClass(Point), Iso.reverse(Iso.ofClass(Size))); // type: Iso<Point, Size>
 * asSize.to(new Point(3, 4)); // => new Size(3, 4)
 * ```
 */
export function compose<A, Middle, Repr>(first: Iso<A, Middle>, second: Iso<NoInfer<Middle>, Repr>): Iso<A, Repr> {
  expectIso('Iso.compose', 'first', first);
  expectIso('Iso.compose', 'second', second);
  return { to: (value) => second.to(first.to(value)), from: (repr) => first.from(second.from(repr)) };
}

/**
 * Swaps the two directions.
 *
 * @example
 * ```ts
 * import { Iso } from 'motley-ts';
 *
 * const fromPair = Iso.reverse(Iso.keys<{ x: number; y: number }>()('x', 'y'));
 * fromPair.to([1, 2]); // => { x: 1, y: 2 }
 * ```
 */
export function reverse<A, Repr>(iso: Iso<A, Repr>): Iso<Repr, A> {
  expectIso('Iso.reverse', 'iso', iso);
  return make<Repr, A>(iso.from, iso.to);
}
