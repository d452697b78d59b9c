import type { IsUnion } from 'type-fest';
import { keyText } from '../internal/describe.js';
import { expectFunction, unexpected } from '../internal/expect.js';
import type { BuiltIn, Guard } from '../internal/guard.js';
import type { KeyText, Refuse } from '../internal/misuse.js';
import { isPlainObject, ownKeys } from '../internal/own.js';
import type { AnyPart, AreGuardsPending, PartProblem, Proven } from './parts.js';

/** The keys that may be absent: optional ones, and those of an index signature. */
type Uncertain<Guards> = { [K in keyof Guards]-?: {} extends Pick<Guards, K> ? K : never }[keyof Guards];

type GuardsProblem<Guards> = [Guards] extends [BuiltIn]
  ? 'Is.shape: expected a record of guards'
  : [Uncertain<Guards>, IsUnion<Guards>] extends [never, false]
    ? { [K in keyof Guards]: PartProblem<'Is.shape', `the value for key ${KeyText<K>}`, Guards[K]> }[keyof Guards]
    : AreGuardsPending<Guards extends unknown ? Guards[keyof Guards] : never> extends true
      ? never
      : 'Is.shape: the guards must be a record with fixed keys';

// A string has the type `{ length: number }`, but does not pass. Only a shape that a primitive fits needs `object`.
type ShapeOf<Guards> = { -readonly [K in keyof Guards]: Proven<Guards[K]> } extends infer Shape
  ? [Extract<string | number | boolean | bigint | symbol, Shape>] extends [never]
    ? Shape
    : object & Shape
  : never;

/**
 * A guard for the objects that have each of these keys, with a value that passes its guard. Other keys are allowed. An
 * inherited member counts, as it does for the compiler.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * const isUser = Is.shape({ id: Is.number }); // type: (value: unknown) => value is { id: number }
 * [isUser({ id: 1, name: 'Ada' }), isUser({ id: '1' }), isUser(null)]; // => [true, false, false]
 * ```
 */
export function shape<Guards extends object | { readonly [key: PropertyKey]: AnyPart }>(
  guards: Refuse<GuardsProblem<Guards>> & Guards,
): (value: unknown) => value is ShapeOf<Guards> {
  if (!isPlainObject(guards)) throw unexpected('Is.shape', 'the guards', 'a plain record', guards);
  const parts = ownKeys(guards).map((key) => [key, guards[key] as Guard] as const);
  for (const [key, guard] of parts) expectFunction('Is.shape', `key ${keyText(key)}`, guard);
  return (value): value is never =>
    isObjectOrFunction(value) && parts.every(([key, passes]) => key in value && passes(value[key]));
}

function isObjectOrFunction(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}
