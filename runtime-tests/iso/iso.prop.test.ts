import fc from 'fast-check';
import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';
import { expect, test } from 'vitest';

interface Fields {
  n: number;
  s?: string;
  list: boolean[];
}
class Case extends caseClass<Fields>()('n', 's', 'list') {}
class Plain {
  constructor(
    readonly n: number,
    readonly s: string | undefined,
    readonly list: boolean[],
  ) {}
}

const tuples = fc.tuple(fc.double(), fc.option(fc.string(), { nil: undefined }), fc.array(fc.boolean()));
const records = tuples.map(([n, s, list]): Fields => (s === undefined ? { n, list } : { n, s, list }));
const cases = tuples.map((values) => new Case(...values));
const plains = tuples.map((values) => new Plain(...values));

function roundTrips<A, Repr>(name: string, iso: Iso.Iso<A, Repr>, values: fc.Arbitrary<A>, reprs: fc.Arbitrary<Repr>) {
  test(`${name} round-trips both ways`, () => {
    fc.assert(
      fc.property(values, reprs, (value, repr) => {
        expect(iso.from(iso.to(value))).toStrictEqual(value);
        expect(iso.to(iso.from(repr))).toStrictEqual(repr);
      }),
    );
  });
}

const keys = Iso.keys<Fields>()('n', 's', 'list');
const factory = Iso.hlist(
  (n: number, s: string | undefined, list: boolean[]) => new Plain(n, s, list),
  ({ n, s, list }) => [n, s, list],
);

roundTrips('make', Iso.make<bigint, string>(String, BigInt), fc.bigInt(), fc.bigInt().map(String));
roundTrips('keys', keys, records, tuples);
roundTrips('hlist', factory, plains, tuples);
roundTrips('ofClass', Iso.ofClass(Plain, 'n', 's', 'list'), plains, tuples);
roundTrips('ofClass of a case class', Iso.ofClass(Case), cases, tuples);
roundTrips('labelled', Iso.labelled(Case), cases, records);
roundTrips('reverse', Iso.reverse(keys), tuples, records);
roundTrips('compose', Iso.compose(Iso.ofClass(Case), Iso.reverse(keys)), cases, records);
