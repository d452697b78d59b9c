// Unannotated arrows over five elements that differ in type. The floor is a mapped type written for that one body.
import { floor, ours, type UsesWorkload } from '../harness/workload.js';

/** `Item` and `Other` are declared anew for each use, so no two tuples are alike. */
const values = ['Item', 'string', 'number', 'Date', 'Other[]'];
const tupleOf = (write: (value: string) => string): string => `[${values.map(write).join(', ')}]`;

interface Arrow {
  readonly body: string;
  /** An element and its result, around the type `@`. */
  readonly element?: string;
  readonly result: string;
  /** What the body and the types refer to. */
  readonly scope?: string;
  /** What our contender needs besides. */
  readonly setUp?: string;
}

function inputs(element: string): string {
  return `
    interface Item { id: number; name: string }
    interface Other { at: Date }
    declare const row: ${tupleOf((value) => element.replace('@', value))};`;
}

function mapping({ body, element = '@', result, scope = '', setUp = '' }: Arrow): UsesWorkload {
  const [from, to] = [element, result].map((type) => type.replace('@', 'T[K]'));
  return {
    name: `\`HList.map\` of five, \`${body}\``,
    preludes: {
      [ours]: `import { HList } from 'motley-ts';\n${scope}\n${setUp}`,
      [floor]: `${scope}
        declare function map<T extends unknown[]>(
          row: { [K in keyof T]: ${from} },
          f: (x: ${element.replace('@', 'T[number]')}) => unknown,
        ): { [K in keyof T]: ${to} };`,
    },
    use: () => ({
      inputs: inputs(element),
      expected: tupleOf((value) => result.replace('@', value)),
      contenders: { [ours]: `const result = HList.map(row, ${body});`, [floor]: `const result = map(row, ${body});` },
    }),
  };
}

const arrows: readonly Arrow[] = [
  { body: '(x) => ({ value: x })', result: '{ value: @ }' },
  { body: 'async (x) => x', result: 'Promise<@>' },
  { body: '(x) => x.value', element: '{ value: @; label: string }', result: '@' },
  { body: '(f) => f()', element: '() => @', result: '@' },
  {
    body: '(s) => s.parse(raw)',
    element: 'Schema<@>',
    result: '@',
    scope: `
      interface Schema<T> { parse(raw: unknown): T; optional(): Schema<T | undefined>; readonly description: string }
      declare const raw: unknown;`,
  },
  {
    body: '(x) => ({ ...x, on: true })',
    element: '{ id: number; data: @ }',
    result: '{ id: number; data: @; on: boolean }',
  },
  {
    body: '(x) => new Signal(x)',
    result: 'Signal<@>',
    scope: 'declare class Signal<T> { private listeners; constructor(initial: T); current: T; peek(): T }',
    setUp: `
      import type {} from 'motley-ts/poly';
      declare module 'motley-ts/poly' { interface Generics<A, B> { signal: Signal<A> } }`,
  },
];

const traversing: UsesWorkload = {
  name: '`Validated.traverse` of five, `(x) => valid(x)`',
  preludes: {
    [ours]: `
      import { Validated } from 'motley-ts';
      type Outcome<A> = Validated<A, never>;`,
    [floor]: `
      type Outcome<A> = { ok: true; value: A } | { ok: false; errors: never[] };
      declare function valid<A>(value: A): Outcome<A>;
      declare function traverse<T extends unknown[]>(row: T, f: (x: T[number]) => Outcome<unknown>): Outcome<T>;`,
  },
  use: () => ({
    inputs: inputs('@'),
    expected: `Outcome<${tupleOf((value) => value)}>`,
    contenders: {
      [ours]: 'const result = Validated.traverse(row, (x) => Validated.valid(x));',
      [floor]: 'const result = traverse(row, (x) => valid(x));',
    },
  }),
};

export default [...arrows.map(mapping), traversing] satisfies UsesWorkload[];
