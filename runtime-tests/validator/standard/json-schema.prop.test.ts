import fc from 'fast-check';
import * as V from 'motley-ts/validator';
import { describe, expect, test } from 'vitest';
import { matcher, type Target, targets } from './ajv.js';
import { basics, type Generated, validators } from './generated.js';

const throughJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

/** Expects ajv to agree about each value, and gives how many were accepted. */
function compare({ text, validator: field }: Generated, values: readonly unknown[], target: Target): number {
  // As a field, so that absence is tried too.
  const validator = V.record({ field });
  const { jsonSchema } = V.standard(validator)['~standard'];
  const isInput = matcher(jsonSchema.input({ target }), target);
  const isOutput = matcher(jsonSchema.output({ target }), target);
  let accepted = 0;
  for (const value of values) {
    const json = throughJson({ field: value });
    const result = validator(json);
    expect(isInput(json), `${text} on ${JSON.stringify(json)}`).toBe(result.ok);
    if (result.ok) accepted++;
    // Also from the value itself, which unlike its JSON may have absent items.
    for (const each of [result, validator({ field: value })]) {
      if (each.ok) expect(isOutput(throughJson(each.value)), `${text} gave ${JSON.stringify(each.value)}`).toBe(true);
    }
  }
  return accepted;
}

describe.each(targets)('%s: ajv accepts the JSON that the validator does, and the JSON of every output', (target) => {
  test.each(basics)('$text', (basic) => {
    const values = [...new Set(fc.sample(basic.near, 500))];
    const accepted = compare(basic, values, target);
    expect([accepted > 0, accepted < values.length]).toEqual([true, true]);
  });

  test('random validators', () => {
    const [numRuns, size] = [150 * Number(process.env['SOUNDNESS'] ?? 1), 20];
    const trials = validators.chain((generated) =>
      fc
        .array(generated.near, { minLength: size, maxLength: size })
        .map((values) => ({ generated, values, [fc.toStringMethod]: () => generated.text })),
    );
    let accepted = 0;
    fc.assert(
      fc.property(fc.noShrink(trials), ({ generated, values }) => {
        accepted += compare(generated, values, target);
      }),
      { numRuns },
    );
    // Either answer is common, or the agreement would show little.
    expect(Math.abs(accepted / (numRuns * size) - 0.5)).toBeLessThan(0.25);
  });
});
