import { Derive } from 'motley-ts';

const { equality, ordering, show, monoid } = Derive;

export const same = equality.record({ id: equality.number, nick: equality.optional(equality.string) });
export const shape = show.tagged('kind', { dot: show.record({}), line: show.record({ length: show.number }) });
export const totals = monoid.tuple(monoid.sum, monoid.max);

export interface Defaults extends Derive.TypeClass {
  instance: () => this['value'];
}
export const defaults = Derive.typeClass<Defaults>({
  product: (parts) => () => parts.map((part) => part()),
  project: (iso, instance) => () => iso.from(instance()),
});

export const pairOf = <A>(item: Derive.Ordering<A>) => ordering.tuple(item, item);
export const boxOf = <A>(item: Derive.Show<A>) => show.record({ item });
export const maybe = <A>(item: Derive.Show<A>) =>
  show.tagged('kind', { none: show.record({}), some: show.record({ item }) });
