// Every HRecord operator that ts-toolbelt, type-fest or hotscript also has. Where a peer has several ways, each is listed.
import { operatorTarget, ours, type TypeWorkload } from '../harness/workload.js';

type Fields = readonly (readonly [key: string, value: string])[];

const object = (fields: Fields): string => `{ ${fields.map(([key, value]) => `${key}: ${value}`).join('; ')} }`;
const keysOf = (fields: Fields): string => fields.map(([key]) => `'${key}'`).join(' | ');
const pairsOf = (fields: Fields): string[] => fields.map(([key, value]) => `['${key}', ${value}]`);
const wrap = (fields: Fields, name: string): Fields => fields.map(([key, value]) => [key, `{ ${name}: ${value} }`]);

/** `a` has numbers and strings in turn. `b` has as many keys, of which the first half are the second half of `a`'s. */
function inputsOf(size: number) {
  const half = size / 2;
  const a: Fields = Array.from({ length: size }, (_, index) => [`k${index}`, index % 2 ? `'v${index}'` : `${index}`]);
  const b: Fields = Array.from({ length: size }, (_, index) => [`k${index + half}`, `'b${index}'`]);
  return { a, b, front: a.slice(0, half), back: a.slice(half) };
}

const imports: Record<string, string> = {
  [ours]: "import type { HRecord, Is, Poly } from 'motley-ts';",
  'ts-toolbelt': "import type { Any, O } from 'ts-toolbelt';",
  'type-fest': "import type * as F from 'type-fest';",
  hotscript: "import type { Call, Fn, Objects } from 'hotscript';",
};

/** Declared only for a contender that mentions them, so that none pays for another's. */
const helpers = {
  Box: 'type Box = <X>(x: X) => [X];',
  Prefix: "interface Prefix extends Poly.Fn<string> { result: `_${this['arg']}` }",
  BoxFn: "interface BoxFn extends Fn { return: [this['arg0']] }",
  PrefixFn: "interface PrefixFn extends Fn { return: `_${this['arg0']}` }",
  IsStringFn: "interface IsStringFn extends Fn { return: this['arg0'] extends string ? true : false }",
};

const mentioned = (declarations: Record<string, string>, source: string): string =>
  Object.entries(declarations)
    .flatMap(([name, declaration]) => (new RegExp(`\\b${name}\\b`).test(source) ? [declaration] : []))
    .join('\n');

/** Each contender is named by its library, and then by its variant if there are several. */
type Case = { readonly expected: string; readonly ours: string } & Readonly<Record<string, string>>;

/** A peer has these as a bare spread, lookup or mapped type. They have a budget, and no target. */
const oneLiners = new Set(['Get', 'Set', 'Pick', 'Omit', 'Keys', 'Values']);

function operator(name: string, make: (inputs: ReturnType<typeof inputsOf>) => Case): TypeWorkload {
  return {
    name: `HRecord.${name}`,
    sizes: [10, 100, 2000],
    ...(!oneLiners.has(name) && { target: operatorTarget }),
    setUp(size) {
      const inputs = inputsOf(size);
      const { expected, ours: own, ...peers } = make(inputs);
      const types = {
        A: object(inputs.a),
        B: object(inputs.b),
        DeepA: object(wrap(inputs.a, 'a')),
        DeepB: object(wrap(inputs.b, 'b')),
        Front: keysOf(inputs.front),
        Pairs: `[${pairsOf(inputs.a).join(', ')}]`,
      };
      const declarations = Object.entries(types).map(([alias, type]) => [alias, `type ${alias} = ${type};`]);
      const contenders = Object.entries({ [ours]: own, ...peers }).map(([contender, type]) => [
        contender,
        `${imports[contender.split(' ')[0]!]}\n${mentioned(helpers, type)}\ntype Result = ${type};`,
      ]);
      return {
        inputs: mentioned(Object.fromEntries(declarations), own),
        expected,
        contenders: Object.fromEntries(contenders),
      };
    },
  };
}

