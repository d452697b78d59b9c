import { ours, type UsesWorkload } from '../harness/workload.js';

export default [
  {
    name: '`Validator.record`, four fields, one of them a record',
    preludes: {
      [ours]: `import { Validator as V } from 'motley-ts';`,
      zod: `import * as z from 'zod';`,
      valibot: `import * as v from 'valibot';`,
    },
    use(index) {
      const shape = (library: string, record: string, optional: string): string => `${library}.${record}({
        id${index}: ${library}.number(),
        name: ${library}.string(),
        note: ${library}.${optional}(${library}.string()),
        address: ${library}.${record}({ city${index}: ${library}.string(), lines: ${library}.array(${library}.string()) }),
      })`;
      const read = (schema: string, output: string): string =>
        `const schema = ${schema}; declare const result: ${output}<typeof schema>;`;
      return {
        expected: `{ id${index}: number; name: string; note?: string; address: { city${index}: string; lines: string[] } }`,
        contenders: {
          [ours]: read(shape('V', 'record', 'optional'), 'V.OutputOf'),
          zod: read(shape('z', 'object', 'exactOptional'), 'z.infer'),
          valibot: read(shape('v', 'object', 'exactOptional'), 'v.InferOutput'),
        },
      };
    },
  },
] satisfies UsesWorkload[];
