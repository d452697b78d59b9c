import type { Primitive } from 'type-fest';
import { keyText } from '../internal/describe.js';
import { demand, demandMessage } from '../internal/expect.js';
import type { KeyText, Refuse } from '../internal/misuse.js';
import { getOwn, isRecord } from '../internal/own.js';
import { oneOf } from './primitives.js';
import type { Validator } from './validator.js';

type EnumProblem<Enum> = Enum extends readonly unknown[]
  ? 'Validator.enumOf: got an array; spread it into Validator.literal'
  : {
      [K in keyof Enum]-?: Enum[K] extends Primitive
        ? never
        : `Validator.enumOf: member ${KeyText<K>} is not a primitive`;
    }[keyof Enum];

/**
 * Accepts the values of a TypeScript enum or of a constant object, and not the names of its members.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const size = Validator.enumOf({ Small: 'S', Large: 'L' }); // type: Validator<unknown, 'S' | 'L'>
 * size('Small').ok; // => false
 * ```
 */
export function enumOf<const Enum extends object>(
  members: Refuse<EnumProblem<Enum>> & Enum,
  message?: string,
): Validator<unknown, Enum extends unknown ? Enum[keyof Enum] : never> {
  const name = 'Validator.enumOf';
  demand(isRecord(members), name, 'expected an enum or an object', members);
  demandMessage(message, name);
  const values = new Set<Primitive>();
  for (const [key, value] of Object.entries(members)) {
    demand(Object(value) !== value, name, `member ${keyText(key)} must be a primitive`, value);
    // A numeric enum also maps each number back to its name.
    const number = typeof value === 'string' ? getOwn(members, value) : undefined;
    if (typeof number !== 'number' || String(number) !== key) values.add(value as Primitive);
  }
  if (values.size === 0) throw new TypeError(`${name}: needs one member at least`);
  return oneOf([...values], message);
}
