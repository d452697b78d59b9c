import * as Coproduct from 'motley-ts/coproduct';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

type Shape = { kind: 'square'; side: number; name: string } | { kind: 'dot'; name: string };
declare const shape: Shape;
declare const kindOrName: 'kind' | 'name';
declare const perhaps: { square: () => 1; dot?: () => 2 };
declare const hostile: { kind: 'toString' } | { kind: 'dot' };
declare const scalar: string | number;

const none = (): null => null;
const sideOf = (square: { side: number }): number => square.side;
const length = Poly.on(Is.string, (s) => s.length);

// @ts-expect-error Coproduct.match: no case for tag 'dot'
Coproduct.match(shape, 'kind', { square: (s) => s.side });
// @ts-expect-error Coproduct.match: no case for tag 'dot'
Coproduct.match(shape, 'kind', perhaps);
// @ts-expect-error Coproduct.match: no case for tag 'toString'
Coproduct.match(hostile, 'kind', { dot: none });
// @ts-expect-error Coproduct.match: no member has tag 'line'
Coproduct.match(shape, 'kind', { square: none, dot: none, line: (l) => l.length });
// @ts-expect-error Coproduct.match: no member has tag 'dots'
Coproduct.match(shape, 'kind', { dots: none }, none);
// @ts-expect-error Coproduct.match: the function does not accept tag 'dot' (object)
Coproduct.match(shape, 'kind', { square: sideOf, dot: sideOf });
// @ts-expect-error Coproduct.match: the function does not accept the other members (object)
Coproduct.match(shape, 'kind', { square: sideOf }, sideOf);
// @ts-expect-error Coproduct.match: the case for tag 'dot' is not a function
Coproduct.match(shape, 'kind', { square: sideOf, dot: 0 });
// @ts-expect-error Coproduct.match: not every member has key 'side'
Coproduct.match(shape, 'side', {});
// @ts-expect-error Coproduct.match: key 'name' does not hold a literal in every member
Coproduct.match(shape, 'name', {});
// @ts-expect-error Coproduct.partition: the tag's key must be one literal
Coproduct.partition([shape], kindOrName);
// @ts-expect-error Coproduct.select: no member has tag 'line'
Coproduct.select(shape, 'kind', 'line');
// @ts-expect-error Coproduct.remove: no member has tag 1
Coproduct.remove(shape, 'kind', 1);
// @ts-expect-error Coproduct.map: the result for tag 'square' has no key 'kind'
Coproduct.map(shape, 'kind', { square: (s) => s.side });
// @ts-expect-error Coproduct.map: no member has tag 'line'
Coproduct.map(shape, 'kind', { line: () => shape });
// @ts-expect-error Coproduct.fold: no case covers a member (number)
Coproduct.fold(scalar, length);
// @ts-expect-error Coproduct.inject: the value is no member of the union
Coproduct.inject<string | number>(true);
// @ts-expect-error Coproduct.inject: the value is no member of the union
Coproduct.inject<Shape>({ kind: 'line', name: 'a' });
// @ts-expect-error Coproduct.inject: name the union
Coproduct.inject(1);
// @ts-expect-error Coproduct.match: no member has tag 'dots'
Coproduct.match(shape, 'kind', { dots: none }, (other) => other.name);
// @ts-expect-error Coproduct.match: not every member has key 'type'
Coproduct.match(shape, 'type', { dot: (dot) => dot.name });
