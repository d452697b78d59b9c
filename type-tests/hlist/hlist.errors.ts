import * as HList from 'motley-ts/hlist';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

declare const row: [number, string];
declare const open: [number, number, number, ...number[]];
declare const optional: [number, number?];
declare const size: number;
declare const guards: (typeof Is.string)[];
declare function isYes(answer: string): answer is 'yes';
declare function same<T>(a: Set<T>, b: Set<T>): boolean;
const texts = Poly.on(Is.string, (s) => s.length);
const sum = { empty: 0, combine: (a: number, b: number) => a + b };

// @ts-expect-error HList.fill: count -1 is negative
HList.fill(-1, 0);
// @ts-expect-error HList.repeat: count 1.5 is not an integer
HList.repeat(row, 1.5);
// @ts-expect-error HList.padTo: count 1 is less than the length (2)
HList.padTo(row, 1, 0);
// @ts-expect-error HList.hasLength: the length is not one literal
HList.hasLength(row, size);
// @ts-expect-error HList.head: the tuple is empty
HList.head([]);
// @ts-expect-error HList.last: the tuple is empty
HList.last([]);
// @ts-expect-error HList.tail: the tuple is empty
HList.tail([]);
// @ts-expect-error HList.init: the tuple is empty
HList.init([]);
// @ts-expect-error HList.at: index 2 is out of range (length 2)
HList.at(row, 2);
// @ts-expect-error HList.at: index -3 is out of range (length 2)
HList.at(row, -3);
// @ts-expect-error HList.at: index 0.5 is not an integer
HList.at(open, 0.5);
// @ts-expect-error HList.selectMany: index 2 is out of range (length 2)
HList.selectMany(row, [0, 2]);
// @ts-expect-error HList.take: count 3 is out of range (length 2)
HList.take(row, 3);
// @ts-expect-error HList.take: count -1 is negative
HList.take(open, -1);
// @ts-expect-error HList.drop: count 3 is out of range (length 2)
HList.drop(row, 3);
// @ts-expect-error HList.splitAt: count 3 is out of range (length 2)
HList.splitAt(row, 3);
// @ts-expect-error HList.slice: index 3 is out of range (length 2)
HList.slice(row, 3);
// @ts-expect-error HList.slice: index 3 is out of range (length 2)
HList.slice(row, 0, 3);
// @ts-expect-error HList.slice: index 1 is before the start (2)
HList.slice(row, 2, 1);
// @ts-expect-error HList.group: count 0 makes no group
HList.group(row, 0);
// @ts-expect-error HList.updatedAt: index 2 is out of range (length 2)
HList.updatedAt(row, 2, 0);
// @ts-expect-error HList.updateAtWith: index 2 is out of range (length 2)
HList.updateAtWith(row, 2, (x) => x);
// @ts-expect-error HList.updateAtWith: no case covers position 0 (number)
HList.updateAtWith(row, 0, texts);
// @ts-expect-error HList.insertAt: index 3 is out of range (length 2)
HList.insertAt(row, 3, 0);
// @ts-expect-error HList.removeAt: index -3 is out of range (length 2)
HList.removeAt(row, -3);
// @ts-expect-error HList.patch: count 2 at index 1 is out of range (length 2)
HList.patch(row, 1, [], 2);
// @ts-expect-error HList.rotateLeft: count -1 is negative
HList.rotateLeft(row, -1);
// @ts-expect-error HList.rotateRight: count -1 is negative
HList.rotateRight(row, -1);
// @ts-expect-error HList.transpose: lengths differ (2 and 1) at position 2
HList.transpose([row, row, [1]]);
// @ts-expect-error HList.transpose: lengths differ (2 and 1) at position 1
HList.transpose([row, [1], undefined]);
// @ts-expect-error HList.permutations: the tuple is past the limit of 6 elements
HList.permutations([1, 2, 3, 4, 5, 6, 7]);
// @ts-expect-error HList.combinations: the tuple is past the limit of 12 elements
HList.combinations(HList.fill(13, 0), 2);
// @ts-expect-error HList.combinations: count 3 is out of range (length 2)
HList.combinations(row, 3);
// @ts-expect-error HList.filter: the guard does not accept position 0 (number)
HList.filter(row, isYes);
// @ts-expect-error HList.filterNot: the guard does not accept position 0 (number)
HList.filterNot(row, isYes);
// @ts-expect-error HList.partition: the guard does not accept position 0 (number)
HList.partition(row, isYes);
// @ts-expect-error HList.filter: the function is not a type guard
HList.filter([1, 2], (n) => n > 1);
// @ts-expect-error HList.select: the function is not a type guard
HList.select(row, Number.isInteger);
// @ts-expect-error HList.select: no element matches the guard
HList.select(row, Is.null);
// @ts-expect-error HList.pluck: no element matches the guard
HList.pluck(row, Is.null);
// @ts-expect-error HList.replace: no element matches the guard
HList.replace(row, Is.null, 0);
// @ts-expect-error HList.splitWhere: no element matches the guard
HList.splitWhere(row, Is.null);
// @ts-expect-error HList.sculpt: no element is left for the guard at position 1
HList.sculpt(row, [Is.string, Is.string]);
// @ts-expect-error HList.diff: the number of guards is not fixed
HList.diff(row, guards);
// @ts-expect-error HList.intersect: the guard does not accept position 0 (number)
HList.intersect(row, [isYes]);
// @ts-expect-error HList.union: the number of guards is not fixed
HList.union(row, row, guards);
// @ts-expect-error HList.map: the function does not accept position 0 (number)
HList.map(row, (s: string) => s.length);
// @ts-expect-error HList.map: no case covers position 0 (number)
HList.map(row, texts);
// @ts-expect-error HList.map: no case covers position 2 (null)
HList.map(['a', 1, null], texts);
// @ts-expect-error HList.map: the function has too many parameters; it gets no index or key
HList.map([size], (x: number, index: number) => x + index);
// @ts-expect-error HList.map: no case covers a rest element (number)
HList.map(['a', ...open.slice()], texts);
// @ts-expect-error HList.flatMap: the result for position 0 is not an array
HList.flatMap(['a'], texts);
// @ts-expect-error HList.collect: the function does not accept position 0 (number)
HList.collect(row, (s: string) => s.length);
// @ts-expect-error HList.foldLeft: the function does not accept position 1 (number, string)
HList.foldLeft(row, 0, (a: number, b: number) => a + b);
// @ts-expect-error HList.foldRight: the function does not accept position 0 (string, number)
HList.foldRight(row, '', (a: string, b: string) => a + b);
// @ts-expect-error HList.scanLeft: the function does not accept position 1 (string, number)
HList.scanLeft([1, 2], 0, (a: number, b: number) => `${a + b}`);
// @ts-expect-error HList.scanRight: the function does not accept position 1 (number, string)
HList.scanRight(row, 0, sum.combine);
// @ts-expect-error HList.reduceLeft: the tuple is empty
HList.reduceLeft([], sum.combine);
// @ts-expect-error HList.reduceLeft: the function does not accept position 2 (number, string)
HList.reduceLeft([1, 2, 'a'], sum.combine);
// @ts-expect-error HList.reduceRight: the function does not accept position 0 (number, string)
HList.reduceRight(['a', 1, 2], sum.combine);
// @ts-expect-error HList.foldMap: the result for position 1 does not fit the monoid
HList.foldMap(row, sum, (x) => x);
// @ts-expect-error HList.zip: lengths differ (2 and 3)
HList.zip(row, [1, 2, 3]);
// @ts-expect-error HList.zip: lengths differ (2 and at least 3)
HList.zip(row, open);
// @ts-expect-error HList.zip: lengths differ (1 to 2 and 3)
HList.zip(optional, [1, 2, 3]);
// @ts-expect-error HList.zipWith: lengths differ (2 and 1)
HList.zipWith(row, [1], (a, b) => [a, b]);
// @ts-expect-error HList.zipWith: the function does not accept position 0 (object, object)
HList.zipWith([new Set([1])], [new Set(['a'])], same);
// @ts-expect-error HList.zipApply: lengths differ (1 and 2)
HList.zipApply([texts], row);
// @ts-expect-error HList.zipApply: no case covers position 0 (number)
HList.zipApply([texts, texts], row);
// @ts-expect-error HList.unzip: an element may be undefined
HList.unzip([row, undefined]);

