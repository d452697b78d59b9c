// The shapes of what operators go over. A shape is filled with elements later, so that a zip can fill it twice.
import fc from 'fast-check';
import { HMap } from 'motley-ts';
import { recordOf } from '../record-shapes.js';
import { tupleOf } from '../tuple-shapes.js';
import { arrayOf, exactly, string, type Typed, union } from '../typed.js';
import { objectOf } from './elements.js';

/** `next` gives the type of one more element. */
export type Shape = (next: () => Typed, flags: boolean) => Typed;

export interface Container {
  readonly shapes: fc.Arbitrary<Shape>;
  /** An expression for its elements as a plain array, which is where the native twin starts. */
  readonly elements: (code: string) => string;
  /** How to write it as a literal in the call, if it can be. */
  readonly inline?: (elements: readonly string[]) => string;
}

const unionOf =
  (a: Shape, b: Shape): Shape =>
  (next, flags) =>
    union(a(next, flags), b(next, flags));

function sometimesTwo(shapes: readonly Shape[]): fc.Arbitrary<Shape> {
  const one = fc.constantFrom(...shapes);
  return fc.oneof(
    { weight: 9, arbitrary: one },
    { weight: 1, arbitrary: fc.tuple(one, one).map((two) => unionOf(...two)) },
  );
}

const fixedTuples: Shape[] = [
  (next) => tupleOf({ prefix: [next()] }),
  (next) => tupleOf({ prefix: [next(), next()] }),
  (next) => tupleOf({ prefix: [next(), next()] }, true, true),
  (next) => tupleOf({ prefix: [next(), next(), next()] }),
];

const otherLists: Shape[] = [
  () => tupleOf({ prefix: [] }),
  (next) => arrayOf(next()),
  (next) => arrayOf(union(next(), next())),
  (next) => tupleOf({ prefix: [], rest: next() }, true, true),
  (next, flags) => tupleOf({ prefix: [next()], optional: [next()] }, flags),
  (next, flags) => tupleOf({ prefix: [], optional: [next()], rest: next() }, flags),
  (next) => tupleOf({ prefix: [next()], rest: next() }),
  (next) => tupleOf({ prefix: [], rest: next(), suffix: [next()] }),
  (next) => tupleOf({ prefix: [next()], rest: next(), suffix: [next()] }),
  (next) => {
    const { type, values } = next();
    return { type: `NonEmpty<${type}>`, values: fc.array(values, { minLength: 1, maxLength: 3 }) };
  },
  (next) => {
    const { type, values } = arrayOf(next());
    return {
      type: `(${type} & { sorted: true })`,
      values: values.map((list) => Object.assign(list, { sorted: true })),
    };
  },
];

/** Keys as an object type has them: `'readonly a'`, `'b?'`. */
const fields =
  (...keys: (string | number)[]): Shape =>
  (next, flags) => {
    const each = keys.map((key) => ({
      key: typeof key === 'number' ? key : key.replace(/readonly |\?/, ''),
      value: next(),
      optional: String(key).endsWith('?'),
      readonly: String(key).startsWith('readonly '),
    }));
    return recordOf(each, undefined, { flags, fixed: false });
  };

const dictionary: Shape = (next) => {
  const { type, values } = next();
  const keys = fc.constantFrom('a', 'b', 'c');
  return {
    type: `Record<string, ${type}>`,
    values: fc.dictionary(keys, values, { maxKeys: 3, noNullPrototype: true }),
  };
};

const relation: Shape = (next) => {
  const pairs = union(tupleOf({ prefix: [string, next()] }), tupleOf({ prefix: [exactly(1), next()] }));
  const make = (entries: unknown[][]): unknown =>
    HMap.of<[unknown, unknown]>(...new Map(entries as [unknown, unknown][]));
  return { type: `HMap.HMap<${pairs.type}>`, values: arrayOf(pairs).values.map(make) };
};

const member = (kind: string, item: Typed): Typed => objectOf({ kind: exactly(kind), item });

const asList = {
  elements: (code: string) => `items(${code})`,
  inline: (elements: readonly string[]) => `[${elements.join(', ')}]`,
};

export const containers = {
  list: { ...asList, shapes: sometimesTwo([...fixedTuples, ...fixedTuples, ...otherLists]) },
  tuple: { ...asList, shapes: fc.constantFrom(...fixedTuples) },
  pair: { elements: asList.elements, shapes: fc.constant<Shape>((next) => tupleOf({ prefix: [next(), next()] })) },
  record: {
    shapes: sometimesTwo([
      fields('a'),
      fields('a', 'b'),
      fields('a', 'b', 'c'),
      fields('readonly a', 1),
      fields('a', 'b?'),
      fields('a?', 'b?'),
      dictionary,
    ]),
    elements: (code) => `values(${code})`,
    inline: (elements) => `{ ${elements.map((element, index) => `${'abc'[index]}: ${element}`).join(', ')} }`,
  },
  map: { shapes: fc.constant(relation), elements: (code) => `[...${code}].map((entry) => entry[1])` },
  union: {
    shapes: fc.constantFrom<Shape>(
      (next) => next(),
      (next) => union(next(), next()),
      (next) => union(next(), next(), next()),
    ),
    elements: (code) => `[${code}]`,
  },
  tagged: {
    shapes: fc.constant<Shape>((next) => union(member('a', next()), member('b', next()))),
    elements: (code) => `[${code}]`,
  },
} satisfies Record<string, Container>;

export type ContainerName = keyof typeof containers;
