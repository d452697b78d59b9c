import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import * as Derive from 'motley-ts/derive';
import * as Is from 'motley-ts/is';
import * as Iso from 'motley-ts/iso';
import { expect, test } from 'vitest';

const { equality: eq, ordering: ord, monoid } = Derive;

// Few enough values that ties are common.
const numbers = fc.constantFrom(-Infinity, 1, NaN);
const strings = fc.constantFrom('', 'a', 'B');

function agree<A>(name: string, values: fc.Arbitrary<A>, equal: Derive.Equality<A>, compare: Derive.Ordering<A>): void {
  test(`${name}: the ordering is total, and ties just where values are equal`, () => {
    fc.assert(
      fc.property(values, values, values, (a, b, c) => {
        expect(compare(a, structuredClone(a))).toBe(0);
        expect(Math.sign(compare(a, b)) + Math.sign(compare(b, a))).toBe(0);
        if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).toBeLessThanOrEqual(0);
        expect(equal(a, b)).toBe(isDeepStrictEqual(a, b));
        expect(compare(a, b) === 0).toBe(equal(a, b));
        expect(ord.reversed(compare)(a, b)).toBe(compare(b, a));
      }),
      { numRuns: 300 },
    );
  });
}

agree('numbers', numbers, eq.number, ord.number);
agree(
  'tuples',
  fc.tuple(fc.option(numbers), fc.option(strings, { nil: undefined })),
  eq.tuple(eq.nullable(eq.number), eq.optional(eq.string)),
  ord.tuple(ord.nullable(ord.number), ord.optional(ord.string)),
);
agree('arrays', fc.array(numbers, { maxLength: 2 }), eq.array(eq.number), ord.array(ord.number));
agree(
  'unions',
  fc.oneof(numbers, strings),
  eq.union({ n: [Is.number, eq.number], s: [Is.string, eq.string] }),
  ord.union({ n: [Is.number, ord.number], s: [Is.string, ord.string] }),
);
agree(
  'tagged records',
  fc.tuple(fc.constantFrom('a', 'b'), numbers).map(([kind, n]) => ({ kind, n })),
  eq.tagged('kind', { a: eq.record({ n: eq.number }), b: eq.record({ n: eq.number }) }),
  ord.tagged('kind', { b: ord.record({ n: ord.number }), a: ord.record({ n: ord.number }) }),
);

function obeysLaws<A>(name: string, instance: Derive.Monoid<A>, values: fc.Arbitrary<NoInfer<A>>): void {
  test(`${name} is associative, and its empty value changes nothing`, () => {
    const { combine, empty } = instance;
    fc.assert(
      fc.property(values, values, values, (a, b, c) => {
        expect(combine(combine(a, b), c)).toEqual(combine(a, combine(b, c)));
        expect([combine(empty, a), combine(a, empty)]).toEqual([a, a]);
      }),
    );
  });
}

// Arithmetic is associative only while it is exact.
const exact = fc.integer({ min: -1000, max: 1000 });

for (const name of ['sum', 'product', 'min', 'max'] as const) obeysLaws(name, monoid[name], exact);
for (const name of ['all', 'any'] as const) obeysLaws(name, monoid[name], fc.boolean());
obeysLaws('a tuple', monoid.tuple(monoid.string, monoid.array<number>()), fc.tuple(fc.string(), fc.array(exact)));
obeysLaws(
  'a record',
  monoid.record({ n: monoid.sum, s: monoid.optional(monoid.string) }),
  fc.record({ n: exact, s: fc.string() }, { requiredKeys: ['n'] }),
);
obeysLaws('via', monoid.via(Iso.make<string, number>(Number, String), monoid.sum), exact.map(String));
