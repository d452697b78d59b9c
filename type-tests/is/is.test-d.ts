import { assertType, type Equal, type Expect, type Extends, type Not } from 'motley-ts/assert';
import * as Is from 'motley-ts/is';

declare function proves<T>(guard: (value: unknown) => value is T): T;

assertType(proves(Is.string)).is<string>();
assertType(proves(Is.number)).is<number>();
assertType(proves(Is.boolean)).is<boolean>();
assertType(proves(Is.bigint)).is<bigint>();
assertType(proves(Is.symbol)).is<symbol>();
assertType(proves(Is.null)).is<null>();
assertType(proves(Is.undefined)).is<undefined>();
assertType(proves(Is.array)).is<readonly unknown[]>();
assertType(proves(Is.unknown)).is<unknown>();
assertType(Is.literal('a', 1, true, null, 2n)).is<(value: unknown) => value is 'a' | 1 | true | null | 2n>();
assertType(Is.instanceOf(Date)).is<Is.ClassGuard<Date>>();
assertType(proves(Is.instanceOf(Map))).is<ReadonlyMap<unknown, unknown>>();

declare abstract class Shape<T> {
  constructor(size: number);
  unit: T;
}
const shape = Is.instanceOf(Shape);
export type Tests = [
  Expect<Equal<typeof shape, Is.ClassGuard<Shape<unknown>>>>,
  Expect<Extends<(value: string) => value is 'a', Is.Guard>>,
  Expect<Not<Extends<(value: unknown) => boolean, Is.Guard>>>,
];
