import type { IsUnion } from 'type-fest';
import type { Misuse, Refuse, Refused } from '../internal/misuse.js';
import type { IsFixed, List } from '../internal/shape.js';
import type { IsLiteral, IsUnit } from './unit.js';

/**
 * The type of `enumerate`: `Members`, if it lists each member of `Union` once.
 *
 * @example
 * ```ts
 * import type { HList } from 'motley-ts';
 *
 * type Sizes = HList.Enumerate<'s' | 'm', ['m', 's']>; // type: ['m', 's']
 * ```
 */
export type Enumerate<Union, Members extends List> = [EnumerateProblem<Union, Members>] extends [never]
  ? Members
  : Refused<EnumerateProblem<Union, Members>>;

// Only the first kind of fault is named, since it may be the cause of the others.
type EnumerateProblem<Union, Members extends List> =
  false extends IsUnit<Union>
    ? 'HList.enumerate: the type argument is not a union of literals'
    : IsFixed<Members> extends false
      ? 'HList.enumerate: the number of members is not fixed'
      : [Vague<Members>] extends [never]
        ? | Missing<Exclude<Union, Members[number]>>
          | NonMemberProblem<Exclude<Members[number], Union>>
          | RepeatedMemberProblem<Members, PositionsByMember<Members>>
        : Vague<Members>;

type Vague<Members extends List> = {
  [K in keyof Members]: false extends IsLiteral<Members[K]>
    ? `HList.enumerate: position ${K} is not one literal`
    : never;
}[number];

type Missing<Member> = Member extends unknown ? `HList.enumerate: ${Label<Member>} is missing` : never;

type NonMemberProblem<Member> = Member extends unknown ? `HList.enumerate: ${Label<Member>} is not a member` : never;

// Where two members are the same, their key holds a union of positions.
type PositionsByMember<Members extends List> = {
  [K in keyof Members & `${number}` as Members[K] extends symbol ? Members[K] : Label<Members[K]>]: K;
};

type RepeatedMemberProblem<Members extends List, Positions> = {
  [Member in keyof Positions]: true extends IsUnion<Positions[Member]>
    ? `HList.enumerate: ${Label<Members[Positions[Member] & keyof Members]>} is listed more than once`
    : never;
}[keyof Positions];

type Label<Member> = Member extends string
  ? `'${Member}'`
  : Member extends bigint
    ? `${Member}n`
    : Member extends number | boolean | null | undefined
      ? `${Member}`
      : 'a symbol';

// A wrong argument leaves `Members` at this constraint, and the compiler's own message then names it.
type Some<Union> = [] | [Union, ...Union[]];
type EnumerateCallProblem<Union, Members extends List> = [Union] extends [never]
  ? never
  : Some<Union> extends Members
    ? never
    : EnumerateProblem<Union, Members>;

type Early = 'HList.enumerate: the members go in a second call, as in enumerate<Union>()(…members)';

/**
 * A tuple of every member of a union, in the order that you give. The compiler refuses a list that lacks a member or
 * repeats one, so the list cannot fall behind the type.
 *
 * @example
 * ```ts
 * import { HList } from 'motley-ts';
 *
 * type Size = 'small' | 'large';
 * HList.enumerate<Size>()('small', 'large'); // type: ['small', 'large'] => ['small', 'large']
 * ```
 */
export function enumerate<Union>(
  ...none: [nothing?: Misuse<Early>, ...unknown[]]
): <const Members extends Some<Union>>(
  this: Refuse<EnumerateCallProblem<Union, Members>>,
  ...members: Members
) => Members {
  if (none.length > 0) {
    throw new TypeError('HList.enumerate: the members go in a second call, as in enumerate<Union>()(…members)');
  }
  return (...members) => {
    const seen = new Set<unknown>();
    for (const member of members) {
      if (seen.has(member)) throw new TypeError(`HList.enumerate: ${label(member)} is listed more than once`);
      seen.add(member);
    }
    return members;
  };
}

function label(member: unknown): string {
  if (typeof member === 'string') return `'${member}'`;
  if (typeof member === 'bigint') return `${member}n`;
  return typeof member === 'symbol' ? 'a symbol' : String(member);
}