export default [
  operator('Get', () => ({
    expected: "'v1'",
    ours: "HRecord.Get<A, 'k1'>",
    'ts-toolbelt': "Any.At<A, 'k1'>",
    'type-fest': "F.Get<A, 'k1'>",
    hotscript: "Call<Objects.Get<'k1'>, A>",
  })),
  operator('Set', ({ a }) => ({
    expected: object([['k0', 'null'], ...a.slice(1)]),
    ours: "HRecord.Set<A, 'k0', null>",
    'ts-toolbelt': "O.Update<A, 'k0', null>",
    'type-fest': "F.SetFieldType<A, 'k0', null>",
    hotscript: "Call<Objects.Update<'k0', null>, A>",
  })),
  operator('Update', ({ a }) => ({
    expected: object([['k0', '[0]'], ...a.slice(1)]),
    ours: "HRecord.Update<A, 'k0', Box>",
    hotscript: "Call<Objects.Update<'k0', BoxFn>, A>",
  })),
  operator('Pick', ({ front }) => ({
    expected: object(front),
    ours: 'HRecord.Pick<A, Front>',
    'ts-toolbelt': 'O.Pick<A, Front>',
    'type-fest': 'F.DistributedPick<A, Front>',
    hotscript: 'Call<Objects.Pick<Front>, A>',
  })),
  operator('Omit', ({ back }) => ({
    expected: object(back),
    ours: 'HRecord.Omit<A, Front>',
    'ts-toolbelt': 'O.Omit<A, Front>',
    'type-fest Except': 'F.Except<A, Front>',
    'type-fest DistributedOmit': 'F.DistributedOmit<A, Front>',
    hotscript: 'Call<Objects.Omit<Front>, A>',
  })),
  operator('Rename', ({ a }) => ({
    expected: object([['x', '0'], ...a.slice(1)]),
    ours: "HRecord.Rename<A, { k0: 'x' }>",
    'type-fest': "F.RenameKeys<A, { k0: 'x' }>",
  })),
  // hotscript's Assign intersects its arguments, which is no merge where they share a key.
  operator('Merge', ({ front, b }) => ({
    expected: object([...front, ...b]),
    ours: 'HRecord.Merge<A, B>',
    'ts-toolbelt Merge': 'O.Merge<B, A>',
    'ts-toolbelt Patch': 'O.Patch<B, A>',
    'type-fest Merge': 'F.Merge<A, B>',
    'type-fest Spread': 'F.Spread<A, B>',
  })),
  operator('DeepMerge', ({ front, back, b }) => ({
    expected: object([
      ...wrap(front, 'a'),
      ...b.map(
        ([key, value], index) => [key, `{ ${back[index] ? `a: ${back[index][1]}; ` : ''}b: ${value} }`] as const,
      ),
    ]),
    ours: 'HRecord.DeepMerge<DeepA, DeepB>',
    'ts-toolbelt Merge': "O.Merge<DeepB, DeepA, 'deep'>",
    'ts-toolbelt Patch': "O.Patch<DeepB, DeepA, 'deep'>",
    'type-fest': 'F.MergeDeep<DeepA, DeepB>',
  })),
  operator('Keys', ({ a }) => ({
    expected: `(${keysOf(a)})[]`,
    ours: 'HRecord.Keys<A>',
    'ts-toolbelt': 'Any.Keys<A>[]',
    'type-fest': 'F.KeyAsString<A>[]',
    hotscript: 'Call<Objects.Keys, A>[]',
  })),
  operator('Values', ({ a }) => ({
    expected: `(${a.map(([, value]) => value).join(' | ')})[]`,
    ours: 'HRecord.Values<A>',
    'ts-toolbelt': 'O.UnionOf<A>[]',
    'type-fest': 'F.ValueOf<A>[]',
    hotscript: 'Call<Objects.Values, A>[]',
  })),
  // type-fest's Entries pairs any key with any value, which is another type.
  operator('Entries', ({ a }) => ({
    expected: `(${pairsOf(a).join(' | ')})[]`,
    ours: 'HRecord.Entries<A>',
    hotscript: 'Call<Objects.Entries, A>[]',
  })),
  operator('FromEntries', ({ a }) => ({
    expected: object(a),
    ours: 'HRecord.FromEntries<Pairs>',
    hotscript: 'Call<Objects.FromEntries, Pairs[number]>',
  })),
  operator('MapValues', ({ a }) => ({
    expected: object(a.map(([key, value]) => [key, `[${value}]`])),
    ours: 'HRecord.MapValues<A, Box>',
    hotscript: 'Call<Objects.MapValues<BoxFn>, A>',
  })),
  operator('MapKeys', ({ a }) => ({
    expected: object(a.map(([key, value]) => [`_${key}`, value])),
    ours: 'HRecord.MapKeys<A, ReturnType<typeof Poly.typed<Prefix>>>',
    hotscript: 'Call<Objects.MapKeys<PrefixFn>, A>',
  })),
  operator('Filter', ({ a }) => ({
    expected: object(a.filter(([, value]) => value.startsWith("'"))),
    ours: 'HRecord.Filter<A, typeof Is.string>',
    'ts-toolbelt': 'O.Select<A, string>',
    'type-fest': 'F.ConditionalPick<A, string>',
    hotscript: 'Call<Objects.PickBy<IsStringFn>, A>',
  })),
];
