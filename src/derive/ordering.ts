import { expectFunction } from '../internal/expect.js';
import { isFunction, once, type Readers } from './readers.js';
import { typeClass } from './type-class.js';
import type { TypeClass } from './types.js';

/**
 * A comparator, as `Array.prototype.sort` takes it: negative if `left` comes first, positive if `right` does, and zero
 * for a tie.
 *
 * @example
 * ```ts
 * import type { Derive } from 'motley-ts';
 *
 * const alphabetical: Derive.Ordering<string> = new Intl.Collator('en').compare;
 * ['B', 'a'].sort(alphabetical); // => ['a', 'B']
 * ```
 */
export type Ordering<A> = (left: A, right: A) => number;

interface Orderings extends TypeClass {
  readonly instance: Ordering<this['value']>;
}

interface OrderingBuilders extends Readers<Orderings> {
  /** The opposite order. */
  readonly reversed: <A>(ordering: Ordering<A>) => Ordering<A>;
  /** Orders by the first ordering, and breaks each tie with the next. */
  readonly lexicographic: <A>(...orderings: readonly Ordering<A>[]) => Ordering<A>;
}

const natural = <A>(left: A, right: A): number => (left < right ? -1 : left > right ? 1 : 0);

const number: Ordering<number> = (left, right) =>
  natural(left, right) || Number(Number.isNaN(left)) - Number(Number.isNaN(right));

/** The first of `count` comparisons that is not a tie. */
function firstDifference(count: number, compareAt: (index: number) => number): number {
  for (let index = 0; index < count; index++) {
    const order = compareAt(index);
    if (order) return order;
  }
  return 0;
}

function by<A, B>(f: (value: A) => B, compare: Ordering<B>): Ordering<A> {
  expectFunction('Derive.ordering.by', 'f', f);
  expectFunction('Derive.ordering.by', 'instance', compare);
  return (left, right) => compare(f(left), f(right));
}

// Last, because that is where `sort` puts `undefined` without asking the comparator.
function orLast<A, Absent>(name: string, absent: Absent, compare: Ordering<A>): Ordering<A | Absent> {
  expectFunction(name, 'instance', compare);
  return (left, right) =>
    left === absent || right === absent ? natural(left === absent, right === absent) : compare(left as A, right as A);
}

function orderingBuilders(): OrderingBuilders {
  return {
    ...typeClass<Orderings>({
      name: 'Derive.ordering',
      isInstance: isFunction,
      product: (parts) => (left, right) =>
        firstDifference(parts.length, (index) => parts[index]!(left[index], right[index])),
      project: (iso, compare) => by(iso.to, compare),
      sum: (cases, _labels, caseOf) => (left, right) => {
        const position = caseOf(left);
        return natural(position, caseOf(right)) || cases[position]!(left, right);
      },
    }),
    string: natural,
    number,
    bigint: natural,
    boolean: natural,
    date: (left, right) => number(left.getTime(), right.getTime()),
    array(compare) {
      expectFunction('Derive.ordering.array', 'item', compare);
      return (left, right) =>
        firstDifference(Math.min(left.length, right.length), (index) => compare(left[index]!, right[index]!)) ||
        natural(left.length, right.length);
    },
    optional: (compare) => orLast('Derive.ordering.optional', undefined, compare),
    nullable: (compare) => orLast('Derive.ordering.nullable', null, compare),
    lazy(make) {
      const made = once('Derive.ordering.lazy', make);
      return (left, right) => made()(left, right);
    },
    by,
    reversed(compare) {
      expectFunction('Derive.ordering.reversed', 'ordering', compare);
      return (left, right) => compare(right, left);
    },
    lexicographic(...orderings) {
      for (const [position, compare] of orderings.entries()) {
        expectFunction('Derive.ordering.lexicographic', `position ${position}`, compare);
      }
      return (left, right) => firstDifference(orderings.length, (index) => orderings[index]!(left, right));
    },
  };
}

/**
 * Builds orderings. Tuples, records and arrays are ordered by their first difference, and the cases of a union as they
 * are listed. Strings go by UTF-16 code unit, `false` comes before `true`, and `NaN`, `null` and `undefined` come last.
 *
 * @example
 * ```ts
 * import { Derive } from 'motley-ts';
 *
 * const { tuple, reversed, number, string } = Derive.ordering;
 * const scores: [number, string][] = [[1, 'a'], [2, 'c'], [2, 'b']];
 * scores.sort(tuple(reversed(number), string)); // => [[2, 'b'], [2, 'c'], [1, 'a']]
 * ```
 */
export const ordering: OrderingBuilders = /* @__PURE__ */ orderingBuilders();
