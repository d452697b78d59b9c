import { keyText } from '../internal/describe.js';
import { expectObject } from '../internal/expect.js';
import type { InlineKey } from '../internal/inline.js';
import type { Either } from '../internal/key-list.js';
import type { KeyFor } from '../internal/key.js';
import type { KeyText, Misuse, Refuse } from '../internal/misuse.js';
import { caller } from '../poly/offers.js';
import { caseFor, type CaseResults, type CasesFor, type CasesProblem, type Handled } from './cases.js';
import { labelOf, type Labels, type RefuseTagKey, tagOf, type TagProblem, type Unlabelled } from './tag.js';

type Untagged<Union, Key, Cases, L> = L extends unknown
  ? Key extends keyof CaseResults<Union, Key, Cases, L>
    ? never
    : `Coproduct.map: the result for tag ${KeyText<L>} has no key ${KeyText<Key>}`
  : never;

type MapCasesProblem<Union, Key, Cases> = CasesProblem<
  'Coproduct.map',
  Union,
  Key,
  Cases,
  Untagged<Union, Key, Cases, Labels<Union, Key>>
>;

/**
 * The result of {@link map}.
 *
 * @example
 * ```ts
 * import type { Coproduct } from 'motley-ts';
 *
 * type Next = Coproduct.Map<{ at: 'a' } | { at: 'b' }, 'at', { a: () => { at: 'c' } }>; // type: { at: 'c' } | { at: 'b' }
 * ```
 */
export type Map<Union extends object, Key extends PropertyKey, Cases extends object> = [Union, Key, Cases] extends [
  unknown,
  unknown,
  unknown,
]
  ? MapOf<Union, Key, Cases>
  : never;

type MapOf<Union extends object, Key extends PropertyKey, Cases extends object> = unknown extends Union | Cases
  ? any
  : [Union] extends [never]
    ? never
    : Either<TagProblem<'Coproduct.map', Union, Key>, MapCasesProblem<Union, Key, Cases>> extends infer Found
      ? [Found] extends [never]
        ? | CaseResults<Union, Key, Cases, Labels<Union, Key>>
          | Unlabelled<Union, Key, Handled<Cases, Labels<Union, Key>>>
        : Misuse<Found>
      : never;

/** Has the tag of a case's result inferred as a literal, so that the results can be told apart. */
type Tagging<Union, Key extends PropertyKey> = CasesFor<Union, Key, { readonly [K in Key]: InlineKey | boolean }>;

/**
 * Turns some members into new ones, and lets the others through. Each result has a tag under the same key, so the
 * whole is a discriminated union again.
 *
 * @example
 * ```ts
 * import { Coproduct } from 'motley-ts';
 *
 * type Shape = { kind: 'square'; side: number } | { kind: 'dot' };
 * const boxed = (shape: Shape) => Coproduct.map(shape, 'kind', { square: (s) => ({ kind: 'box', width: s.side }) });
 * boxed({ kind: 'dot' }); // type: { kind: 'box'; width: number } | { kind: 'dot' } => { kind: 'dot' }
 * ```
 */
export function map<Union extends object, Key extends KeyFor<Union>, Cases extends Tagging<Union, Key>>(
  value: Union,
  key: RefuseTagKey<'Coproduct.map', Union, Key> & Key,
  cases: Refuse<MapCasesProblem<Union, Key, Cases>> & Cases,
): Map<Union, Key, Cases> {
  const fn = 'Coproduct.map';
  const label = labelOf(tagOf(fn, value, key));
  const handler = caseFor(fn, cases, label);
  if (handler === undefined) return value as never;
  const result = caller(fn, handler)(label, value);
  expectObject(fn, `the result for tag ${keyText(label)}`, result);
  return result as never;
}
