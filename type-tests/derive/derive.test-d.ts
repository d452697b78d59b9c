import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import { caseClass } from 'motley-ts/case-class';
import * as Derive from 'motley-ts/derive';
import * as Is from 'motley-ts/is';
import * as Iso from 'motley-ts/iso';

const { equality: eq, ordering: ord, show, monoid } = Derive;

class User extends caseClass<{ id: number; nick?: string }>()('id', 'nick') {}
class Circle extends caseClass<{ radius: number }>()('radius') {
  readonly kind = 'circle';
}

assertType(eq.tuple(eq.string, eq.number, eq.date)).is<Derive.Equality<readonly [string, number, Date]>>();
assertType(eq.tuple()).is<Derive.Equality<readonly []>>();
assertType(eq.array(eq.nullable(eq.bigint))).is<Derive.Equality<readonly (bigint | null)[]>>();
assertType(eq.record({ on: eq.boolean, nick: eq.optional(eq.string), at: eq.record({ date: eq.date }) })).is<
  Derive.Equality<{ on: boolean; nick?: string | undefined; at: { date: Date } }>
>();
assertType(eq.via(Iso.ofClass(User), eq.tuple(eq.number, eq.optional(eq.string)))).is<Derive.Equality<User>>();
assertType(eq.via(Iso.labelled(User), eq.record({ id: eq.number, nick: eq.optional(eq.string) }))).is<
  Derive.Equality<User>
>();
assertType(eq.by((user: User) => user.id, eq.number)).is<Derive.Equality<User>>();

assertType(show.tagged('kind', { dot: show.record({}), line: show.record({ length: show.number }) })).is<
  Derive.Show<{ kind: 'dot' } | { kind: 'line'; length: number }>
>();
assertType(show.tagged('kind', { circle: show.via(Iso.ofClass(Circle), show.tuple(show.number)) })).is<
  Derive.Show<Circle>
>();
assertType(show.union({ text: [Is.string, show.string], at: [Is.instanceOf(Date), show.date] })).is<
  Derive.Show<string | Date>
>();
assertType(show.union({ none: [Is.null, () => 'none'], n: [Is.number, show.number] })).is<Derive.Show<number | null>>();

interface Tree {
  label: string;
  children: Tree[];
}
const tree: Derive.Ordering<Tree> = ord.record({ label: ord.string, children: ord.array(ord.lazy(() => tree)) });
assertType(ord.reversed(tree)).is<Derive.Ordering<Tree>>();
assertType(
  ord.lexicographic<Tree>(
    ord.by((each) => each.label, ord.string),
    ord.reversed(ord.by((each) => each.children.length, ord.number)),
  ),
).is<Derive.Ordering<Tree>>();
declare const trees: Tree[];
assertType(trees.toSorted(ord.by((each) => each.label, new Intl.Collator().compare))).is<Tree[]>();

assertType(monoid.tuple(monoid.sum, monoid.all, monoid.array<Date>())).is<Derive.Monoid<[number, boolean, Date[]]>>();
assertType(monoid.record({ text: monoid.string, top: monoid.optional(monoid.max) })).is<
  Derive.Monoid<{ text: string; top?: number | undefined }>
>();
assertType(monoid.via(Iso.labelled(User), monoid.record({ id: monoid.min, nick: monoid.optional(monoid.string) }))).is<
  Derive.Monoid<User>
>();
assertType(monoid.lazy(() => monoid.any)).is<Derive.Monoid<boolean>>();

type Default<A> = () => A;
interface Defaults extends Derive.TypeClass {
  instance: Default<this['value']>;
}
const defaults = Derive.typeClass<Defaults>({
  product: (parts) => () => parts.map((part) => part()),
  project: (iso, instance) => () => iso.from(instance()),
});
const withSums = Derive.typeClass<Defaults>({
  product: (parts) => () => parts.map((part) => part()),
  project: (iso, instance) => () => iso.from(instance()),
  sum: (cases) => cases[0]!,
});
declare const zero: Default<number>;
assertType(defaults).is<Derive.Products<Defaults>>();
assertType(withSums).is<Derive.Sums<Defaults>>();
assertType(defaults.record({ pair: defaults.tuple(zero, zero) })).is<Default<{ pair: [number, number] }>>();

export type Tests = [Expect<Equal<Derive.Instance<Defaults, string>, Default<string>>>];
