// Finds where two unequal types differ. None of this runs for an assertion that holds.
import type { IsAny, IsNever, IsUnion, UnionToIntersection } from 'type-fest';
import type { Equivalent } from './equivalent.js';
import type { AnyOtherKey, Atom, MethodKeys, PartAt, PartKeys, PartsOf, Spellings } from './inside.js';
import type { Equal } from './predicates.js';

/**
 * As `Equal`, for use in `Expect`. In place of `false` it gives the path of the first difference and both types there,
 * which the compiler then shows in its error.
 *
 * @example
 * ```ts
 * import type { Expect, Same } from 'motley-ts/assert';
 *
 * type Holds = Expect<Same<Uppercase<'a'>, 'A'>>;
 * type Why = Same<{ to: { zip: number } }, { to: { zip: string } }>; // type: { at: 'to.zip'; expected: string; actual: number }
 * ```
 */
export type Same<Actual, Expected> = Equal<Actual, Expected> extends true ? true : Difference<Actual, Expected>;

/**
 * Steps into two unequal types for as long as one part of them can be blamed. `Above` holds the actual types that are
 * on the path so far.
 */
export type Difference<Actual, Expected, Path extends string = '', Above extends unknown[] = []> = true extends
  | IsAny<Actual | Expected>
  | (Above['length'] extends 20 ? true : false)
  ? Report<Path, Actual, Expected>
  : [Unmatched<Actual, Expected>, Unmatched<Expected, Actual>] extends [infer Surplus, infer Missing]
    ? Comparable<Surplus, Missing> extends true
      ? PartDifference<PartsOf<Surplus>, PartsOf<Missing>, Path, [...Above, Surplus]> extends infer Found
        ? IsNever<Found> extends true
          ? WholeDifference<Path, Actual, Expected>
          : Found
        : never
      : UnionDifference<Path, Actual, Expected, Surplus, Missing>
    : never;

// Each result is written out in a branch, where it has no alias that an error would show in its place.
type Report<Path, Actual, Expected> = Path extends ''
  ? { expected: Expected; actual: Actual }
  : { at: Path; expected: Expected; actual: Actual };

type Noted<Found, Notes> = Found & Notes extends infer Both ? { [Key in keyof Both]: Both[Key] } : never;

type WholeDifference<Path, Actual, Expected> =
  Equivalent<Actual, Expected> extends true
    ? Noted<Report<Path, Actual, Expected>, { hint: 'an intersection is not its flat form; Equivalent allows that' }>
    : Report<Path, Actual, Expected>;

/** Where two unions share some members, names the others. The notes come first, since a long message is cut short. */
type UnionDifference<Path, Actual, Expected, Surplus, Missing> =
  Equal<Surplus, Actual> extends true
    ? Report<Path, Actual, Expected>
    : Noted<
        (Path extends '' ? unknown : { at: Path }) &
          (IsNever<Missing> extends true ? unknown : { missing: Missing }) &
          (IsNever<Surplus> extends true ? unknown : { surplus: Surplus }),
        { expected: Expected; actual: Actual }
      >;

/** The members of a union that equal no member of the other. */
type Unmatched<Members, Others> = Members extends unknown
  ? true extends (Others extends Members ? Equal<Members, Others> : never)
    ? never
    : Members
  : never;

/** Whether each is one object type, and they are enough alike for a difference in one part to be the news. */
type Comparable<A, B> = true extends IsNever<A> | IsNever<B> | IsUnion<A> | IsUnion<B>
  ? false
  : [Exclude<A | B, object> | Extract<A | B, Atom>] extends [never]
    ? Equal<Layout<PartsOf<A>>, Layout<PartsOf<B>>> extends true
      ? Overlap<keyof PartsOf<A>, keyof PartsOf<B>>
      : false
    : false;

type Overlap<Keys, Others> = [Spellings<Keys> & Others] extends [never] ? false : true;

// Arrays are compared element by element only if their lengths and modifiers agree.
type Layout<T> = T extends readonly unknown[] ? { [I in keyof T]: 0 } : 'object';

