import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';

export type Filters = [
  Expect<Equal<HList.Filter<[], string>, []>>,
  Expect<Equal<HList.Filter<[string | number, 'a'], string>, ['a'] | [string, 'a']>>,
  Expect<Equal<HList.Filter<[1, ...string[], 2], number>, [1, 2]>>,
  Expect<Equal<HList.Filter<(1 | 'a')[], string>, 'a'[]>>,
  Expect<Equal<HList.Filter<[1, 'a'?], string>, ['a'?]>>,
  Expect<Equal<HList.Filter<[Date, string, RegExp], Date>, [Date]>>,
  Expect<Equal<HList.Filter<[unknown], string>, [] | [string]>>,
  Expect<Equal<HList.Filter<[any], string>, [] | [string]>>,
  Expect<Equal<HList.Filter<[1, 'a'], typeof Is.string>, ['a']>>,
  Expect<Equal<HList.FilterNot<[string | null, 1], null>, [1] | [string, 1]>>,
  Expect<Equal<HList.Partition<readonly [1, 'a'], string>, [readonly ['a'], readonly [1]]>>,
];

export type FirstMatch = [
  Expect<Equal<HList.Select<[1 | 'a', 'b', 'c'], string>, 'a' | 'b'>>,
  Expect<Equal<HList.Select<[1 | 'a'], string>, 'a' | undefined>>,
  Expect<Equal<HList.Select<[...1[], 'a'], string>, 'a'>>,
  Expect<Equal<HList.Select<[1], string>, Misuse<'HList.select: no element matches the guard'>>>,
  Expect<Equal<HList.Pluck<[1 | 'a', 'b'], string>, ['a', ['b']] | ['b', [1]]>>,
  Expect<Equal<HList.Pluck<[1, ...'a'[]], string>, ['a', [1, ...'a'[]]]>>,
  Expect<Equal<HList.Replace<[1, 'a', 'b'], string, 0>, [1, 0, 'b']>>,
  Expect<Equal<HList.SplitWhere<[1, 2 | 'a'], string>, [[1], ['a']] | [[1, 2], []]>>,
];

export type Claims = [
  Expect<Equal<HList.Sculpt<[1, 'a', 2], [number, number]>, [[1, 2], ['a']]>>,
  Expect<Equal<HList.Sculpt<[1], []>, [[], [1]]>>,
  Expect<Equal<HList.Diff<[1, 2, 3], [number, number, string]>, [3]>>,
  Expect<Equal<HList.Intersect<[1, 2, 'a', 3], [string, number, number]>, [1, 2, 'a']>>,
  Expect<Equal<HList.Union<[1, 'a'], [2, 3, true], [number, number, boolean]>, [1, 'a', 3, true]>>,
];

// Past six elements that only may match, the remainder is a rest element.
export type Many = Expect<Equal<HList.Filter<HList.Sized<1 | 'a', 40>, string>[number], 'a'>>;

assertType(HList.filter([1, 'a', null], (x) => x !== null)).is<[1, 'a']>();
assertType(HList.filter([1, new Date()], Is.instanceOf(Date))).is<[Date]>();
assertType(HList.filterNot([1, 'a'], Is.string)).is<[1]>();
assertType(HList.partition([1, 'a'], Is.literal(1))).is<[[1], ['a']]>();
assertType(HList.select([1, 'a'], Is.string)).is<'a'>();
assertType(HList.pluck([1, 'a'], Is.string)).is<['a', [1]]>();
assertType(HList.replace([1, 'a'], Is.string, null)).is<[1, null]>();
assertType(HList.splitWhere([1, 'a'], Is.string)).is<[[1], ['a']]>();
assertType(HList.sculpt([1, 'a', true], [Is.literal('a'), Is.number])).is<[['a', 1], [true]]>();
assertType(HList.diff([1, 'a'], [Is.number])).is<['a']>();
assertType(HList.intersect([1, 'a'], [Is.number])).is<[1]>();
assertType(HList.union([1], [2, 'a'], [Is.number, Is.string])).is<[1, 'a']>();

// An inline guard sees the type of the elements.
declare const shapes: [{ kind: 'dot' }, { kind: 'line'; length: 1 }];
assertType(HList.filter(shapes, (shape) => shape.kind === 'line')).is<[{ kind: 'line'; length: 1 }]>();
assertType(HList.select(shapes, (shape) => shape.kind === 'dot')).is<{ kind: 'dot' }>();
