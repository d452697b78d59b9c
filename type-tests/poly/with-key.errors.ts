import * as HList from 'motley-ts/hlist';
import * as HRecord from 'motley-ts/record';
import * as Validated from 'motley-ts/validated';

// @ts-expect-error HList.mapWithIndex: the function does not accept position 1 (string, number)
HList.mapWithIndex([1, 'a'], (n: number, at: number) => n + at);

// @ts-expect-error HList.mapWithIndex: the function has too many parameters
HList.mapWithIndex([1], (n: number, at: number, all: number[]) => all[at] === n);

// @ts-expect-error HRecord.mapWithKey: the function does not accept key 'a' (number, string)
HRecord.mapWithKey({ a: 1 }, (n: number, key: number) => n + key);

// @ts-expect-error Validated.traverseWithKey: the result for key 'a' is not a Validated
Validated.traverseWithKey({ a: 1 }, (n: number, key: string) => key.repeat(n));
