import { kindOf } from '../internal/describe.js';

/**
 * Marks code that no value can reach. It is a compile error while a case is unhandled, and throws if reached anyway.
 *
 * @example
 * ```ts
 * import { assertNever } from 'motley-ts/assert';
 *
 * const sign = (side: 'buy' | 'sell'): number => (side === 'buy' ? 1 : side === 'sell' ? -1 : assertNever(side));
 * ```
 */
export function assertNever(value: never): never {
  throw new TypeError(`assertNever: reached with a value (${kindOf(value)})`);
}
