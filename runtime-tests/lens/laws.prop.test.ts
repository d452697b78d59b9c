import fc from 'fast-check';
import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';
import * as Lens from 'motley-ts/lens';
import * as Prism from 'motley-ts/prism';
import { expect, test } from 'vitest';

class Point extends caseClass<{ x: number; y: number }>()('x', 'y') {}
interface State {
  at: [string, Point];
  list: { n: number }[];
  inner: { n: number } | null;
  either: number | string;
}

const int = fc.integer();
const holder = int.map((n) => ({ n }));
const states = fc.record<State>({
  at: fc.tuple(
    fc.string(),
    fc.tuple(int, int).map(([x, y]) => new Point(x, y)),
  ),
  list: fc.array(holder, { maxLength: 3 }),
  inner: fc.option(holder, { freq: 2 }),
  either: fc.oneof(int, fc.string()),
});

function obeysLaws<A>(name: string, lens: Lens.Optional<State, A>, values: fc.Arbitrary<A>): void {
  test(`${name} obeys the lens laws`, () => {
    fc.assert(
      fc.property(states, values, values, (state, a, b) => {
        const before = JSON.stringify(state);
        const found = lens.get(state);
        expect(lens.set(state, found ?? a)).toStrictEqual(state);
        expect(lens.get(lens.set(state, a))).toStrictEqual(found === undefined ? undefined : a);
        expect(lens.set(lens.set(state, a), b)).toStrictEqual(lens.set(state, b));
        expect(lens.modify(state, () => a)).toStrictEqual(lens.set(state, a));
        expect(lens.modify(state, (value) => value)).toBe(state);
        expect(JSON.stringify(state)).toBe(before);
      }),
    );
  });
}

const at = Lens.path<State>();
const y = Lens.make(
  (point: Point) => point.y,
  (point, value) => new Point(point.x, value),
);
const numeric = Prism.fromGuard<number | string>()((value) => typeof value === 'number');

obeysLaws('a path through a tuple and a case class', at('at', 1, 'x'), int);
obeysLaws('a path through an array', at('list', 1, 'n'), int);
obeysLaws('a path through null', at('inner', 'n'), int);
obeysLaws('a path and a made lens', Lens.compose(at('at', 1), y), int);
obeysLaws('a path and an Iso', Lens.compose(at('at', 1), Iso.ofClass(Point)), fc.tuple(int, int));
obeysLaws('a path and a prism', Lens.compose(at('either'), numeric), int);
obeysLaws('a pair', Lens.pair(at('at', 0), at('at', 1, 'y')), fc.tuple(fc.string(), int));
