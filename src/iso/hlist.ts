import { expectArray, expectFunction } from '../internal/expect.js';
import { type Iso, make } from './iso.js';

/**
 * An Iso between what a factory makes and the tuple of its arguments. `unapply` takes a value apart again.
 *
 * @example
 * ```ts
 * import { Iso } from 'motley-ts';
 *
 * const money = (cents: number, currency: string) => ({ price: { cents }, currency });
 * const parts = Iso.hlist(money, (made) => [made.price.cents, made.currency]);
 * parts.to(parts.from([250, 'EUR'])); // type: [number, string] => [250, 'EUR']
 * ```
 */
export function hlist<Args extends readonly unknown[], A, const Parts extends Readonly<Args> = Args>(
  apply: (...args: Args) => A,
  unapply: (value: A) => Parts,
): Iso<A, [...Args]> {
  expectFunction('Iso.hlist', 'apply', apply);
  expectFunction('Iso.hlist', 'unapply', unapply);
  return make<A, [...Args]>(
    (value) => {
      const args: unknown = unapply(value);
      expectArray('Iso.hlist', 'the result of unapply', args);
      return [...args] as [...Args];
    },
    (args) => {
      expectArray('Iso.hlist', 'from', args);
      return apply(...args);
    },
  );
}
