// Short tuples, as programs have them. A peer that has only types gets a function that returns its type.
import { floor, ours, type UsesWorkload } from '../harness/workload.js';

/** Two to five elements, of which the first is the use's own. */
const elementsOf = (index: number): string[] =>
  ['Item', 'string', 'number', 'Date', 'boolean'].slice(0, 2 + (index % 4));

const tuple = (elements: readonly string[]): string => `[${elements.join(', ')}]`;
const row = (elements: readonly string[]): string =>
  `interface Item { id: number; name: string }\ndeclare const row: ${tuple(elements)};`;
const importOurs = "import { HList } from 'motley-ts';";

export default [
  {
    name: '`HList.map`, `x => ({ value: x })`',
    preludes: {
      [ours]: importOurs,
      [floor]: `
        declare function map<T extends unknown[]>(row: T, f: (x: T[number]) => unknown): { [K in keyof T]: { value: T[K] } };`,
      hotscript: `
        import type { Call, Fn, Tuples } from 'hotscript';
        type Boxed<X> = { value: X };
        interface Box extends Fn { return: Boxed<this['arg0']> }
        declare function map<T extends unknown[]>(row: T, f: (x: T[number]) => unknown): Call<Tuples.Map<Box>, T>;`,
    },
    use: (index) => ({
      inputs: row(elementsOf(index)),
      expected: tuple(elementsOf(index).map((element) => `{ value: ${element} }`)),
      contenders: {
        [ours]: 'const result = HList.map(row, (x) => ({ value: x }));',
        [floor]: 'const result = map(row, (x) => ({ value: x }));',
        hotscript: 'const result = map(row, (x) => ({ value: x }));',
      },
    }),
  },
  {
    name: '`HList.zip`',
    preludes: {
      [ours]: importOurs,
      [floor]: `
        declare function zip<A extends unknown[], B extends unknown[]>(a: A, b: B): { [K in keyof A]: [A[K], B[K & keyof B]] };`,
      'ts-toolbelt': `
        import type { L } from 'ts-toolbelt';
        declare function zip<A extends unknown[], B extends unknown[]>(a: A, b: B): L.Zip<A, B>;`,
    },
    use(index) {
      const [left, right] = [elementsOf(index), elementsOf(index).toReversed()];
      return {
        inputs: `${row(left)}\ndeclare const other: ${tuple(right)};`,
        expected: tuple(left.map((element, position) => `[${element}, ${right[position]}]`)),
        contenders: {
          [ours]: 'const result = HList.zip(row, other);',
          [floor]: 'const result = zip(row, other);',
          'ts-toolbelt': 'const result = zip(row, other);',
        },
      };
    },
  },
  {
    name: '`HList.reverse`',
    preludes: {
      [ours]: importOurs,
      [floor]: `
        type Reverse<T> = T extends [infer Head, ...infer Tail] ? [...Reverse<Tail>, Head] : [];
        declare function reverse<T extends unknown[]>(row: T): Reverse<T>;`,
      'type-fest': `
        import type { ArrayReverse } from 'type-fest';
        declare function reverse<T extends unknown[]>(row: T): ArrayReverse<T>;`,
      'ts-toolbelt': `
        import type { L } from 'ts-toolbelt';
        declare function reverse<T extends unknown[]>(row: T): L.Reverse<T>;`,
    },
    use: (index) => ({
      inputs: row(elementsOf(index)),
      expected: tuple(elementsOf(index).toReversed()),
      contenders: {
        [ours]: 'const result = HList.reverse(row);',
        [floor]: 'const result = reverse(row);',
        'type-fest': 'const result = reverse(row);',
        'ts-toolbelt': 'const result = reverse(row);',
      },
    }),
  },
] satisfies UsesWorkload[];
