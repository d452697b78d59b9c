/**
 * Whether the value is a string.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.string('a'); // => true
 * ```
 */
export function string(value: unknown): value is string {
  return typeof value === 'string';
}

/**
 * Whether the value is a number. `NaN` is one, since the type `number` includes it.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.number(NaN); // => true
 * ```
 */
export function number(value: unknown): value is number {
  return typeof value === 'number';
}

/**
 * Whether the value is `true` or `false`.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.boolean(0); // => false
 * ```
 */
export function boolean(value: unknown): value is boolean {
  return typeof value === 'boolean';
}

/**
 * Whether the value is a bigint.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.bigint(1n); // => true
 * ```
 */
export function bigint(value: unknown): value is bigint {
  return typeof value === 'bigint';
}

/**
 * Whether the value is a symbol.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.symbol(Symbol.iterator); // => true
 * ```
 */
export function symbol(value: unknown): value is symbol {
  return typeof value === 'symbol';
}

/**
 * Whether the value is `null`.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.null(undefined); // => false
 * ```
 */
export function isNull(value: unknown): value is null {
  return value === null;
}

/**
 * Whether the value is `undefined`.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.undefined(null); // => false
 * ```
 */
export function isUndefined(value: unknown): value is undefined {
  return value === undefined;
}

/**
 * Whether the value is an array or a tuple, readonly or not.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.array([1, 'a']); // => true
 * ```
 */
export function array(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/**
 * Accepts every value. In a case of several arguments it stands for one that does not matter.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.unknown(null); // => true
 * ```
 */
export function unknown(_value: unknown): _value is unknown {
  return true;
}
