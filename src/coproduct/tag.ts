// The tag of a discriminated union, for the compiler and at run time.
import { keyText } from '../internal/describe.js';
import { expectKey, expectObject, unexpected } from '../internal/expect.js';
import type { RefuseKey } from '../internal/key-list.js';
import type { IsFinite, Single } from '../internal/key.js';
import type { KeyText } from '../internal/misuse.js';

type Printable = string | number | bigint | boolean | null | undefined;

/** What a tag may be. */
export type AnyTag = Printable | symbol;

/** The tags of a union. */
export type Tags<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;

/** The key under which a record of cases or groups has a tag. */
export type Label<Tag> = Tag extends Printable ? `${Tag}` : Tag & symbol;

export type Labels<Union, Key> = Label<Tags<Union, Key>>;

type TagsLabelled<Tag, Wanted> = Tag extends unknown ? (Label<Tag> extends Wanted ? Tag : never) : never;

/** The members with one of these tags. A member that has other tags too is narrowed. */
export type Tagged<Union, Key, Tag> = Union extends unknown
  ? Tags<Union, Key> extends Tag
    ? Union
    : [Extract<Tags<Union, Key>, Tag>] extends [never]
      ? never
      : Union & Narrowed<Key & PropertyKey, Extract<Tags<Union, Key>, Tag>>
  : never;

type Narrowed<Key extends PropertyKey, Tag> = undefined extends Tag ? { [K in Key]?: Tag } : { [K in Key]: Tag };

/** The members with one of these labels. */
export type Labelled<Union, Key, Wanted> = Tagged<Union, Key, TagsLabelled<Tags<Union, Key>, Wanted>>;

/** The members with any other label. */
export type Unlabelled<Union, Key, Unwanted> = Labelled<Union, Key, Exclude<Labels<Union, Key>, Unwanted>>;

/** Why `Key` does not discriminate the union, or `never`. */
export type TagProblem<Fn extends string, Union, Key> = unknown extends Union
  ? never
  : [Single<Key>] extends [never]
    ? `${Fn}: the tag's key must be one literal`
    : [Key] extends [keyof Union]
      ? [Tags<Union, Key>, IsFinite<Labels<Union, Key>>] extends [AnyTag, true]
        ? never
        : `${Fn}: key ${KeyText<Key>} does not hold a literal in every member`
      : `${Fn}: not every member has key ${KeyText<Key>}`;

/** The keys that discriminate the union. */
type TagKeys<Union, Key = keyof Union> = Key extends unknown
  ? [TagProblem<string, Union, Key>] extends [never]
    ? Key
    : never
  : never;

/** Intersect this with the parameter for the tag's key. */
export type RefuseTagKey<Fn extends string, Union, Key> = RefuseKey<
  TagProblem<Fn, Union, Key>,
  Key,
  PropertyKey extends Key ? TagKeys<Union> : never
>;

/** Reads the tag. It may be inherited, as a class's getter is. */
export function tagOf(fn: string, value: unknown, key: unknown, place = 'the value'): unknown {
  expectObject(fn, place, value);
  const name = expectKey(fn, key);
  const tag: unknown = Reflect.get(value, name);
  if (Object(tag) === tag) throw unexpected(fn, `key ${keyText(name)} of ${place}`, 'a tag', tag);
  return tag;
}

export const labelOf = (tag: unknown): string | symbol => (typeof tag === 'symbol' ? tag : String(tag));
