import type { IsLiteral, IsUnion, Primitive } from 'type-fest';
import type { Refuse } from '../internal/misuse.js';

// A guard made from a `string` or a union would claim values that it does not accept.
type IsUnit<Value> = IsUnion<Value> extends true ? false : [Value] extends [null | undefined] ? true : IsLiteral<Value>;

type WideValues<Values extends readonly unknown[]> = number extends Values['length']
  ? 'Is.literal: the number of values is not fixed'
  : {
      [K in keyof Values]-?: IsUnit<Values[K]> extends true
        ? never
        : `Is.literal: the value at position ${K} is not one literal`;
    }[number];

/**
 * A guard for exactly these values. Each must have a literal type.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * const isSide = Is.literal('buy', 'sell');
 * isSide('sell'); // => true
 * ```
 */
export function literal<const Values extends readonly [Primitive, ...Primitive[]]>(
  ...values: Refuse<WideValues<Values>> & Values
): (value: unknown) => value is Values[number] {
  const accepted = new Set<unknown>(values);
  return (value): value is Values[number] => accepted.has(value);
}
