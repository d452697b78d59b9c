import type { Either, RefuseKey } from '../internal/key-list.js';
import type { KeyFor, Single } from '../internal/key.js';
import type { KeyText, Misuse } from '../internal/misuse.js';
import { type AnyTag, type Label, type RefuseTagKey, type Tagged, tagOf, type TagProblem, type Tags } from './tag.js';

/** Any tag. Those of the union are offered as completions; another is left for a check that can name it. */
type TagFor<Union, Key> = Tags<Union, Key> | (string & {}) | (number & {}) | Exclude<AnyTag, string | number>;

type UnknownTag<Fn extends string, Union, Key, Tag> = unknown extends Union
  ? never
  : [TagProblem<Fn, Union, Key>] extends [never]
    ? `${Fn}: no member has tag ${TagText<Exclude<Tag, Tags<Union, Key>>>}`
    : never;

type TagText<Tag> = Tag extends string | symbol ? KeyText<Tag> : Label<Tag> & string;

/** The members that may have the tag, and those that may not. A union of tags is one of them, not all. */
type Sides<Union, Key, Tag> = [
  Tagged<Union, Key, Tag>,
  [Single<Tag>] extends [never] ? Union : Tagged<Union, Key, Exclude<Tags<Union, Key>, Tag>>,
];

type Side<Fn extends string, Union, Key, Tag, Wanted extends 0 | 1, Other extends 0 | 1> = unknown extends Union
  ? any
  : [Union] extends [never]
    ? never
    : Either<TagProblem<Fn, Union, Key>, UnknownTag<Fn, Union, Key, Tag>> extends infer Problem
      ? [Problem] extends [never]
        ? Sides<Union, Key, Tag>[Wanted] | ([Sides<Union, Key, Tag>[Other]] extends [never] ? never : undefined)
        : Misuse<Problem>
      : never;

/**
 * The result of {@link select}.
 *
 * @example
 * ```ts
 * import type { Coproduct } from 'motley-ts';
 *
 * type First = Coproduct.Select<{ at: 1 } | { at: 2 }, 'at', 1>; // type: { at: 1 } | undefined
 * ```
 */
export type Select<Union extends object, Key extends PropertyKey, Tag> = [Union, Key, Tag] extends [
  unknown,
  unknown,
  unknown,
]
  ? Side<'Coproduct.select', Union, Key, Tag, 0, 1>
  : never;

/**
 * The value if it has this tag, and otherwise `undefined`.
 *
 * @example
 * ```ts
 * import { Coproduct } from 'motley-ts';
 *
 * type Shape = { kind: 'square'; side: number } | { kind: 'dot' };
 * const side = (shape: Shape) => Coproduct.select(shape, 'kind', 'square')?.side;
 * side({ kind: 'square', side: 3 }); // type: number | undefined => 3
 * ```
 */
export function select<Union extends object, Key extends KeyFor<Union>, Tag extends TagFor<Union, Key>>(
  value: Union,
  key: RefuseTagKey<'Coproduct.select', Union, Key> & Key,
  tag: RefuseKey<UnknownTag<'Coproduct.select', Union, Key, Tag>, Tag, Tags<Union, Key>> & Tag,
): Select<Union, Key, Tag> {
  return (tagOf('Coproduct.select', value, key) === tag ? value : undefined) as never;
}

/**
 * The result of {@link remove}.
 *
 * @example
 * ```ts
 * import type { Coproduct } from 'motley-ts';
 *
 * type Others = Coproduct.Remove<{ at: 1 } | { at: 2 }, 'at', 1>; // type: { at: 2 } | undefined
 * ```
 */
export type Remove<Union extends object, Key extends PropertyKey, Tag> = [Union, Key, Tag] extends [
  unknown,
  unknown,
  unknown,
]
  ? Side<'Coproduct.remove', Union, Key, Tag, 1, 0>
  : never;

/**
 * The value, as one of the other members, unless it has this tag. Then `undefined`.
 *
 * @example
 * ```ts
 * import { Coproduct } from 'motley-ts';
 *
 * type Shape = { kind: 'square'; side: number } | { kind: 'dot' };
 * const side = (shape: Shape) => Coproduct.remove(shape, 'kind', 'dot')?.side;
 * side({ kind: 'dot' }); // type: number | undefined => undefined
 * ```
 */
export function remove<Union extends object, Key extends KeyFor<Union>, Tag extends TagFor<Union, Key>>(
  value: Union,
  key: RefuseTagKey<'Coproduct.remove', Union, Key> & Key,
  tag: RefuseKey<UnknownTag<'Coproduct.remove', Union, Key, Tag>, Tag, Tags<Union, Key>> & Tag,
): Remove<Union, Key, Tag> {
  return (tagOf('Coproduct.remove', value, key) === tag ? undefined : value) as never;
}
