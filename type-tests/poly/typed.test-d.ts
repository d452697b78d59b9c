import { assertType, type Equal, type Expect } from 'motley-ts/assert';
import * as HList from 'motley-ts/hlist';
import * as Poly from 'motley-ts/poly';

declare function kind<T>(x: T): T extends string ? 'text' : 'other';
interface Kind extends Poly.Fn {
  result: ReturnType<typeof kind<this['arg']>>;
}
assertType(HList.map(['a', 1], Poly.typed<Kind>(kind))).is<['text', 'other']>();

interface Spelled extends Poly.Fn {
  result: this['arg'] extends string ? 'text' : 'other';
}
assertType(Poly.typed<Spelled>(kind)(1)).is<'other'>();

interface Size extends Poly.Fn<{ length: number }> {
  result: this['arg']['length'];
}
const size = Poly.typed<Size>((x) => x.length);
assertType(HList.map([[1, 2], 'abc'], size)).is<[2, number]>();

class Cell<T> {
  constructor(private value: T) {}
  get(): T {
    return this.value;
  }
}
interface ToCell extends Poly.Fn {
  result: Cell<this['arg']>;
}
const toCell = Poly.typed<ToCell>((x) => new Cell(x));
export type Exact = Expect<Equal<Poly.Call<typeof toCell, [{ a: 1 }]>, Cell<{ a: 1 }>>>;

interface Join extends Poly.Fn<string, string | number> {
  result: `${this['arg']}-${this['second']}`;
}
assertType(Poly.typed<Join>((a, b) => `${a}-${b}` as const)('a', 1)).is<'a-1'>();
