import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';

// make, compose, reverse
const time = Iso.make(
  (date: Date) => date.getTime(),
  (ms) => new Date(ms),
);
assertType(time).is<Iso.Iso<Date, number>>();
assertType(Iso.reverse(time)).is<Iso.Iso<number, Date>>();
assertType(Iso.compose(time, Iso.make<number, string>(String, Number))).is<Iso.Iso<Date, string>>();
assertType([1].map(time.from)).is<Date[]>();
export const roundTrip = <A, Repr>(iso: Iso.Iso<A, Repr>, value: A): A => iso.from(iso.to(value));

// hlist
interface Money {
  cents: number;
  currency: string;
}
const money = (cents: number, currency: string): Money => ({ cents, currency });
const parts = Iso.hlist(money, (made) => [made.cents, made.currency]);
assertType(parts).is<Iso.Iso<Money, [cents: number, currency: string]>>();
assertType(Iso.hlist(money, (made) => [made.cents, made.currency] as const).to(money(1, 'a'))).is<[number, string]>();
assertType(
  Iso.hlist(
    (first: string, ...rest: number[]) => ({ first, rest }),
    ({ first, rest }) => [first, ...rest],
  ).to({ first: 'a', rest: [] }),
).is<[string, ...number[]]>();

// keys
assertType(Iso.keys<{ x: 1; y: 2 }>()('y', 'x')).is<Iso.Iso<{ x: 1; y: 2 }, [2, 1]>>();
assertType(Iso.keys<Money>()('cents', 'currency')).is<Iso.Iso<Money, [number, string]>>();
assertType(Iso.keys<Money>()('cents', 'currency').from([1, 'a'] as const)).is<Money>();
assertType(Iso.keys<{}>()()).is<Iso.Iso<{}, []>>();
const order = ['currency', 'cents'] as const;
assertType(Iso.keys<Money>()(...order)).is<Iso.Iso<Money, [string, number]>>();

declare const tag: unique symbol;
interface Mixed {
  readonly 0: Date;
  [tag]: () => void;
  nick?: string;
}
assertType(Iso.keys<Mixed>()(0, tag, 'nick')).is<Iso.Iso<Mixed, [Date, () => void, string | undefined]>>();
assertType(Iso.keys<{ a: 1; b: unknown }>()('a', 'b')).is<Iso.Iso<{ a: 1; b?: unknown }, [1, unknown]>>();

// ofClass and labelled
class Foo extends caseClass<{ i: number; s: string }>()('i', 's') {}
class User extends caseClass<{ id: number; nick?: string }>()('id', 'nick') {}
class Unit extends caseClass<{}>()() {}
class Swapped extends Foo {
  constructor(s: string, i: number) {
    super(i, s);
  }
}
class Span {
  readonly #days: number;
  constructor(
    readonly start: Date,
    days = 1,
  ) {
    this.#days = days;
  }
  get days(): number {
    return this.#days;
  }
}

assertType(Iso.ofClass(Foo)).is<Iso.Iso<Foo, [number, string]>>();
assertType(Iso.ofClass(User)).is<Iso.Iso<User, [number, string | undefined]>>();
assertType(Iso.ofClass(Unit)).is<Iso.Iso<Unit, []>>();
assertType(Iso.ofClass(Swapped, 's', 'i')).is<Iso.Iso<Swapped, [string, number]>>();
assertType(Iso.ofClass(Span, 'start', 'days')).is<Iso.Iso<Span, [Date, number]>>();
assertType(Iso.labelled(Foo)).is<Iso.Iso<Foo, { i: number; s: string }>>();
assertType(Iso.labelled(User)).is<Iso.Iso<User, { id: number; nick?: string | undefined }>>();

export type Tests = [
  Expect<Equal<Iso.TupleOf<typeof Foo>, [number, string]>>,
  Expect<Equal<Iso.TupleOf<typeof Span, ['start', 'days']>, [Date, number]>>,
  Expect<Equal<Iso.RecordOf<typeof Foo>, { i: number; s: string }>>,
  Expect<Equal<Iso.RecordOf<typeof Span>, Misuse<'Iso.labelled: not a case class'>>>,
  Expect<Equal<Iso.TupleOf<typeof Span>, Misuse<'Iso.ofClass: parameters and keys differ in number (2 and 0)'>>>,
  Expect<Equal<Iso.Rebuilt<Mixed>, Mixed>>,
  Expect<Equal<Iso.Rebuilt<{ readonly a: 1 | undefined; b: 2 }>, { readonly a?: 1 | undefined; b: 2 }>>,
];

// A generic class is taken at the constraints of its type parameters, or at the arguments that it is given.
class Box<T> {
  constructor(readonly value: T) {}
}
class Entry<Key extends string, Value = number> {
  constructor(
    readonly key: Key,
    readonly values: Value[],
  ) {}
}
class Tagged<Tag> extends Foo {
  tag?: Tag;
}
assertType(Iso.ofClass(Box, 'value')).is<Iso.Iso<Box<unknown>, [unknown]>>();
assertType(Iso.ofClass(Box<Date>, 'value')).is<Iso.Iso<Box<Date>, [Date]>>();
assertType(Iso.ofClass(Entry, 'key', 'values')).is<Iso.Iso<Entry<string, unknown>, [string, unknown[]]>>();
assertType(Iso.ofClass(Tagged)).is<Iso.Iso<Tagged<unknown>, [number, string]>>();
assertType(Iso.labelled(Tagged)).is<Iso.Iso<Tagged<unknown>, { i: number; s: string }>>();
export const boxing = <T>(value: T): Box<T> => Iso.ofClass(Box<T>, 'value').from([value]);
