import * as Lens from 'motley-ts/lens';

interface State {
  user: { name: string };
  items: { qty: number }[];
}
const at = Lens.path<State>();

export const name = at('user', 'name'); // hover: Lens.Lens<State, string>
export const qty = at('items', 0, 'qty'); // hover: Lens.Optional<State, number>
export const joined = Lens.compose(at('user'), Lens.path<State['user']>()('name')); // hover: Lens.Lens<State, string>
export const items = Lens.compose(at('items'), Lens.each<{ qty: number }>()); // hover: Lens.Traversal<State, { qty: number; }>
export const numbers = Lens.each<number>(); // hover: Lens.Each<number, number>
