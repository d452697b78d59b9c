import { expectArray, expectFunction, expectMethods } from '../internal/expect.js';
import type { Lens, Optional } from '../internal/optics.js';

export type { Lens, Optional };

/** Completes a lens, checking the function that each call of `modify` is given. */
export function lensOf<Source, A>({ get, set, modify }: Optional<Source, A>): Lens<Source, A> {
  const lens: Optional<Source, A> = {
    get,
    set,
    modify(source, f) {
      expectFunction('Lens.modify', 'f', f);
      return modify(source, f);
    },
  };
  return lens as Lens<Source, A>;
}

/**
 * Makes a lens from a way to read the part and a way to replace it, for a part that no path reaches.
 *
 * @example
 * ```ts
 * import { Lens } from 'motley-ts';
 *
 * const year = Lens.make(
 *   (date: Date) => date.getUTCFullYear(),
 *   (date, value) => new Date(new Date(date).setUTCFullYear(value)),
 * );
 * year.modify(new Date('2020-05-01'), (value) => value + 1); // => new Date('2021-05-01')
 * ```
 */
export function make<Source, A>(
  get: (source: Source) => A,
  set: (source: NoInfer<Source>, value: NoInfer<A>) => NoInfer<Source>,
): Lens<Source, A> {
  expectFunction('Lens.make', 'get', get);
  expectFunction('Lens.make', 'set', set);
  return lensOf<Source, A>({
    get: (source) => get(source),
    set: (source, value) => set(source, value),
    modify(source, f) {
      const before = get(source);
      const after = f(before);
      return Object.is(before, after) ? source : set(source, after);
    },
  });
}

/**
 * A lens onto two parts at once. They should not overlap; where they do, the second is set last.
 *
 * @example
 * ```ts
 * import { Lens } from 'motley-ts';
 *
 * const at = Lens.path<{ x: number; y: number }>();
 * Lens.pair(at('x'), at('y')).modify({ x: 1, y: 2 }, ([x, y]) => [y, x]); // => { x: 2, y: 1 }
 * ```
 */
export function pair<Source, A, B>(first: Lens<Source, A>, second: Lens<NoInfer<Source>, B>): Lens<Source, [A, B]> {
  expectMethods('Lens.pair', 'first', first, 'a Lens', ['get', 'set']);
  expectMethods('Lens.pair', 'second', second, 'a Lens', ['get', 'set']);
  return make<Source, [A, B]>(
    (source) => [first.get(source), second.get(source)],
    (source, values) => {
      expectArray('Lens.pair', 'value', values, 2);
      return second.set(first.set(source, values[0]), values[1]);
    },
  );
}
