import { caseClass } from 'motley-ts/case-class';
import * as Derive from 'motley-ts/derive';
import * as Is from 'motley-ts/is';
import * as Iso from 'motley-ts/iso';

const { equality: eq, ordering: ord, show, monoid } = Derive;
class Point extends caseClass<{ x: number; y: number }>()('x', 'y') {}
declare const point: Derive.Show<Point>;
declare const dot: Derive.Show<{ kind: 'dot' }>;

// @ts-expect-error Source has 2 element(s) but target allows only 1
eq.via(Iso.ofClass(Point), eq.tuple(eq.number));
// @ts-expect-error Property 'y' is missing
monoid.via(Iso.labelled(Point), monoid.record({ x: monoid.sum }));
// @ts-expect-error Type 'Monoid<number>' is not assignable to type 'Ordering<unknown>'
ord.record({ x: monoid.sum });
// @ts-expect-error Type 'number' is not assignable to type 'string'
ord.by((each: Point) => each.x, ord.string);
// @ts-expect-error Derive.tagged: the case 'line' has another value at the tag
show.tagged('kind', { line: dot });
// @ts-expect-error Derive.tagged: the case 'point' is not a plain record, and has no tag of its own
show.tagged('kind', { point });
// @ts-expect-error Derive.tagged: a label is not a string
show.tagged('version', { [Symbol.iterator]: show.record({}) });
// @ts-expect-error is not assignable to type
show.union({ text: [Is.string, show.number] });
// @ts-expect-error Property 'tagged' does not exist
monoid.tagged('kind', {});
