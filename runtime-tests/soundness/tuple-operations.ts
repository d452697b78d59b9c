// A generator of calls for every HList operation.
import fc from 'fast-check';
import type { Call, Operation } from './harness.js';
import { literalType } from './literal.js';
import type { Mode } from './record-shapes.js';
import { branded, tupleOf, tuples } from './tuple-shapes.js';
import { exactly, fixedLeaves, leaves, number, type Typed, union } from './typed.js';

const guards = fc.constantFrom(
  'Is.string',
  'Is.number',
  'Is.null',
  'Is.undefined',
  "Is.literal('a', 1, true)",
  'Is.instanceOf(Date)',
  'Is.unknown',
);
const cases = "Poly.on(Is.literal('a', 1), (x) => ({ hit: x })).on(Is.string, (s) => ({ text: s }))";
const mappers = fc.constantFrom('(x) => x', '(x) => ({ x })', `${cases}.otherwise((x) => ({ other: x }))`);
const binaries = fc.constantFrom(
  '(a, b) => ({ a, b })',
  '(_, b) => b',
  'Poly.on([Is.string, Is.unknown], (a, b) => ({ a, b })).otherwise((a) => a)',
);
const steps = fc.constantFrom(
  'nest',
  'second',
  'Poly.on([Is.unknown, Is.string], (_, s) => s).otherwise((acc) => acc)',
);

const spreads = fc.constantFrom(
  "(x) => ({ ...x, n: 'a' })",
  '(x) => ({ m: 2, ...x, n: true })',
  '(x) => ({ in: { ...x, n: new Date(0), m: 1 } })',
);
const withField = ({ type, values }: Typed): Typed => ({ type: `{ n: ${type} }`, values: values.map((n) => ({ n })) });

const outOfRange = /is out of range|is negative|is before the start|is less than the length|makes no group/;
const noWindow = /makes no window|never moves on/;
const noMatch = /no element matches|no element is left/;
const empty = /the tuple is empty/;
const unequal = /lengths differ/;

