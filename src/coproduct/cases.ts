// A record of functions by tag, as `match` and `map` take.
import { keyText } from '../internal/describe.js';
import { expectFunction } from '../internal/expect.js';
import type { Inline } from '../internal/inline.js';
import type { Either } from '../internal/key-list.js';
import type { KeyText } from '../internal/misuse.js';
import { getOwn } from '../internal/own.js';
import type { CallProblem, Result } from '../poly/offers.js';
import {
  expectRecord,
  type HeldUnder,
  type IsPending,
  type IsPresent,
  type NamedIds,
  type Pending,
  type Strays,
} from '../record/offers.js';
import type { Labelled, Labels, TagProblem } from './tag.js';

/** Gives inline functions their parameter types, and the editor its tags. Mistakes are left for a check to name. */
export type CasesFor<Union, Key, Returned = Inline> =
  | Pending
  | ({ readonly [L in Labels<Union, Key>]?: (member: Labelled<Union, Key, L>) => Returned } & Strays<Union>);

/** The labels, out of these, that certainly have a case. */
export type Handled<Cases, L> = L extends unknown
  ? [IsPresent<Cases, L>, HeldUnder<Cases, L>] extends [true, Function]
    ? L
    : never
  : never;

/** The union of what the cases for these labels return. */
export type CaseResults<Union, Key, Cases, L> = L extends unknown
  ? CaseResult<HeldUnder<Cases, L>, Labelled<Union, Key, L>>
  : never;

/** What a case returns. One that is not generic gives its own result type, even if that is a type parameter. */
export type CaseResult<F, Member> = F extends (...args: infer Params) => infer Returned
  ? ((...args: Params) => Returned) extends F
    ? Returned
    : Result<F, [Member]>
  : F extends Function
    ? Result<F, [Member]>
    : never;

type CaseProblem<Fn extends string, Union, Key, Cases, L> = L extends unknown
  ? FunctionProblem<Fn, HeldUnder<Cases, L>, Labelled<Union, Key, L>, `tag ${KeyText<L>}`>
  : never;

type FunctionProblem<Fn extends string, F, Member, Place extends string> = F extends Function
  ? CallProblem<Fn, Place, F, [Member]>
  : F extends undefined
    ? never
    : `${Fn}: the case for ${Place} is not a function`;

/** Why the cases do not suit the union, or else `Last`. */
export type CasesProblem<Fn extends string, Union, Key, Cases, Last> = unknown extends Union | Cases
  ? never
  : IsPending<Cases> extends true
    ? never
    : [TagProblem<Fn, Union, Key>] extends [never]
      ? Either<
          `${Fn}: no member has tag ${KeyText<Exclude<NamedIds<Cases>, Labels<Union, Key>>>}`,
          Either<CaseProblem<Fn, Union, Key, Cases, Labels<Union, Key>>, Last>
        >
      : never;

/** The case for a label, if there is one. */
export function caseFor(fn: string, cases: unknown, label: string | symbol): unknown {
  const handler = getOwn(expectRecord(fn, cases, 'the cases'), label);
  if (handler !== undefined) expectFunction(fn, `the case for tag ${keyText(label)}`, handler);
  return handler;
}
