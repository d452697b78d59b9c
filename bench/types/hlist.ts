// Every HList operator that ts-toolbelt, type-fest or hotscript also has.
import { floor, operatorTarget, ours, type TypeWorkload } from '../harness/workload.js';

/** The elements of a tuple type as source text, nested as the tuple is. */
type Elements = readonly (string | Elements)[];

const text = (type: string | Elements): string => (typeof type === 'string' ? type : `[${type.map(text).join(', ')}]`);
const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));
const isString = (element: string): boolean => element.startsWith("'");

/** The inputs at one size. The source of a contender calls the tuples `A`, `B`, `Mixed` and `Pairs`. */
function inputsOf(size: number) {
  const a = times(size, (index) => `${index}`);
  const b = times(size, (index) => `'b${index}'`);
  const mixed = times(size, (index) => (index % 2 === 0 ? `${index}` : `'b${index}'`));
  const pairs = times(size / 2, (index) => a.slice(2 * index, 2 * index + 2));
  return { a, b, mixed, pairs, size, half: size / 2, quarter: Math.floor(size / 4) };
}

const preludes = {
  [ours]: `
    import type * as HList from 'motley-ts/hlist';
    type Box = <X>(x: X) => [X];
    type Twice = <X>(x: X) => [X, X];
    type Pair = <X, Y>(x: X, y: Y) => [X, Y];
    type Second = <X, Y>(x: X, y: Y) => Y;`,
  'ts-toolbelt': "import type { Any, L } from 'ts-toolbelt';",
  'type-fest': "import type * as F from 'type-fest';",
  hotscript: `
    import type { Call, Fn, Identity, Tuples } from 'hotscript';
    interface Box extends Fn { return: [this['arg0']] }
    interface Twice extends Fn { return: [this['arg0'], this['arg0']] }
    interface Pair extends Fn { return: [this['arg0'], this['arg1']] }
    interface Second extends Fn { return: this['arg1'] }
    interface IsString extends Fn { return: this['arg0'] extends string ? true : false }
    interface IsNotString extends Fn { return: this['arg0'] extends string ? false : true }`,
};

type Library = keyof typeof preludes;
type Case = { readonly expected: string | Elements; readonly ours: string } & { readonly [L in Library]?: string };

/** Only the helpers that the type mentions are declared, so that no contender pays for another case. */
function sourceOf(library: Library, type: string): string {
  const lines = preludes[library].split('\n').filter((line) => {
    const helper = /^\s*(?:type|interface) (\w+)/.exec(line)?.[1];
    return helper === undefined || new RegExp(`\\b${helper}\\b`).test(type);
  });
  return `${lines.join('\n')}\ntype Result = ${type};`;
}

/** No operator at all: each input is checked to be a tuple, and the result is the one written out. */
function floorSource(aliases: readonly string[]): string {
  const checks = aliases.map((alias) => `type Checked${alias} = Tuple<${alias}>;`);
  return ['type Tuple<T extends readonly unknown[]> = 0;', ...checks, 'type Result = Expected;'].join('\n');
}

/** A peer has these as a bare spread, lookup or mapped type. They have a budget, and no target. */
const oneLiners = new Set(['Prepend', 'Append', 'Concat', 'Head', 'Tail', 'Last', 'Init', 'At', 'Length', 'UpdatedAt']);

function operator(
  name: string,
  make: (inputs: ReturnType<typeof inputsOf>) => Case,
  sizes = [10, 100, 2000],
): TypeWorkload {
  return {
    name: `HList.${name}`,
    sizes,
    ...(!oneLiners.has(name) && { target: operatorTarget }),
    setUp(size) {
      const inputs = inputsOf(size);
      const { expected, ours: own, ...peers } = make(inputs);
      const types = Object.entries({ [ours]: own, ...peers }) as [Library, string][];
      const tuples = { A: inputs.a, B: inputs.b, Mixed: inputs.mixed, Pairs: inputs.pairs };
      const used = Object.entries(tuples).filter(([alias]) => new RegExp(`\\b${alias}\\b`).test(own));
      return {
        inputs: used.map(([alias, elements]) => `type ${alias} = ${text(elements)};`).join('\n'),
        expected: text(expected),
        contenders: {
          ...Object.fromEntries(types.map(([library, type]) => [library, sourceOf(library, type)])),
          [floor]: floorSource(used.map(([alias]) => alias)),
        },
      };
    },
  };
}

const foldSizes = [10, 100, 500, 2000];

