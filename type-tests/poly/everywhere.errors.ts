import { caseClass } from 'motley-ts/case-class';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

class Point extends caseClass<{ x: number }>()('x') {}
const double = (n: number): number => n * 2;
const text = Poly.on(Is.number, (n) => n.toFixed(1));
const narrow = Poly.on(
  (text: string): text is 'a' => text === 'a',
  () => 1,
);

// @ts-expect-error Poly.everywhere: the function does not accept every node
Poly.everywhere([1, 2], double);
// @ts-expect-error Poly.everything: the function does not accept every node
Poly.everything([1, 2], double);
// @ts-expect-error Poly.everywhere: a guard does not accept every node
Poly.everywhere(['a'], narrow);
// @ts-expect-error Poly.everywhere: a field of a case class would change its type (key 'x')
Poly.everywhere({ points: [new Point(1)] }, text);
