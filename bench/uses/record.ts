// Small records, as programs have them. A peer that has only types gets a function that returns its type.
import { floor, ours, type UsesWorkload } from '../harness/workload.js';

type Fields = readonly (readonly [key: string, type: string])[];

/** Three to six fields, of which the first two are the use's own. */
function fieldsOf(index: number): Fields {
  const fields: Fields = [
    ['item', 'Item'],
    [`count${index}`, 'number'],
    ['name', 'string'],
    ['placed', 'Date'],
    ['paid', 'boolean'],
    ['tags', 'string[]'],
  ];
  return fields.slice(0, 3 + (index % 4));
}

const object = (fields: Fields): string => `{ ${fields.map(([key, type]) => `${key}: ${type}`).join('; ')} }`;
const order = (fields: Fields): string => `interface Item { id: number }\ndeclare const order: ${object(fields)};`;
const importOurs = "import { HRecord } from 'motley-ts';";

export default [
  {
    name: '`HRecord.mapValues`, `x => [x]`',
    preludes: {
      [ours]: importOurs,
      [floor]: `
        declare function mapValues<R>(record: R, f: (x: R[keyof R]) => unknown): { [K in keyof R]: R[K][] };`,
      hotscript: `
        import type { Call, Fn, Objects } from 'hotscript';
        interface List extends Fn { return: this['arg0'][] }
        declare function mapValues<R>(record: R, f: (x: R[keyof R]) => unknown): Call<Objects.MapValues<List>, R>;`,
    },
    use: (index) => ({
      inputs: order(fieldsOf(index)),
      expected: object(fieldsOf(index).map(([key, type]) => [key, `${type}[]`])),
      contenders: {
        [ours]: 'const result = HRecord.mapValues(order, (x) => [x]);',
        [floor]: 'const result = mapValues(order, (x) => [x]);',
        hotscript: 'const result = mapValues(order, (x) => [x]);',
      },
    }),
  },
  {
    name: '`HRecord.merge`',
    preludes: {
      [ours]: importOurs,
      [floor]: `
        type Merge<A, B> = { [K in keyof A | keyof B]: K extends keyof B ? B[K] : A[K & keyof A] };
        declare function merge<A, B>(a: A, b: B): Merge<A, B>;`,
      'type-fest': `
        import type { Merge } from 'type-fest';
        declare function merge<A, B>(a: A, b: B): Merge<A, B>;`,
      'ts-toolbelt': `
        import type { O } from 'ts-toolbelt';
        declare function merge<A extends object, B extends object>(a: A, b: B): O.Patch<B, A>;`,
    },
    use(index) {
      const changes: Fields = [
        ['item', 'Item[]'],
        ['note', 'string'],
      ];
      return {
        inputs: `${order(fieldsOf(index))}\ndeclare const changes: ${object(changes)};`,
        expected: object([...fieldsOf(index).slice(1), ...changes]),
        contenders: {
          [ours]: 'const result = HRecord.merge(order, changes);',
          [floor]: 'const result = merge(order, changes);',
          'type-fest': 'const result = merge(order, changes);',
          'ts-toolbelt': 'const result = merge(order, changes);',
        },
      };
    },
  },
  {
    name: '`HRecord.mergeAll`, three records',
    preludes: {
      [ours]: importOurs,
      'type-fest': `
        import type { Merge } from 'type-fest';
        declare function mergeAll<A, B, C>(records: [A, B, C]): Merge<Merge<A, B>, C>;`,
    },
    use: (index) => ({
      inputs: `${order(fieldsOf(index))}\ndeclare const changes: { item: Item[] };\ndeclare const more: { note: string };`,
      expected: object([...fieldsOf(index).slice(1), ['item', 'Item[]'], ['note', 'string']]),
      contenders: {
        [ours]: 'const result = HRecord.mergeAll([order, changes, more]);',
        'type-fest': 'const result = mergeAll([order, changes, more]);',
      },
    }),
  },
] satisfies UsesWorkload[];
