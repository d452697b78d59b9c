import { expectIterable, expectKey } from '../internal/expect.js';
import type { KeyFor } from '../internal/key.js';
import type { Misuse } from '../internal/misuse.js';
import { getOwn, setOwn } from '../internal/own.js';
import { type Labelled, labelOf, type Labels, type RefuseTagKey, tagOf, type TagProblem } from './tag.js';

/**
 * The result of {@link partition}, for values of type `Union`.
 *
 * @example
 * ```ts
 * import type { Coproduct } from 'motley-ts';
 *
 * type Groups = Coproduct.Partition<{ at: 'a' } | { at: 'b' }, 'at'>; // type: { a?: { at: 'a' }[]; b?: { at: 'b' }[] }
 * ```
 */
export type Partition<Union extends object, Key extends PropertyKey> = unknown extends Union
  ? any
  : [TagProblem<'Coproduct.partition', Union, Key>] extends [never]
    ? { [L in Labels<Union, Key>]?: Labelled<Union, Key, L>[] }
    : Misuse<TagProblem<'Coproduct.partition', Union, Key>>;

/**
 * Groups values by tag, in their order. A tag that no value has is absent.
 *
 * @example
 * ```ts
 * import { Coproduct } from 'motley-ts';
 *
 * const shapes: ({ kind: 'square'; side: number } | { kind: 'dot' })[] = [{ kind: 'dot' }, { kind: 'dot' }];
 * const { square = [], dot = [] } = Coproduct.partition(shapes, 'kind');
 * [square.length, dot.length]; // => [0, 2]
 * ```
 */
export function partition<Union extends object, Key extends KeyFor<Union>>(
  values: Iterable<Union>,
  key: RefuseTagKey<'Coproduct.partition', Union, Key> & Key,
): Partition<Union, Key> {
  const fn = 'Coproduct.partition';
  expectIterable(fn, values, 'the values');
  const name = expectKey(fn, key);
  const groups = {};
  let position = 0;
  for (const value of values) {
    const label = labelOf(tagOf(fn, value, name, `position ${position++}`));
    const group = getOwn(groups, label) as Union[] | undefined;
    if (group) group.push(value);
    else setOwn(groups, label, [value]);
  }
  return groups as Partition<Union, Key>;
}
