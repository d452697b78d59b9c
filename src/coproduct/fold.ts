import { kindOf } from '../internal/describe.js';
import type { Misuse, Refuse } from '../internal/misuse.js';
import {
  type CallProblem,
  type Each,
  type MemberSlots,
  partialCaller,
  type Result,
  type Unary,
  Uncovered,
} from '../poly/offers.js';

type FoldMemberProblem<Union, F> = Union extends unknown
  ? CallProblem<'Coproduct.fold', 'a member', F, [Union]>
  : never;

// `boolean` is one member, not two.
type MemberResults<Union, F> = boolean extends Union
  ? unknown extends Union
    ? EachResult<Union, F>
    : Result<F, [boolean]> | EachResult<Exclude<Union, boolean>, F>
  : EachResult<Union, F>;

type EachResult<Union, F> = Union extends unknown ? Result<F, [Union]> : never;

/**
 * The result of {@link fold}.
 *
 * @example
 * ```ts
 * import type { Coproduct } from 'motley-ts';
 *
 * type Lists = Coproduct.Fold<string | Date, <T>(x: T) => T[]>; // type: string[] | Date[]
 * ```
 */
export type Fold<Union, F> = [FoldMemberProblem<Union, F>] extends [never]
  ? MemberResults<Union, F>
  : Misuse<FoldMemberProblem<Union, F>>;

/**
 * Applies one function to whichever member the value is, and types the result member by member. It needs no tag, so it
 * also suits a union of primitives or classes.
 *
 * @example
 * ```ts
 * import { Coproduct, Is, Poly } from 'motley-ts';
 *
 * const size = Poly.on(Is.string, (s) => s.length).on(Is.instanceOf(Date), (date) => date.toISOString());
 * const measure = (value: string | Date) => Coproduct.fold(value, size);
 * measure('four'); // type: number | string => 4
 * ```
 */
export function fold<Union, F extends Unary<Each<MemberSlots<Union>, Union>>>(
  value: Union,
  f: Refuse<FoldMemberProblem<Union, F>> & F,
): Fold<Union, F> {
  const result = partialCaller('Coproduct.fold', f)(value);
  if (result instanceof Uncovered) throw new TypeError(`Coproduct.fold: no case covers a member (${kindOf(value)})`);
  return result as Fold<Union, F>;
}
