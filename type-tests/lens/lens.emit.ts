import { Iso, Lens } from 'motley-ts';

export interface State {
  user: { name: string };
  items: number[];
}
export const name = Lens.path<State>()('user', 'name');
export const first = Lens.path<State>()('items', 0);
export const both = Lens.pair(name, Lens.path<State>()('items'));
export const letters = Lens.compose(
  name,
  Iso.make(
    (text: string) => text.split(''),
    (list) => list.join(''),
  ),
);
export const at = Lens.path<State>();

export const chain = <Source, A, B>(outer: Lens<Source, A>, inner: Lens<A, B>): Lens<Source, B> =>
  Lens.compose(outer, inner);
export const valueOf = <T>() => Lens.path<{ value: T }>()('value');
export const field = <Source, Key extends keyof Source>(key: Key) => Lens.path<Source>()(key);
export const inferred = <Source, A, B>(outer: Lens<Source, A>, inner: Iso<A, B>) => Lens.compose(outer, inner);

export const items = Lens.compose(Lens.path<State>()('items'), Lens.each<number>());
export const inEach = <Item, A>(inner: Lens<Item, A>) => Lens.compose(Lens.each<Item>(), inner);
export const eachOf = <Source, Item>(outer: Lens<Source, Item[]>) => Lens.compose(outer, Lens.each<Item>());
export const reset = <Items extends readonly number[]>(list: Items) => Lens.each<number>().set(list, 0);
