import { assertType, type Equal, type Expect, type Misuse } from 'motley-ts/assert';
import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';
import * as Lens from 'motley-ts/lens';
import * as Prism from 'motley-ts/prism';
import type { Loose } from '../flags.js';

declare const tag: unique symbol;
declare const index: number;
declare const name: string;
declare const side: 'left' | 'right';

class Point extends caseClass<{ x: number; label?: string }>()('x', 'label') {
  readonly #cache = 0;
  cached(): number {
    return this.#cache;
  }
}
interface State {
  readonly user: { name: string; born: Date; active: boolean; greet: () => void };
  address?: { city: string };
  nick?: string;
  note: string | undefined;
  parent: State | null;
  point: Point;
  pair: readonly [number, { s: string }, boolean?];
  row: [string, ...number[]];
  framed: [string, ...number[], Date];
  items: readonly { qty: number }[];
  counts: Record<string, number>;
  margins: { left: number; right: number };
  shape: { kind: 'circle'; at: { x: number; a: 1 }; radius: number } | { kind: 'dot'; at: { x: number } };
  loose: any;
  opaque: unknown;
  [tag]: { 0: bigint };
}
const at = Lens.path<State>();
type Total<A> = Lens.Lens<State, A>;
type Maybe<A> = Lens.Optional<State, A>;

assertType(at).is<Lens.PathMaker<State>>();
assertType(at()).is<Total<State>>();
assertType(at('user', 'name')).is<Total<string>>();
assertType(at('user', 'born')).is<Total<Date>>();
assertType(at('user', 'active')).is<Total<boolean>>();
assertType(at('user', 'greet')).is<Total<() => void>>();
assertType(at('note')).is<Total<string | undefined>>();
assertType(at('opaque')).is<Total<unknown>>();
assertType(at('point')).is<Total<Point>>();
assertType(at('point', 'x')).is<Total<number>>();
assertType(at('point', 'label')).is<Total<string | undefined>>();
assertType(at('pair', 1, 's')).is<Total<string>>();
assertType(at('row', 0)).is<Total<string>>();
assertType(at('framed', 0)).is<Total<string>>();
assertType(at('margins', side)).is<Total<number>>();
assertType(at('shape', 'at', 'x')).is<Total<number>>();
assertType(at(tag, 0)).is<Total<bigint>>();

assertType(at('nick')).is<Maybe<Loose<string>>>();
assertType(at('address', 'city')).is<Maybe<string>>();
assertType(at('parent', 'parent', 'user', 'name')).is<Maybe<string>>();
assertType(at('pair', 2)).is<Maybe<Loose<boolean>>>();
assertType(at('row', 3)).is<Maybe<number>>();
assertType(at('items', 0, 'qty')).is<Maybe<number>>();
assertType(at('items', index)).is<Maybe<{ qty: number }>>();
assertType(at('counts', 'a')).is<Maybe<number>>();
assertType(at('counts', 1)).is<Maybe<number>>();
assertType(at('counts', name)).is<Maybe<number>>();
assertType(at('loose', 'a', 'b')).is<Maybe<unknown>>();

declare const state: State;
assertType(at('user', 'name').get(state)).is<string>();
assertType(at('address', 'city').get(state)).is<string | undefined>();
assertType(at('address', 'city').set(state, 'a')).is<State>();
assertType(at('address', 'city').modify(state, (city) => city.trim())).is<State>();

const time = Lens.make(
  (date: Date) => date.getTime(),
  (_, ms) => new Date(ms),
);
assertType(time).is<Lens.Lens<Date, number>>();
assertType(Lens.pair(at('user', 'name'), at('point'))).is<Total<[string, Point]>>();

const present = Prism.fromGuard<string | undefined>()((text) => text !== undefined);
assertType(Lens.compose(at('user', 'born'), time)).is<Total<number>>();
assertType(Lens.compose(at('parent', 'user', 'born'), time)).is<Maybe<number>>();
assertType(Lens.compose(at('note'), present)).is<Maybe<string>>();
assertType(Lens.compose(at('point'), Iso.ofClass(Point))).is<Total<[number, string | undefined]>>();
assertType(Lens.compose(Iso.ofClass(Point), Lens.path<[number, string | undefined]>()(0))).is<
  Lens.Lens<Point, number>
>();
assertType(Lens.compose(at('parent', 'note'), Lens.path<string | undefined>()())).is<Maybe<string | undefined>>();

export type Tests = [
  Expect<Equal<Lens.Path<State, ['user', 'name']>, Total<string>>>,
  Expect<Equal<Lens.Path<State, ['user', 'b']>, Misuse<"Lens.path: no key 'b' at step 1">>>,
];
