// Prisms as extractors: text becomes an Even or an Odd, and cases that must cover both say what to do with it.
import { Is, Poly, Prism, caseClass } from 'motley-ts';

class Even extends caseClass<{ half: bigint }>()('half') {}
class Odd extends caseClass<{ evenBelow: bigint }>()('evenBelow') {}

const integer = Prism.make((text: string) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined), String);
const even = Prism.make(
  (n: bigint) => (n % 2n === 0n ? new Even(n / 2n) : undefined),
  ({ half }) => half * 2n,
);
const odd = Prism.make(
  (n: bigint) => (n % 2n === 0n ? undefined : new Odd(n - 1n)),
  ({ evenBelow }) => evenBelow + 1n,
);

// The guard tells `build` which prism a value came from.
const parity: Prism<string, Even | Odd> = Prism.compose(integer, Prism.firstOf([Is.instanceOf(Even), even], odd));

const describe = Poly.on(Is.instanceOf(Even), ({ half }) => `even, twice ${half}`).on(
  Is.instanceOf(Odd),
  ({ evenBelow }) => `odd, one more than ${evenBelow}`,
);

for (const text of ['42', '007', '-3', 'seven']) {
  const found = parity.match(text);
  console.log(found ? `${parity.build(found)} is ${describe(found)}` : `'${text}' is not an integer`);
}
