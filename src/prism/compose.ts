import { hasMethods, unexpected } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import type { Iso } from '../iso/offers.js';
import type { AnyIso, AnyPrism, Inner, JointProblem, Outer } from './ends.js';
import type { Prism } from './prism.js';

type Step = Iso<unknown, unknown> | Prism<unknown, unknown>;

function asPrism(place: string, step: Step): Prism<unknown, unknown> {
  if (hasMethods(step, ['match', 'build'])) return step as Prism<unknown, unknown>;
  if (!hasMethods(step, ['to', 'from'])) throw unexpected('Prism.compose', place, 'a Prism or an Iso', step);
  const { to, from } = step as Iso<unknown, unknown>;
  return { match: to, build: from };
}

/**
 * Matches with one prism, and then matches the result with another. Either may be an Iso.
 *
 * @example
 * ```ts
 * import { Iso, Prism, caseClass } from 'motley-ts';
 *
 * class Pair extends caseClass<{ name: string; value: string }>()('name', 'value') {}
 * const halves = Prism.make<string, [string, string]>(
 *   (text) => {
 *     const at = text.indexOf('=');
 *     return at === -1 ? undefined : [text.slice(0, at), text.slice(at + 1)];
 *   },
 *   (parts) => parts.join('='),
 * );
 * const pair = Prism.compose(halves, Iso.reverse(Iso.ofClass(Pair))); // type: Prism<string, Pair>
 * pair.match('a=1'); // => new Pair('a', '1')
 * ```
 */
export function compose<First extends AnyPrism | AnyIso, Second extends AnyPrism | AnyIso>(
  first: First,
  second: Refuse<JointProblem<'Prism.compose', First, Second>> & Second,
): Prism<Outer<First>, Inner<Second>>;
export function compose(first: Step, second: Step): Prism<unknown, unknown> {
  const [outer, inner] = [asPrism('first', first), asPrism('second', second)];
  return {
    match(source) {
      const middle = outer.match(source);
      // From an Iso, `undefined` is a value like any other.
      return middle === undefined && outer === first ? undefined : inner.match(middle);
    },
    build: (value) => outer.build(inner.build(value)),
  };
}
