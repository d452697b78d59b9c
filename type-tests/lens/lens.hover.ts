import * as Lens from 'motley-ts/lens';

interface State {
  user: { name: string };
  items: { qty: number }[];
}
const at = Lens.path<State>();

export const name = at('user', 'name'); // hover: Lens.Lens<State, string>
export const qty = at('items', 0, 'qty'); // hover: Lens.Optional<State, number>
export const joined = Lens.compose(at('user'), Lens.path<State['user']>()('name')); // hover: Lens.Lens<State, string>
