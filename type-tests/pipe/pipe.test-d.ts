import { HList, HRecord, Is, pipe, Validated } from 'motley-ts';
import { assertType } from 'motley-ts/assert';

declare function some<T>(): T;
const row = some<[number, string, boolean]>();

assertType(pipe(row)).is<[number, string, boolean]>();
assertType(pipe(some<unknown>(), String)).is<string>();
assertType(pipe(some<void>(), () => row)).is<[number, string, boolean]>();
assertType(pipe(some<Date | null>(), (date) => date?.getTime())).is<number | undefined>();

// A value that is written inline is exact, and mutable.
declare function sum(numbers: number[]): number;
assertType(pipe([1, 'a'], HList.reverse)).is<['a', 1]>();
const inline = pipe({ id: 1, tags: ['a'] });
assertType(inline).is<{ id: 1; tags: ['a'] }>();
assertType(pipe([1, 2], sum)).is<number>();

// Functions of one argument are steps as they are, between arrows too. A literal result stays one.
assertType(pipe(row, HList.reverse, HList.tail, HList.head)).is<string>();
assertType(
  pipe(
    row,
    (t) => HList.append(t, 'end'),
    HList.reverse,
    (t) => HList.take(t, 2),
    HList.head,
  ),
).is<'end'>();
assertType(
  pipe(
    row,
    HList.length,
    (n) => HList.range(0, n),
    (t) => HList.join(t, '-'),
  ),
).is<'0-1-2'>();
assertType(pipe(row, HList.zipWithIndex, HList.unzip, HList.last)).is<[0, 1, 2]>();

assertType(
  pipe(
    row,
    (t) => HList.filterNot(t, Is.boolean),
    (t) => HList.map(t, (x) => ({ value: x })),
    (t) => HList.zip(['id', 'name'], t),
    HRecord.fromEntries,
    (r) => HRecord.set(r, 'on', true),
    (r) => HRecord.omit(r, ['name']),
  ),
).is<{ id: { value: number }; on: true }>();

assertType(
  pipe(some<[Validated<number, 'a'>, Validated<string, 'b'>]>(), Validated.sequence, (v) =>
    Validated.map(v, HList.reverse),
  ),
).is<Validated<[string, number], 'a' | 'b'>>();

const grow = <T extends readonly unknown[]>(t: T) => HList.append(t, HList.length(t));
assertType(
  pipe(
    [],
    grow,
    grow,
    grow,
    grow,
    grow,
    grow,
    grow,
    grow,
    grow,
    (t) => HList.append(t, 9),
    grow,
    grow,
    grow,
    grow,
    grow,
    grow,
    grow,
    grow,
    grow,
    (t) => HList.append(t, 19),
  ),
).is<HList.Range<0, 20>>();

export const twice = <A>(value: A, f: (value: A) => A): A => pipe(value, f, f);
export const second = <A, B, T extends unknown[]>(t: [A, B, ...T]): B => pipe(t, HList.tail, HList.head);
