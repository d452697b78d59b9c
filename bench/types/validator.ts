import { ours, type TypeWorkload } from '../harness/workload.js';

/** The kinds of field that the record goes round. */
const kinds = [
  { type: ': string', ours: 'Validator.string()', valibot: 'v.string()', zod: 'z.string()' },
  { type: ': number', ours: 'Validator.number()', valibot: 'v.number()', zod: 'z.number()' },
  { type: ': boolean', ours: 'Validator.boolean()', valibot: 'v.boolean()', zod: 'z.boolean()' },
  {
    type: ': string[]',
    ours: 'Validator.array(Validator.string())',
    valibot: 'v.array(v.string())',
    zod: 'z.array(z.string())',
  },
  {
    type: ': number',
    ours: 'Validator.pipe(Validator.number(), Validator.min(0))',
    valibot: 'v.pipe(v.number(), v.minValue(0))',
    zod: 'z.number().min(0)',
  },
  {
    type: '?: string',
    ours: 'Validator.optional(Validator.string())',
    valibot: 'v.exactOptional(v.string())',
    zod: 'z.exactOptional(z.string())',
  },
] as const;

export default [
  {
    name: 'Validator.record',
    sizes: [50],
    target: () => 1,
    setUp(size) {
      const fields = Array.from({ length: size }, (_, index) => kinds[index % kinds.length] ?? kinds[0]);
      const shape = (library: 'ours' | 'valibot' | 'zod'): string =>
        `{ ${fields.map((field, index) => `field${index}: ${field[library]}`).join(', ')} }`;
      return {
        expected: `{ ${fields.map(({ type }, index) => `field${index}${type}`).join('; ')} }`,
        contenders: {
          [ours]: `
            import * as Validator from 'motley-ts/validator';
            const schema = Validator.record(${shape('ours')});
            type Result = Validator.OutputOf<typeof schema>;`,
          valibot: `
            import * as v from 'valibot';
            const schema = v.object(${shape('valibot')});
            type Result = v.InferOutput<typeof schema>;`,
          zod: `
            import * as z from 'zod';
            const schema = z.object(${shape('zod')});
            type Result = z.infer<typeof schema>;`,
        },
      };
    },
  },
] satisfies TypeWorkload[];
