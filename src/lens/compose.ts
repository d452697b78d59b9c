import { hasMethods, unexpected } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import type { Iso } from '../iso/offers.js';
import type { AnyIso, AnyPrism, Inner, JointProblem, Outer, Prism } from '../prism/offers.js';
import { type Lens, lensOf, make, type Optional } from './lens.js';
import { type Each, type Traversal, traversalOf } from './traversal.js';

type Many = { readonly getAll: (source: never) => unknown[] };
type Optic = Optional<any, any> | Traversal<any, any> | AnyPrism | AnyIso;
type Total = Lens<any, any> | AnyIso;

type Start<Of> = Of extends { readonly getAll: (source: infer Source) => unknown } ? Source : Outer<Of>;

/** An `Each` keeps the length, so it can follow any array or tuple in which every position takes any `Item`. */
type Needed<Second, End> = [Second] extends [Each<infer Item, any>]
  ? End extends readonly unknown[]
    ? { [I in keyof End]: Item }
    : End extends null | undefined
      ? End
      : Item[]
  : Start<Second>;

type Problem<First, Second> = JointProblem<
  'Lens.compose',
  First,
  { get: (source: Needed<Second, Inner<First>>) => unknown }
>;

type Composed<First, Second> = [Extract<First | Second, Many>] extends [never]
  ? [First, Second] extends [Total, Total]
    ? Lens<Outer<First>, Inner<Second>>
    : Optional<Outer<First>, Inner<Second>>
  : [First] extends [Each<infer Item, any>]
    ? Each<Item, Inner<Second>>
    : Traversal<Start<First>, Inner<Second>>;

const isTraversal = (optic: unknown): optic is Traversal<unknown, unknown> =>
  hasMethods(optic, ['getAll', 'set', 'modify']);

type Updater = Pick<Traversal<unknown, unknown>, 'set' | 'modify'>;

function chained(outer: Updater, inner: Updater): Updater {
  return {
    set: (source, value) => outer.modify(source, (middle) => inner.set(middle, value)),
    modify: (source, f) => outer.modify(source, (middle) => inner.modify(middle, f)),
  };
}

function asLens(place: string, optic: unknown): Optional<unknown, unknown> {
  if (hasMethods(optic, ['get', 'set', 'modify'])) return optic as Optional<unknown, unknown>;
  if (hasMethods(optic, ['to', 'from'])) {
    const { to, from } = optic as Iso<unknown, unknown>;
    return make(to, (_, value) => from(value));
  }
  if (!hasMethods(optic, ['match', 'build']))
    throw unexpected('Lens.compose', place, 'a Lens, a Prism or an Iso', optic);
  const { match, build } = optic as Prism<unknown, unknown>;
  const modify = (source: unknown, f: (value: unknown) => unknown): unknown => {
    const before = match(source);
    if (before === undefined) return source;
    const after = f(before);
    return Object.is(before, after) ? source : build(after);
  };
  return { get: match, set: (source, value) => modify(source, () => value), modify };
}

/**
 * Looks through one lens and then another. Either may be an Iso, a Prism or a traversal. The result is a traversal if
 * either is one, and otherwise an `Optional` if either may find nothing.
 *
 * @example
 * ```ts
 * import { Lens, Prism } from 'motley-ts';
 *
 * interface Job {
 *   timeout: number | 'never';
 * }
 * const seconds = Prism.fromGuard<Job['timeout']>()((value) => typeof value === 'number');
 * const timeout = Lens.compose(Lens.path<Job>()('timeout'), seconds); // type: Lens.Optional<Job, number>
 * timeout.modify({ timeout: 30 }, (n) => n * 2); // => { timeout: 60 }
 * timeout.modify({ timeout: 'never' }, (n) => n * 2); // => { timeout: 'never' }
 * ```
 */
export function compose<First extends Optic, Second extends Optic>(
  first: First,
  second: Refuse<Problem<First, Second>> & Second,
): Composed<First, Second>;
export function compose(first: unknown, second: unknown): unknown {
  if (isTraversal(first)) return traversalOf(chained(first, isTraversal(second) ? second : asLens('second', second)));
  if (isTraversal(second)) return traversalOf(chained(asLens('first', first), second));
  const [outer, inner] = [asLens('first', first), asLens('second', second)];
  return lensOf({
    get(source) {
      const middle = outer.get(source);
      if (middle !== undefined) return inner.get(middle);
      // Only `modify` tells a part that is absent from one that is `undefined`.
      let found: unknown;
      outer.modify(source, (present) => {
        found = inner.get(present);
        return present;
      });
      return found;
    },
    ...chained(outer, inner),
  });
}
