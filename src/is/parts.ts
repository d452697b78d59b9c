// What the structural guards ask of the guards for their parts.
import type { IsUnion } from 'type-fest';
import type { Domain, Guarded } from '../internal/guard.js';

/**
 * The type that a guard proves.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * const isUser = Is.shape({ id: Is.number });
 * type User = Is.Proven<typeof isUser>; // type: { id: number }
 * ```
 */
// The test keeps this name in the declarations of a generic wrapper.
export type Proven<G> = [G] extends [unknown] ? Guarded<G> : never;

declare const pending: unique symbol;

interface Pending {
  readonly [pending]: true;
}

/** Gives an inline guard its parameter type. Any other function is left for a check that can name it. */
export type AnyPart = ((value: unknown) => unknown) | Function | Pending;

/** Whether these are not the caller's guards but their constraint, which is tried before inline guards and calls are read. */
export type AreGuardsPending<Parts> = [Extract<Parts, Pending>] extends [never] ? false : true;

/** Why `G` cannot stand for a part, or `never`. The whole must accept all the values of its type, and so must each part. */
export type PartProblem<Fn extends string, Part extends string, G> =
  AreGuardsPending<G> extends true ? never : `${Fn}: ${Part} ${Flaw<G>}`;

type Flaw<G> = [G] extends [(value: any) => value is any]
  ? true extends IsUnion<G>
    ? 'is one of several guards'
    : unknown extends Domain<G>
      ? IsVague<G> extends true
        ? 'is generic, so the type that it proves is unknown'
        : never
      : 'must take a value of type unknown'
  : 'is not a type guard';

// `<T>(x: T | undefined) => x is T` seems to prove `unknown`, and `<T>(x: T) => x is Extract<T, string>` to prove `never`.
type IsVague<G> = [Guarded<G>] extends [never]
  ? true
  : unknown extends Guarded<G>
    ? ((value: unknown) => value is unknown) extends G
      ? false
      : true
    : false;
