import fc from 'fast-check';
import * as Is from 'motley-ts/is';
import * as Iso from 'motley-ts/iso';
import * as Prism from 'motley-ts/prism';
import { expect, test } from 'vitest';

const count = Prism.make((text: string) => (/^(?:0|[1-9]\d{0,9})$/.test(text) ? Number(text) : undefined), String);
const flag = Prism.make((text: string) => (text === 'true' ? true : text === 'false' ? false : undefined), String);
const text = Prism.fromGuard<unknown>()(Is.string);
const texts = fc.oneof(fc.string(), fc.nat().map(String), fc.boolean().map(String));

function obeysLaws<Source, A>(
  name: string,
  prism: Prism.Prism<Source, A>,
  sources: fc.Arbitrary<NoInfer<Source>>,
  values: fc.Arbitrary<NoInfer<A>>,
): void {
  test(`${name} obeys the prism laws`, () => {
    let matches = 0;
    fc.assert(
      fc.property(sources, values, (source, value) => {
        expect(prism.match(prism.build(value))).toStrictEqual(value);
        const found = prism.match(source);
        if (found === undefined) return;
        matches++;
        expect(prism.build(found)).toStrictEqual(source);
      }),
    );
    expect(matches).toBeGreaterThan(0);
  });
}

const asDate = Iso.make((ms: number) => new Date(ms), Number);
const dates = fc.nat().map(asDate.to);

obeysLaws('make', count, texts, fc.nat());
obeysLaws('fromGuard', text, fc.oneof(texts, fc.nat()), fc.string());
obeysLaws('two prisms', Prism.compose(text, count), fc.oneof(texts, fc.nat()), fc.nat());
obeysLaws('a prism and an Iso', Prism.compose(count, asDate), texts, dates);
obeysLaws('firstOf', Prism.firstOf([Is.number, count], flag), texts, fc.oneof(fc.nat(), fc.boolean()));
