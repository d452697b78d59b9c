import { Iso, caseClass } from 'motley-ts';

export class User extends caseClass<{ id: number; nick?: string }>()('id', 'nick') {}

export const tuple = Iso.ofClass(User);
export const { to, from } = Iso.labelled(User);
export const keys = Iso.keys<{ a: 1; b: unknown }>()('a', 'b');
export const made = Iso.hlist(
  (n: number) => ({ n }),
  ({ n }) => [n],
);

export const back = <A, Repr>(iso: Iso<A, Repr>) => Iso.reverse(iso);
export const there = <A, B, C>(first: Iso<A, B>, second: Iso<B, C>) => Iso.compose(first, second);
export const entry = <T>() => Iso.keys<{ key: string; value: T }>()('key', 'value');
export const fieldsOf = <Class extends new (...args: any) => object>(Class: Class) => Iso.ofClass(Class);
export const recordOf = <Class extends new (...args: any) => object>(Class: Class) => Iso.labelled(Class);
