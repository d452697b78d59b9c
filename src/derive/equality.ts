import { expectFunction } from '../internal/expect.js';
import { isFunction, once, type Readers } from './readers.js';
import { typeClass } from './type-class.js';
import type { TypeClass } from './types.js';

/**
 * Whether two values count as the same.
 *
 * @example
 * ```ts
 * import type { Derive } from 'motley-ts';
 *
 * const sameWord: Derive.Equality<string> = (left, right) => left.toLowerCase() === right.toLowerCase();
 * ```
 */
export type Equality<A> = (left: A, right: A) => boolean;

interface Equalities extends TypeClass {
  readonly instance: Equality<this['value']>;
}

const same: Equality<unknown> = (left, right) => left === right || Object.is(left, right);

function by<A, B>(f: (value: A) => B, equal: Equality<B>): Equality<A> {
  expectFunction('Derive.equality.by', 'f', f);
  expectFunction('Derive.equality.by', 'instance', equal);
  return (left, right) => equal(f(left), f(right));
}

function orElse<A, Absent>(name: string, absent: Absent, equal: Equality<A>): Equality<A | Absent> {
  expectFunction(name, 'instance', equal);
  return (left, right) => (left === absent || right === absent ? left === right : equal(left as A, right as A));
}

function equalityBuilders(): Readers<Equalities> {
  return {
    ...typeClass<Equalities>({
      name: 'Derive.equality',
      isInstance: isFunction,
      product: (parts) => (left, right) => parts.every((equal, index) => equal(left[index], right[index])),
      project: (iso, equal) => by(iso.to, equal),
      sum: (cases, _labels, caseOf) => (left, right) => {
        const position = caseOf(left);
        return position === caseOf(right) && cases[position]!(left, right);
      },
    }),
    string: same,
    number: same,
    bigint: same,
    boolean: same,
    date: (left, right) => same(left.getTime(), right.getTime()),
    array(equal) {
      expectFunction('Derive.equality.array', 'item', equal);
      return (left, right) =>
        left.length === right.length && left.findIndex((item, index) => !equal(item, right[index]!)) === -1;
    },
    optional: (equal) => orElse('Derive.equality.optional', undefined, equal),
    nullable: (equal) => orElse('Derive.equality.nullable', null, equal),
    lazy(make) {
      const made = once('Derive.equality.lazy', make);
      return (left, right) => made()(left, right);
    },
    by,
  };
}

/**
 * Builds equalities. `NaN` equals itself, `0` equals `-0`, and a record is compared only at the keys that are given.
 *
 * @example
 * ```ts
 * import { Derive } from 'motley-ts';
 *
 * const { record, array, string, date } = Derive.equality;
 * const samePost = record({ tags: array(string), at: date });
 * samePost({ tags: ['a'], at: new Date(0) }, { tags: ['a'], at: new Date(0) }); // => true
 * ```
 */
export const equality: Readers<Equalities> = /* @__PURE__ */ equalityBuilders();
