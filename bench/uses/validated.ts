import { floor, ours, type UsesWorkload } from '../harness/workload.js';

export default [
  {
    name: '`Validated.sequence`',
    preludes: {
      [ours]: `
        import { Validated } from 'motley-ts';
        type Outcome<A, E> = Validated<A, E>;`,
      [floor]: `
        type Outcome<A, E> = { ok: true; value: A } | { ok: false; errors: E[] };
        declare function sequence<T extends unknown[], E>(parts: [...{ [K in keyof T]: Outcome<T[K], E> }]): Outcome<T, E>;`,
      neverthrow: `
        import { Result } from 'neverthrow';
        type Outcome<A, E> = Result<A, E>;`,
    },
    use(index) {
      const values = ['Item', 'string', 'number', 'Date', 'string[]'].slice(0, 2 + (index % 4));
      const parts = values.map((value, position) => `declare const part${position}: Outcome<${value}, string>;`);
      const list = `[${values.map((_, position) => `part${position}`).join(', ')}]`;
      return {
        inputs: `interface Item { id: number }\n${parts.join('\n')}`,
        expected: `[${values.join(', ')}] | undefined`,
        contenders: {
          [ours]: `const all = Validated.sequence(${list}); const result = all.ok ? all.value : undefined;`,
          [floor]: `const all = sequence(${list}); const result = all.ok ? all.value : undefined;`,
          neverthrow: `const all = Result.combineWithAllErrors(${list}); const result = all.isOk() ? all.value : undefined;`,
        },
      };
    },
  },
] satisfies UsesWorkload[];
