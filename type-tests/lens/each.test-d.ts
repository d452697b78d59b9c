import { assertType } from 'motley-ts/assert';
import * as Iso from 'motley-ts/iso';
import * as Lens from 'motley-ts/lens';
import * as Prism from 'motley-ts/prism';

interface Line {
  qty: number;
  note?: string;
  tags: readonly string[];
}
interface Order {
  lines: Line[];
  frozen: readonly Line[];
  some: [Line, ...Line[]];
  later?: Line[] | null;
  grid: number[][];
}
declare const order: Order;

const at = Lens.path<Order>();
const inLine = Lens.path<Line>();
const lines = Lens.each<Line>();
const numbers = Lens.each<number>();

assertType(numbers.getAll([1, 2] as const)).is<number[]>();
assertType(numbers.set([1, 2], 0)).is<number[]>();
assertType(numbers.modify([1, 2] as const, (n) => n + 1)).is<readonly number[]>();
numbers satisfies Lens.Traversal<number[], number>;
numbers satisfies Lens.Traversal<readonly number[], number>;

assertType(Lens.compose(at('lines'), lines)).is<Lens.Traversal<Order, Line>>();
assertType(Lens.compose(at('frozen'), lines)).is<Lens.Traversal<Order, Line>>();
assertType(Lens.compose(at('some'), lines)).is<Lens.Traversal<Order, Line>>();
assertType(Lens.compose(Lens.compose(at('lines'), lines), inLine('qty'))).is<Lens.Traversal<Order, number>>();
assertType(Lens.compose(at('frozen'), Lens.compose(lines, inLine('qty')))).is<Lens.Traversal<Order, number>>();
assertType(Lens.compose(at('later'), lines)).is<Lens.Traversal<Order, Line>>();
assertType(Lens.compose(at('grid'), Lens.compose(Lens.each<number[]>(), numbers))).is<Lens.Traversal<Order, number>>();

const tags = Lens.compose(lines, Lens.compose(inLine('tags'), Lens.each<string>()));
assertType(tags).is<Lens.Each<Line, string>>();
assertType(tags.set(order.lines, 'a')).is<Line[]>();
assertType(tags.set(order.frozen, 'a')).is<readonly Line[]>();

const text = Prism.fromGuard<string | number>()((value) => typeof value === 'string');
assertType(Lens.compose(Lens.each<string | number>(), text)).is<Lens.Each<string | number, string>>();
const words = Iso.make(
  (sentence: string) => sentence.split(' '),
  (list) => list.join(' '),
);
assertType(Lens.compose(words, Lens.each<string>())).is<Lens.Traversal<string, string>>();

// A traversal of one kind of array stays at that kind.
declare const evens: Lens.Traversal<readonly Line[], Line>;
declare const odds: Lens.Traversal<Line[], Line>;
assertType(Lens.compose(evens, inLine('qty'))).is<Lens.Traversal<readonly Line[], number>>();
assertType(Lens.compose(odds, inLine('qty'))).is<Lens.Traversal<Line[], number>>();

export const inEach = <Item, A>(inner: Lens.Lens<Item, A>): Lens.Each<Item, A> =>
  Lens.compose(Lens.each<Item>(), inner);
export const eachOf = <Source, Item>(outer: Lens.Lens<Source, Item[]>): Lens.Traversal<Source, Item> =>
  Lens.compose(outer, Lens.each<Item>());
export const deeper = <Source, A, B>(
  outer: Lens.Traversal<Source, A>,
  inner: Lens.Lens<A, B>,
): Lens.Traversal<Source, B> => Lens.compose(outer, inner);