// @ts-expect-error HList.join: a symbol has no text (position 1)
HList.join(['a', Symbol.iterator], '');
// @ts-expect-error HList.range: start 0.5 is not an integer
HList.range(0.5, 2);
// @ts-expect-error HList.range: end 1 is before the start (3)
HList.range(3, 1);
// @ts-expect-error HList.windows: size 0 makes no window
HList.windows(row, 0);
// @ts-expect-error HList.windows: size -1 is negative
HList.windows(row, -1);
// @ts-expect-error HList.windows: step 0 never moves on
HList.windows(row, 1, 0);
// @ts-expect-error HList.windows: step 1.5 is not an integer
HList.windows(row, 1, 1.5);
// @ts-expect-error HList.enumerate: 'b' is missing
HList.enumerate<'a' | 'b'>()('a');
// @ts-expect-error HList.enumerate: 'a' is missing
HList.enumerate<'a'>()();
// @ts-expect-error HList.enumerate: 'a' is listed more than once
HList.enumerate<'a' | 'b'>()('a', 'b', 'a');
// @ts-expect-error Type '"c"' is not assignable to type
HList.enumerate<'a' | 'b'>()('a', 'b', 'c');
// @ts-expect-error HList.enumerate: position 0 is not one literal
HList.enumerate<boolean>()(size > 0);
// @ts-expect-error HList.enumerate: the number of members is not fixed
HList.enumerate<1>()(1, ...HList.fill(size, 1));
// @ts-expect-error HList.enumerate: the type argument is not a union of literals
HList.enumerate<string>()('a');
// @ts-expect-error HList.enumerate: the type argument is not a union of literals
HList.enumerate()('a');
// @ts-expect-error HList.enumerate: the members go in a second call
HList.enumerate<'a' | 'b'>('a', 'b');
// @ts-expect-error Source provides no match for required element at position 0
HList.enumerate<1>()(...HList.fill(size, 1));
