// The main job from a CommonJS module, against the installed package.
import assert = require('node:assert/strict');
import motley = require('motley-ts');
import assertions = require('motley-ts/assert');

const { Iso, Validated, caseClass } = motley;

class Point extends caseClass<{ x: number; label: string }>()('x', 'label') {}

const point = Validated.map(Validated.sequence([Validated.valid(1), Validated.valid('a')]), Iso.ofClass(Point).from);
assertions.assertType(point).is<motley.Validated<Point, never>>();
assert.deepEqual(point, { ok: true, value: new Point(1, 'a') });

// An entry of `Generics` reaches the bundled declarations, although this file imports only the root.
class Cell<T> {
  constructor(readonly content: T) {}
}
declare module 'motley-ts/poly' {
  interface Generics<A, B> {
    cell: Cell<A>;
  }
}
const open = <T,>(cell: Cell<T>): T => cell.content;
const cells: [Cell<Date>, Cell<string>] = [new Cell(new Date(0)), new Cell('a')];
const opened = motley.HList.map(cells, (cell) => [open(cell)]);
assertions.assertType(opened).is<[Date[], string[]]>();
assert.deepEqual(opened, [[new Date(0)], ['a']]);
