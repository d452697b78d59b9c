import { keyText } from '../internal/describe.js';
import { expectFunction, expectKey } from '../internal/expect.js';
import type { Inline } from '../internal/inline.js';
import type { Either } from '../internal/key-list.js';
import type { KeyFor } from '../internal/key.js';
import type { KeyText, Misuse, Refuse } from '../internal/misuse.js';
import { caller, type CallProblem } from '../poly/offers.js';
import type { KnownStep, Strays } from '../record/offers.js';
import { caseFor, type CaseResult, type CaseResults, type CasesFor, type CasesProblem, type Handled } from './cases.js';
import { labelOf, type Labels, type RefuseTagKey, tagOf, type TagProblem, type Unlabelled } from './tag.js';

type Missing<Union, Key, Cases> = Exclude<Labels<Union, Key>, Handled<Cases, Labels<Union, Key>>>;

/** The members that may find no case. */
type Rest<Union, Key, Cases> = Unlabelled<Union, Key, Handled<Cases, Labels<Union, Key>>>;

type MatchProblem<Union, Key, Cases, Otherwise> = CasesProblem<
  'Coproduct.match',
  Union,
  Key,
  Cases,
  [Otherwise] extends [never] ? `Coproduct.match: no case for tag ${KeyText<Missing<Union, Key, Cases>>}` : never
>;

type RestProblem<Members, Otherwise> = [Members] extends [never]
  ? never
  : [Otherwise] extends [never]
    ? never
    : CallProblem<'Coproduct.match', 'the other members', Otherwise, [Members]>;

type RestResult<Members, Otherwise> = [Members] extends [never] ? never : CaseResult<Otherwise, Members>;

/**
 * The result of {@link match}. `Otherwise` is the function for the other members, if there is one.
 *
 * @example
 * ```ts
 * import type { Coproduct } from 'motley-ts';
 *
 * type Answer = Coproduct.Match<{ ok: true } | { ok: false }, 'ok', { true: () => 1; false: () => 0 }>; // type: 0 | 1
 * ```
 */
export type Match<Union extends object, Key extends PropertyKey, Cases extends object, Otherwise = never> = [
  Union,
  Key,
  Cases,
] extends [unknown, unknown, unknown]
  ? MatchOf<Union, Key, Cases, Otherwise>
  : never;

type MatchOf<Union extends object, Key extends PropertyKey, Cases extends object, Otherwise> = unknown extends
  | Union
  | Cases
  ? any
  : [Union] extends [never]
    ? never
    : Either<
          TagProblem<'Coproduct.match', Union, Key>,
          Either<MatchProblem<Union, Key, Cases, Otherwise>, RestProblem<Rest<Union, Key, Cases>, Otherwise>>
        > extends infer Found
      ? [Found] extends [never]
        ? CaseResults<Union, Key, Cases, Labels<Union, Key>> | RestResult<Rest<Union, Key, Cases>, Otherwise>
        : Misuse<Found>
      : never;

/**
 * Calls the case for the value's tag. Every tag needs a case, unless a last function takes the other members. A tag
 * that is not a string has the key it prints as, such as `true`. The result type is the union of the cases' results.
 *
 * @example
 * ```ts
 * import { Coproduct } from 'motley-ts';
 *
 * type Shape = { kind: 'square'; side: number } | { kind: 'dot' };
 * const area = (shape: Shape) => Coproduct.match(shape, 'kind', { square: (s) => s.side ** 2, dot: () => null });
 * area({ kind: 'square', side: 3 }); // type: number | null => 9
 * ```
 */
export function match<Union extends object, Key extends KeyFor<Union>, Cases extends CasesFor<Union, Key>>(
  value: Union,
  key: RefuseTagKey<'Coproduct.match', Union, Key> & Key,
  cases: Refuse<MatchProblem<Union, Key, Cases, never>> & Cases,
): Match<Union, Key, Cases>;
export function match<
  Union extends object,
  Key extends KeyFor<Union>,
  Cases extends CasesFor<Union, Key>,
  Otherwise extends ((member: Rest<Union, Key, Cases>) => Inline) | Function,
>(
  value: Union,
  key: RefuseTagKey<'Coproduct.match', Union, Key> & Key,
  cases: Refuse<MatchProblem<Union, Key, Cases, Function>> & Cases,
  otherwise: Refuse<RestProblem<Rest<Union, Key, Cases>, Otherwise>> & Otherwise,
): Match<Union, Key, Cases, Otherwise>;
export function match(
  value: object,
  key: unknown,
  cases: Strays<unknown> | object,
  otherwise?: KnownStep<any>,
): unknown {
  const fn = 'Coproduct.match';
  const label = labelOf(tagOf(fn, value, key));
  if (otherwise !== undefined) expectFunction(fn, 'for the other members', otherwise);
  const handler = caseFor(fn, cases, label) ?? otherwise;
  if (handler === undefined) {
    const name = expectKey(fn, key);
    const cause = name in value ? `no case for tag ${keyText(label)}` : `the value has no key ${keyText(name)}`;
    throw new TypeError(`${fn}: ${cause}`);
  }
  return caller(fn, handler)(label, value);
}
