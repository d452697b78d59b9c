import type { Poly } from './call.js';
import { define, partialCaller } from './caller.js';
import type { AnyFn, Implementation } from './fn.js';

/**
 * Gives a function a declared type function, for results that depend on the argument through a conditional, mapped or
 * template type. The compiler checks the implementation against the declaration.
 *
 * @example
 * ```ts
 * import { Poly } from 'motley-ts';
 *
 * const tag = <T extends string | number>(x: T): `#${T}` => `#${x}`;
 * interface Tag extends Poly.Fn<string | number> {
 *   result: ReturnType<typeof tag<this['arg']>>;
 * }
 * Poly.typed<Tag>(tag)(7); // type: '#7' => '#7'
 * ```
 */
export function typed<Declared extends AnyFn>(
  implementation: NoInfer<Implementation<Declared>>,
): Poly<{ declared: Declared }> {
  return define(partialCaller('Poly.typed', implementation));
}
