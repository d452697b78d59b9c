import { expectMethods, hasMethods } from '../internal/expect.js';
import type { Monoid } from '../internal/monoid.js';
import { once } from './readers.js';
import { typeClass } from './type-class.js';
import type { Products, TypeClass } from './types.js';

interface Monoids extends TypeClass {
  readonly instance: Monoid<this['value']>;
}

interface MonoidBuilders extends Products<Monoids> {
  /** Adds numbers. */
  readonly sum: Monoid<number>;
  /** Multiplies numbers. */
  readonly product: Monoid<number>;
  /** The least number, or `Infinity` for none. */
  readonly min: Monoid<number>;
  /** The greatest number, or `-Infinity` for none. */
  readonly max: Monoid<number>;
  /** Whether all are true. */
  readonly all: Monoid<boolean>;
  /** Whether any is true. */
  readonly any: Monoid<boolean>;
  /** Joins strings. */
  readonly string: Monoid<string>;
  /** Joins arrays. Each step copies both. */
  readonly array: <A>() => Monoid<A[]>;
  /** Also takes `undefined`, which becomes the empty value. */
  readonly optional: <A>(instance: Monoid<A>) => Monoid<A | undefined>;
  /** Puts off making an instance until it is used, so that it can refer to itself inside `optional`. */
  readonly lazy: <A>(make: () => Monoid<A>) => Monoid<A>;
}

/** An empty object is made anew each time, since whoever is given it may change it. */
function monoidOf<A>(makeEmpty: () => A, combine: (left: A, right: A) => A): Monoid<A> {
  return {
    get empty() {
      return makeEmpty();
    },
    combine,
  };
}

function monoidBuilders(): MonoidBuilders {
  return {
    ...typeClass<Monoids>({
      name: 'Derive.monoid',
      isInstance: (candidate) => hasMethods(candidate, ['combine']),
      product: (parts) =>
        monoidOf(
          () => parts.map((part) => part.empty),
          (left, right) => parts.map((part, index) => part.combine(left[index], right[index])),
        ),
      project: (iso, instance) =>
        monoidOf(
          () => iso.from(instance.empty),
          (left, right) => iso.from(instance.combine(iso.to(left), iso.to(right))),
        ),
    }),
    sum: { empty: 0, combine: (left, right) => left + right },
    product: { empty: 1, combine: (left, right) => left * right },
    min: { empty: Infinity, combine: (left, right) => Math.min(left, right) },
    max: { empty: -Infinity, combine: (left, right) => Math.max(left, right) },
    all: { empty: true, combine: (left, right) => left && right },
    any: { empty: false, combine: (left, right) => left || right },
    string: { empty: '', combine: (left, right) => left + right },
    array: <A>() =>
      monoidOf<A[]>(
        () => [],
        (left, right) => left.concat(right),
      ),
    optional(instance) {
      expectMethods('Derive.monoid.optional', 'instance', instance, 'a Monoid', ['combine']);
      return {
        empty: undefined,
        combine: (left, right) =>
          left === undefined ? right : right === undefined ? left : instance.combine(left, right),
      };
    },
    lazy(make) {
      const made = once('Derive.monoid.lazy', make);
      return monoidOf(
        () => made().empty,
        (left, right) => made().combine(left, right),
      );
    },
  };
}

/**
 * Builds monoids, for `Validated.combine` and `HList.foldMap`. Tuples and records are combined field by field, and a
 * combined record has only the keys that are given.
 *
 * @example
 * ```ts
 * import { Derive } from 'motley-ts';
 *
 * const { record, sum, max } = Derive.monoid;
 * const stats = record({ count: sum, longest: max });
 * ['a', 'bcd'].map((word) => ({ count: 1, longest: word.length })).reduce(stats.combine, stats.empty); // => { count: 2, longest: 3 }
 * ```
 */
export const monoid: MonoidBuilders = /* @__PURE__ */ monoidBuilders();