export function tupleOperations(mode: Mode): Operation[] {
  const element = mode.fixed ? fixedLeaves : leaves;
  const plain = tuples(element, mode);
  const tuple = mode.fixed
    ? plain
    : fc.oneof({ weight: 6, arbitrary: plain }, { weight: 1, arbitrary: plain.map(branded) });
  const small = tuples(element, mode, 2);
  const numbers = (min: number, max: number): fc.Arbitrary<Typed> => {
    const literal = fc.integer({ min, max }).map(exactly);
    const either = fc.tuple(literal, literal).map((members) => union(...members));
    return mode.fixed ? literal : fc.oneof(literal, literal, literal, literal, either, fc.constant(number));
  };
  const count = numbers(0, 3);
  const index = numbers(-3, 3);
  const guardList = fc.array(guards, { maxLength: 3 }).map((list) => `[${list.join(', ')}]`);
  const row = (length: number) =>
    fc.array(element, { minLength: length, maxLength: length }).map((prefix) => tupleOf({ prefix }));
  const two = mode.fixed ? row(2) : fc.oneof(row(2), small);
  const nested = tuples(fc.oneof(element, small), mode);

  /** Each argument is a typed value, or the source text of a function. */
  const operation = (
    name: string,
    args: fc.Arbitrary<Typed | string>[],
    misuse?: RegExp,
    { exact = true, clamps = false } = {},
  ): Operation => ({
    name,
    clamps,
    ...(misuse && { misuse }),
    calls: fc.tuple(...args).map((chosen): Call => {
      const typed = chosen.filter((each) => typeof each !== 'string');
      let next = 0;
      const code = `HList.${name}(${chosen.map((each) => (typeof each === 'string' ? each : `$${next++}`)).join(', ')})`;
      return { code, args: typed, ...(mode.fixed && exact && { exact: literalType }) };
    }),
  });
  const text = (source: string) => fc.constant(source);

  return [
    operation('of', [element, element]),
    operation('prepend', [tuple, element]),
    operation('append', [tuple, element]),
    operation('concat', [tuple, tuple]),
    operation('fill', [count, element]),
    operation('repeat', [small, count]),
    operation('padTo', [tuple, numbers(2, 6), element], outOfRange, { clamps: true }),
    operation('length', [tuple]),
    ...['head', 'last', 'tail', 'init'].map((name) => operation(name, [tuple], empty, { clamps: true })),
    operation('at', [tuple, index], outOfRange, { clamps: true }),
    operation(
      'selectMany',
      [tuple, tuples(numbers(-2, 1), mode, 2).filter(({ type }) => !type.includes('?'))],
      outOfRange,
      { clamps: true },
    ),
    ...['take', 'drop', 'splitAt'].map((name) => operation(name, [tuple, count], outOfRange, { clamps: true })),
    operation('slice', [tuple, index], outOfRange, { clamps: true }),
    operation('slice', [tuple, index, index], outOfRange, { clamps: true }),
    operation('group', [tuple, numbers(1, 3)], outOfRange),
    operation('updatedAt', [tuple, index, element], outOfRange),
    operation('updateAtWith', [tuple, index, mappers], outOfRange),
    operation('insertAt', [tuple, index, element], outOfRange),
    operation('removeAt', [tuple, index], outOfRange),
    operation('patch', [tuple, numbers(-2, 2), small, numbers(0, 2)], outOfRange),
    operation('reverse', [tuple]),
    operation('rotateLeft', [tuple, numbers(0, 7)]),
    operation('rotateRight', [tuple, numbers(0, 7)]),
    operation('transpose', [tuples(two, mode, 2)], /lengths differ|may be undefined/),
    operation('flatten', [nested]),
    operation('flattenDeep', [tuples(fc.oneof(element, tuples(fc.oneof(element, small), mode, 2)), mode)]),
    operation('windows', [tuple, numbers(1, 3)], noWindow),
    operation('windows', [tuple, numbers(1, 3), numbers(1, 3)], noWindow),
    operation('range', [numbers(-3, 1), numbers(-1, 3)], outOfRange, { clamps: true }),
    ...['includes', 'indexOf'].map((name) => operation(name, [tuple, element])),
    operation('join', [tuple, text("'-'")]),
    operation('permutations', [small]),
    operation('combinations', [tuple, count], outOfRange, { clamps: true }),
    ...['filter', 'filterNot', 'partition'].map((name) => operation(name, [tuple, guards])),
    ...['select', 'splitWhere'].map((name) => operation(name, [tuple, guards], noMatch, { clamps: true })),
    operation('pluck', [tuple, guards], noMatch),
    operation('replace', [tuple, guards, element], noMatch),
    operation('sculpt', [tuple, guardList], noMatch),
    operation('diff', [tuple, guardList]),
    operation('intersect', [tuple, guardList]),
    operation('union', [small, small, guardList]),
    operation('map', [tuple, mappers]),
    operation('map', [tuples(element.map(withField), mode), spreads], /Spread types may only/, { exact: false }),
    operation('flatMap', [tuple, fc.constantFrom('(x) => [x, x]', 'Poly.on(Is.string, twice).otherwise(none)')]),
    operation('collect', [tuple, text(cases)]),
    ...['foldLeft', 'foldRight', 'scanLeft', 'scanRight'].map((name) => operation(name, [tuple, text('null'), steps])),
    ...['reduceLeft', 'reduceRight'].map((name) => operation(name, [tuple, steps], empty)),
    operation('foldMap', [tuple, text('{ empty: 0, combine: add }'), text('() => 1')], undefined, { exact: false }),
    operation('zip', [two, two], unequal),
    operation('zipWith', [two, two, binaries], unequal),
    operation('zipApply', [text('[twice, none]'), two], unequal),
    operation('unzip', [tuples(row(2), mode)], /may be undefined/),
    operation('zipConst', [tuple, element]),
    operation('zipWithIndex', [tuple]),
  ];
}
