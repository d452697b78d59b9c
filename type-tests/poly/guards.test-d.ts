// Guards and generic helpers of the user's, applied to an element or to a part of one.
import { assertType } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as HRecord from 'motley-ts/record';

declare function some<T>(): T;
declare function isPresent<T>(value: T | null | undefined): value is T;
declare function assertPresent<T>(value: T | null | undefined): asserts value is T;
declare function must<T>(value: T | null | undefined): T;
declare function toss(): boolean;

// A `null` that only some elements may be.
type Status = 'on' | 'off';
declare const env: { host: string | undefined; ports: number[] | null; status: Status };
assertType(HRecord.mapValues(env, (x) => must(x))).is<{ host: string; ports: number[]; status: Status }>();
assertType(HRecord.mapValues(env, (x) => (isPresent(x) ? x.length : x))).is<{
  host: number | undefined;
  ports: number | null;
  status: number;
}>();
assertType(HList.map(some<[string | null, number | null]>(), (x) => [must(x)])).is<[string[], number[]]>();
assertType(HList.map(some<[string[] | null, URL[] | null]>(), (x) => must(x))).is<[string[], URL[]]>();
// @ts-expect-error It is still there without the guard.
HRecord.mapValues(env, (x) => x.length);

// The branch of a record that is not there is kept.
assertType(HList.map(some<[{ id: 1 } | null, { id: 2 }]>(), (x) => (isPresent(x) ? 0 : x))).is<[0 | null, 0]>();

// The same in a field, a result and an item.
declare const fields: [{ value: string | null }, { value: number[] }, { value: Date[] | undefined }];
assertType(HList.map(fields, (x) => x.value)).is<[string | null, number[], Date[] | undefined]>();
assertType(HList.map(fields, (x) => must(x.value))).is<[string, number[], Date[]]>();
assertType(HList.map(fields, (x) => (isPresent(x.value) ? x.value.length : x.value))).is<
  [number | null, number, number | undefined]
>();
assertType(
  HList.map(fields, ({ value }) => {
    assertPresent(value);
    return value;
  }),
).is<[string, number[], Date[]]>();
assertType(HList.map(some<[() => string | null, () => URL]>(), (f) => must(f()))).is<[string, URL]>();
assertType(HList.map(some<[(string | null)[], URL[]]>(), (xs) => xs.map(must))).is<[string[], URL[]]>();
assertType(HList.map([[1, null], ['a']], (xs) => xs.filter(isPresent))).is<[1[], 'a'[]]>();
// @ts-expect-error It is still there without the guard.
HList.map(fields, (x) => x.value.length);

// The `undefined` of an optional key is there for all, which keeps `&&` true.
assertType(HList.map(some<[{ value?: Date }, { value: URL }]>(), (x) => x.value && 1)[0]).is<number | undefined>();
assertType(HList.map(some<[{ value?: Date }, { value: URL }]>(), (x) => must(x.value))).is<[Date, URL]>();

// A `null` of the body's own is not mistaken for that of another element.
assertType(HList.map(fields, (x) => (toss() ? { got: x.value } : { got: null }))[1]).is<
  { got: number[] } | { got: null }
>();

// A guard for one element's type may accept another's, wider one.
declare class Animal {
  name: string | null;
  tag: string | number;
}
declare class Dog extends Animal {
  tag: number;
  bark(): void;
}
declare function isDog(value: unknown): value is Dog;
declare function isStatus(value: unknown): value is Status;
declare const pets: [{ pet: Animal }, { pet: Dog }, { pet: URL }];
assertType(HList.map(pets, (x) => x.pet)).is<[Animal, Dog, URL]>();
assertType(HList.map(pets, (x) => (isDog(x.pet) ? x.pet : null))).is<[Animal | null, Dog | null, null]>();
assertType(HList.map(pets, (x) => (x.pet instanceof Dog ? x.pet.tag : null))[0]).is<number | null>();
assertType(HList.map(some<[Animal, Dog]>(), (x) => (x instanceof Dog ? x.tag : null))).is<
  [number | null, number | null]
>();
assertType(HList.map(some<[Animal[], Dog[]]>(), (xs) => xs.filter((x) => x instanceof Dog))).is<[Animal[], Dog[]]>();
assertType(HList.map(some<[{ value: string }, { value: Status }]>(), (x) => isStatus(x.value) && x.value)).is<
  [Status | false, Status | false]
>();
assertType(HList.map(some<[unknown[], (string | null)[]]>(), (xs) => xs.filter((x) => x !== null))).is<
  [unknown[], string[]]
>();

// A part of several kinds beside a literal still narrows exactly.
declare const dates: [{ at: string | Date }, { at: Status }];
assertType(HList.map(dates, (x) => (typeof x.at === 'string' ? x.at : x.at.toISOString()))[0]).is<string>();
assertType(HList.map(dates, (x) => isStatus(x.at) && x.at)[0]).is<Status | false>();
