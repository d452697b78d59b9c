import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';

class Foo extends caseClass<{ i: number; s: string }>()('i', 's') {}
interface Point {
  x: 1;
  y: 2;
}

export const tuple = Iso.ofClass(Foo); // hover: Iso.Iso<Foo, [number, string]>
export const from = tuple.from; // hover: (repr: readonly [number, string]) => Foo
export const record = Iso.labelled(Foo).to(new Foo(1, 'a')); // hover: { i: number; s: string }
export const keys = Iso.keys<Point>()('y', 'x'); // hover: Iso.Iso<Point, [2, 1]>
export const copied = new Foo(1, 'a').copy({ i: 2 }); // hover: Foo
