import * as Lens from 'motley-ts/lens';

declare class Secret {
  protected readonly key: string;
  readonly size: number;
}
interface State {
  a: { x: number; y: string };
  maybe?: { x: number };
  pair: [number, string];
  framed: [...number[], string];
  list: number[];
  shape: { kind: 'circle'; radius: number } | { kind: 'dot' };
  secret: Secret;
  opaque: unknown;
}
declare const state: State;
declare const index: number;
declare const either: 'x' | 'y';
declare const keys: string[];
const at = Lens.path<State>();

// @ts-expect-error Lens.path: no key 'z' at step 0
at('z', 'x');
// @ts-expect-error Lens.path: no key 'b' at step 1
at('a', 'b');
// @ts-expect-error Lens.path: no key 'length' at step 2
at('a', 'y', 'length');
// @ts-expect-error Lens.path: no key 'x' at step 1
at('opaque', 'x');
// @ts-expect-error Lens.path: no key 2 at step 1
at('pair', 2);
// @ts-expect-error at step 1
at('pair', index);
// @ts-expect-error Lens.path: no key 0 at step 1
at('framed', 0);
// @ts-expect-error Lens.path: no key -1 at step 1
at('list', -1);
// @ts-expect-error Lens.path: no key 'length' at step 1
at('list', 'length');
// @ts-expect-error Lens.path: no key 'radius' in some members of the union at step 1
at('shape', 'radius');
// @ts-expect-error Lens.path: the type at the end of the path differs among the members of a union
at('shape', 'kind');
// @ts-expect-error Lens.path: the type at the end of the path differs among the members of a union
at('a', either);
// @ts-expect-error Lens.path: a class with private members needs an Iso at step 1
at('secret', 'size');
// @ts-expect-error Lens.path: the keys must be a fixed list
at(...keys);
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
at('a', 'x').set(state, 'one');
// @ts-expect-error Lens.compose: the second must start where the first ends
Lens.compose(at('a'), Lens.path<{ x: number }>()('x'));
// @ts-expect-error '[alwaysPresent]' is missing in type 'Optional<State, number>'
Lens.pair(at('a', 'x'), at('maybe', 'x'));
// @ts-expect-error Lens.compose: the second must start where the first ends
Lens.compose(at('list'), Lens.each<string>());
// @ts-expect-error Lens.compose: the second must start where the first ends
Lens.compose(at('list'), Lens.each<number | string>());
// @ts-expect-error Lens.compose: the second must start where the first ends
Lens.compose(at('pair'), Lens.each<number | string>());
// @ts-expect-error Lens.compose: the second must start where the first ends
Lens.compose(at('a'), Lens.each<number>());
// @ts-expect-error Lens.compose: the second must start where the first ends
Lens.compose(Lens.each<State['a']>(), Lens.path<{ x: number }>()('x'));
// @ts-expect-error Property 'get' does not exist on type 'Traversal<State, number>'
Lens.compose(at('list'), Lens.each<number>()).get(state);
