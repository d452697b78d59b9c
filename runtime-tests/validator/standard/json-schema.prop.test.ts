import fc from 'fast-check';
import * as V from 'motley-ts/validator';
import { expect, test } from 'vitest';
import { matcher, targets } from './ajv.js';
import { validators } from './generated.js';

const throughJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

// The validator is a field, so that absence is tried too.
const trials = validators.chain(({ text, validator, near }) =>
  fc.array(near, { minLength: 20, maxLength: 20 }).map((values) => ({
    validator: V.record({ field: validator }),
    inputs: values.map((field) => throughJson({ field })),
    [fc.toStringMethod]: () => text,
  })),
);

test.each(targets)('%s: ajv accepts the JSON that the validator does, and the JSON of every output', (target) => {
  const counts = { accepted: 0, refused: 0 };
  fc.assert(
    fc.property(fc.noShrink(trials), ({ validator, inputs }) => {
      const { jsonSchema } = V.standard(validator)['~standard'];
      const isInput = matcher(jsonSchema.input({ target }), target);
      const isOutput = matcher(jsonSchema.output({ target }), target);
      for (const input of inputs) {
        const result = validator(input);
        counts[result.ok ? 'accepted' : 'refused']++;
        expect(isInput(input), JSON.stringify(input)).toBe(result.ok);
        if (result.ok) expect(isOutput(throughJson(result.value)), JSON.stringify(result.value)).toBe(true);
      }
    }),
    { numRuns: 200 * Number(process.env['SOUNDNESS'] ?? 1) },
  );
  // Either answer is common, or the agreement would show little.
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan((counts.accepted + counts.refused) / 4);
});