export default [
  operator('Prepend', ({ a }) => ({
    expected: ["'x'", ...a],
    ours: "HList.Prepend<A, 'x'>",
    'ts-toolbelt': "L.Prepend<A, 'x'>",
    hotscript: "Call<Tuples.Prepend<'x'>, A>",
  })),
  operator('Append', ({ a }) => ({
    expected: [...a, "'x'"],
    ours: "HList.Append<A, 'x'>",
    'ts-toolbelt': "L.Append<A, 'x'>",
    hotscript: "Call<Tuples.Append<'x'>, A>",
  })),
  operator('Concat', ({ a, b }) => ({
    expected: [...a, ...b],
    ours: 'HList.Concat<A, B>',
    'ts-toolbelt': 'L.Concat<A, B>',
    hotscript: 'Call<Tuples.Concat<A, B>>',
  })),
  operator('Fill', ({ a, size }) => ({
    expected: a.map(() => "'x'"),
    ours: `HList.Fill<${size}, 'x'>`,
    'ts-toolbelt': `L.Repeat<'x', ${size}>`,
    'type-fest': `F.TupleOf<${size}, 'x'>`,
  })),
  operator('Head', () => ({
    expected: '0',
    ours: 'HList.Head<A>',
    'ts-toolbelt': 'L.Head<A>',
    hotscript: 'Call<Tuples.Head, A>',
  })),
  operator('Tail', ({ a }) => ({
    expected: a.slice(1),
    ours: 'HList.Tail<A>',
    'ts-toolbelt': 'L.Tail<A>',
    'type-fest': 'F.ArrayTail<A>',
    hotscript: 'Call<Tuples.Tail, A>',
  })),
  operator('Last', ({ size }) => ({
    expected: `${size - 1}`,
    ours: 'HList.Last<A>',
    'ts-toolbelt': 'L.Last<A>',
    'type-fest': 'F.LastArrayElement<A>',
    hotscript: 'Call<Tuples.Last, A>',
  })),
  operator('Init', ({ a }) => ({
    expected: a.slice(0, -1),
    ours: 'HList.Init<A>',
    'ts-toolbelt': 'L.Pop<A>',
  })),
  operator('At', ({ half }) => ({
    expected: `${half}`,
    ours: `HList.At<A, ${half}>`,
    'ts-toolbelt': `Any.At<A, ${half}>`,
    hotscript: `Call<Tuples.At<${half}>, A>`,
  })),
  operator('Length', ({ size }) => ({
    expected: `${size}`,
    ours: 'HList.Length<A>',
    'ts-toolbelt': 'L.Length<A>',
    'type-fest': 'F.ArrayLength<A>',
    hotscript: 'Call<Tuples.Length, A>',
  })),
  operator('SelectMany', ({ half, size }) => ({
    expected: ['1', `${half}`, `${size - 1}`],
    ours: `HList.SelectMany<A, [1, ${half}, ${size - 1}]>`,
    'ts-toolbelt': `L.Pick<A, 1 | ${half} | ${size - 1}>`,
  })),
  operator('Take', ({ a, half }) => ({
    expected: a.slice(0, half),
    ours: `HList.Take<A, ${half}>`,
    'ts-toolbelt': `L.Take<A, ${half}>`,
    'type-fest': `F.ArraySlice<A, 0, ${half}>`,
    hotscript: `Call<Tuples.Take<${half}>, A>`,
  })),
  operator('Drop', ({ a, half }) => ({
    expected: a.slice(half),
    ours: `HList.Drop<A, ${half}>`,
    'ts-toolbelt': `L.Drop<A, ${half}>`,
    'type-fest': `F.ArraySlice<A, ${half}>`,
    hotscript: `Call<Tuples.Drop<${half}>, A>`,
  })),
  operator('Slice', ({ a, half, quarter }) => ({
    expected: a.slice(quarter, quarter + half),
    ours: `HList.Slice<A, ${quarter}, ${quarter + half}>`,
    'ts-toolbelt': `L.Extract<A, ${quarter}, ${quarter + half - 1}>`,
    'type-fest': `F.ArraySlice<A, ${quarter}, ${quarter + half}>`,
  })),
  operator('SplitAt', ({ a, half }) => ({
    expected: [a.slice(0, half), a.slice(half)],
    ours: `HList.SplitAt<A, ${half}>`,
    hotscript: `Call<Tuples.SplitAt<${half}>, A>`,
  })),
  operator('Group', ({ pairs }) => ({
    expected: pairs,
    ours: 'HList.Group<A, 2>',
    'ts-toolbelt': 'L.Group<A, 2>',
  })),
  operator('UpdatedAt', ({ a, half }) => ({
    expected: a.with(half, "'x'"),
    ours: `HList.UpdatedAt<A, ${half}, 'x'>`,
    'ts-toolbelt': `L.Update<A, ${half}, 'x'>`,
    'type-fest': `F.ArraySplice<A, ${half}, 1, ['x']>`,
  })),
  operator('InsertAt', ({ a, half }) => ({
    expected: a.toSpliced(half, 0, "'x'"),
    ours: `HList.InsertAt<A, ${half}, 'x'>`,
    'type-fest': `F.ArraySplice<A, ${half}, 0, ['x']>`,
  })),
  operator('RemoveAt', ({ a, half }) => ({
    expected: a.toSpliced(half, 1),
    ours: `HList.RemoveAt<A, ${half}>`,
    'ts-toolbelt': `L.Omit<A, ${half}>`,
    'type-fest': `F.ArraySplice<A, ${half}, 1>`,
  })),
  operator('Patch', ({ a, half }) => ({
    expected: a.toSpliced(half, 3, "'x'", "'y'"),
    ours: `HList.Patch<A, ${half}, ['x', 'y'], 3>`,
    'type-fest': `F.ArraySplice<A, ${half}, 3, ['x', 'y']>`,
  })),
  operator('Reverse', ({ a }) => ({
    expected: a.toReversed(),
    ours: 'HList.Reverse<A>',
    'ts-toolbelt': 'L.Reverse<A>',
    'type-fest': 'F.ArrayReverse<A>',
    hotscript: 'Call<Tuples.Reverse, A>',
  })),
  operator('Includes', ({ size }) => ({
    expected: 'true',
    ours: `HList.Includes<A, ${size - 1}>`,
    'type-fest': `F.Includes<A, ${size - 1}>`,
  })),
  operator(
    'Join',
    ({ a }) => ({
      expected: `'${a.join('.')}'`,
      ours: "HList.Join<A, '.'>",
      'type-fest': "F.Join<A, '.'>",
      hotscript: "Call<Tuples.Join<'.'>, A>",
    }),
    [10, 100],
  ),
  operator('Range', ({ a, size }) => ({
    expected: a,
    ours: `HList.Range<0, ${size}>`,
    hotscript: `Call<Tuples.Range<0, ${size - 1}>>`,
  })),
  operator('FlattenDeep', ({ a }) => ({
    expected: a,
    ours: 'HList.FlattenDeep<Pairs>',
    'ts-toolbelt': 'L.Flatten<Pairs>',
  })),
  operator('Flatten', ({ a }) => ({
    expected: a,
    ours: 'HList.Flatten<Pairs>',
    'ts-toolbelt': 'L.UnNest<Pairs>',
    hotscript: 'Call<Tuples.FlatMap<Identity>, Pairs>',
  })),
  operator('Select', () => ({
    expected: "'b1'",
    ours: 'HList.Select<Mixed, string>',
    hotscript: 'Call<Tuples.Find<IsString>, Mixed>',
  })),
  operator('Filter', ({ mixed }) => ({
    expected: mixed.filter(isString),
    ours: 'HList.Filter<Mixed, string>',
    'ts-toolbelt': 'L.Select<Mixed, string>',
    hotscript: 'Call<Tuples.Filter<IsString>, Mixed>',
  })),
  operator('FilterNot', ({ mixed }) => ({
    expected: mixed.filter((each) => !isString(each)),
    ours: 'HList.FilterNot<Mixed, string>',
    'ts-toolbelt': 'L.Filter<Mixed, string>',
    hotscript: 'Call<Tuples.Filter<IsNotString>, Mixed>',
  })),
  operator('Partition', ({ mixed }) => ({
    expected: [mixed.filter(isString), mixed.filter((each) => !isString(each))],
    ours: 'HList.Partition<Mixed, string>',
    hotscript: 'Call<Tuples.Partition<IsString>, Mixed>',
  })),
  // The one match is the same whether the first or every match is replaced.
  operator('Replace', ({ a, half }) => ({
    expected: a.with(half, "'x'"),
    ours: `HList.Replace<A, ${half}, 'x'>`,
    'ts-toolbelt': `L.Replace<A, ${half}, 'x'>`,
  })),
  operator('Map', ({ a }) => ({
    expected: a.map((each) => [each]),
    ours: 'HList.Map<A, Box>',
    hotscript: 'Call<Tuples.Map<Box>, A>',
  })),
  operator('FlatMap', ({ a }) => ({
    expected: a.flatMap((each) => [each, each]),
    ours: 'HList.FlatMap<A, Twice>',
    hotscript: 'Call<Tuples.FlatMap<Twice>, A>',
  })),
  operator(
    'FoldLeft',
    ({ size }) => ({
      expected: `${size - 1}`,
      ours: "HList.FoldLeft<A, 'x', Second>",
      hotscript: "Call<Tuples.Reduce<Second, 'x'>, A>",
    }),
    foldSizes,
  ),
  operator(
    'FoldRight',
    () => ({
      expected: '0',
      ours: "HList.FoldRight<A, 'x', Second>",
      hotscript: "Call<Tuples.ReduceRight<Second, 'x'>, A>",
    }),
    foldSizes,
  ),
  operator('Zip', ({ a }) => ({
    expected: a.map((each) => [each, `'b${each}'`]),
    ours: 'HList.Zip<A, B>',
    'ts-toolbelt': 'L.Zip<A, B>',
    hotscript: 'Call<Tuples.Zip, A, B>',
  })),
  operator('ZipWith', ({ a }) => ({
    expected: a.map((each) => [each, `'b${each}'`]),
    ours: 'HList.ZipWith<A, B, Pair>',
    hotscript: 'Call<Tuples.ZipWith<Pair>, A, B>',
  })),
] satisfies TypeWorkload[];