/** The difference in the first part that has one, or `never`. */
type PartDifference<Actual, Expected, Path extends string, Above extends unknown[]> =
  First<Suspects<Actual, Expected, Above[number]>, Actual> extends infer Key
    ? Key extends PropertyKey
      ? Equal<KeyKind<Actual, Key>, KeyKind<Expected, Key>> extends true
        ? Difference<PartAt<Actual, Key>, PartAt<Expected, Key>, LongerPath<Path, Key, Actual>, Above>
        : KeyDifference<LongerPath<Path, Key, Actual>, Actual, Expected, Key>
      : never
    : never;

type KeyDifference<Path, Actual, Expected, Key> =
  KeyKind<Actual, Key> extends 'no such key'
    ? Report<Path, 'no such key', PartAt<Expected, Key>>
    : KeyKind<Expected, Key> extends 'no such key'
      ? Report<Path, PartAt<Actual, Key>, 'no such key'>
      : Report<Path, KeyKind<Actual, Key>, KeyKind<Expected, Key>>;

type KeyKind<T, Key> = T extends readonly unknown[]
  ? 'an element'
  : Spellings<Key> & PartKeys<T> extends infer Own extends keyof T
    ? [Own] extends [never]
      ? 'no such key'
      : `${Presence<Pick<T, Own>>}, ${Access<Pick<T, Own>>} key`
    : never;

type Presence<Property> = {} extends Property ? 'an optional' : 'a required';
type Access<Property> = Equal<Property, Readonly<Property>> extends true ? 'readonly' : 'writable';

// A difference in a field is easier to read than its echo in the methods, so those are tried last.
type Suspects<Actual, Expected, Above, Keys = PartKeys<Actual> | PartKeys<Expected>> =
  Unequal<
    Actual,
    Expected,
    Actual extends readonly unknown[] ? Keys : Exclude<Keys, MethodKeys<Actual>>,
    Above
  > extends infer Fields
    ? [Fields] extends [never]
      ? Unequal<Actual, Expected, MethodKeys<Actual>, Above>
      : Fields
    : never;

/** The keys at which two objects differ. One that leads back to a type on the path has nothing new to show. */
type Unequal<Actual, Expected, Key, Above> = Key extends unknown
  ? Equal<KeyKind<Actual, Key>, KeyKind<Expected, Key>> extends true
    ? true extends
        | Equal<PartAt<Actual, Key>, PartAt<Expected, Key>>
        | LeadsBack<PartAt<Actual, Key>, PartAt<Expected, Key>, Above>
      ? never
      : Key
    : Key
  : never;

type LeadsBack<Actual, Expected, Above> =
  Unmatched<Actual, Expected> extends infer Member
    ? Above extends unknown
      ? Equal<Member extends readonly (infer Item)[] ? Item : Member, Above>
      : never
    : never;

type First<Keys, Holder> = [Keys] extends [never]
  ? never
  : Holder extends readonly unknown[]
    ? LowestIndex<Keys>
    : FirstMember<Keys>;

// Both searches settle for any of the keys before they reach the compiler's limit on recursion.
type LowestIndex<Keys, Count extends 0[] = []> = `${Count['length']}` extends Keys
  ? `${Count['length']}`
  : Count['length'] extends 200
    ? LastMember<Keys>
    : LowestIndex<Keys, [...Count, 0]>;

type FirstMember<Keys, Count extends 0[] = [], Last = LastMember<Keys>> = [Keys] extends [Last]
  ? Last
  : Count['length'] extends 50
    ? Last
    : FirstMember<Exclude<Keys, Last>, [...Count, 0]>;

// An intersection of functions is a list of overloads, and inference reads the last of those.
type LastMember<Union> =
  UnionToIntersection<Union extends unknown ? () => Union : never> extends () => infer Last ? Last : never;

type LongerPath<Path extends string, Key, Holder> = Key extends symbol
  ? `${Path}[symbol]`
  : Key extends AnyOtherKey
    ? `${Path}[string]`
    : number extends Key
      ? `${Path}[number]`
      : Holder extends readonly unknown[]
        ? `${Path}[${Key & string}]`
        : `${Path}${Path extends '' ? '' : '.'}${Key & (string | number)}`;
