import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';

interface Point {
  x: number;
  y: string;
}
// @ts-expect-error Iso.keys: missing key 'y'
Iso.keys<Point>()('x');
// @ts-expect-error Iso.keys: repeated key 'x'
Iso.keys<Point>()('x', 'y', 'x');
// @ts-expect-error Iso.keys: unknown key 'z'
Iso.keys<Point>()('x', 'z');
// @ts-expect-error Iso.keys: missing key 'b'
Iso.keys<{ a: 1; b?: 2 }>()('a');
// @ts-expect-error Iso.keys: the keys of an index signature cannot be listed
Iso.keys<Record<string, 1>>()('a');
// @ts-expect-error Iso.keys: a union has no single list of keys
Iso.keys<{ a: 1 } | { b: 2 }>()();

class Plain {
  constructor(
    readonly x: number,
    readonly y: string,
  ) {}
}
class Foo extends caseClass<Point>()('x', 'y') {}
class Swapped extends Foo {
  constructor(y: string, x: number) {
    super(x, y);
  }
}
// @ts-expect-error Iso.ofClass: parameters and keys differ in number (2 and 0)
Iso.ofClass(Plain);
// @ts-expect-error Iso.ofClass: parameters and keys differ in number (2 and 1)
Iso.ofClass(Plain, 'x');
// @ts-expect-error Iso.ofClass: 'y' does not fit the constructor's parameter at position 0
Iso.ofClass(Plain, 'y', 'x');
// @ts-expect-error Iso.ofClass: unknown key 'z'
Iso.ofClass(Plain, 'x', 'z');
// @ts-expect-error Iso.ofClass: repeated key 'x'
Iso.ofClass(Plain, 'x', 'x');
// @ts-expect-error Iso.ofClass: 'x' does not fit the constructor's parameter at position 0
Iso.ofClass(Swapped);
// @ts-expect-error Iso.labelled: 'x' does not fit the constructor's parameter at position 0
Iso.labelled(Swapped);
// @ts-expect-error Iso.labelled: not a case class
Iso.labelled(Plain);

const point = (x: number, y: string): Point => ({ x, y });
// @ts-expect-error requires 2
Iso.hlist(point, (made) => [made.x]);
// @ts-expect-error is not assignable to parameter of type 'Iso<
Iso.compose(Iso.ofClass(Foo), Iso.make<number, string>(String, Number));
// @ts-expect-error Source has 1 element(s) but target requires 2
Iso.ofClass(Foo).from([1]);

// @ts-expect-error Iso.keys: the keys go in a second call, as in Iso.keys<T>()('x', 'y')
Iso.keys<Point>('x', 'y');

class Box<T> {
  constructor(readonly value: T) {}
}
// @ts-expect-error Iso.ofClass: unknown key 'item'
Iso.ofClass(Box, 'item');
