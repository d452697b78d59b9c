import { keyText } from '../internal/describe.js';
import type { Refuse } from '../internal/misuse.js';
import { getOwn, setOwn } from '../internal/own.js';
import { adapt } from './adapt.js';
import { defineRecord } from './define.js';
import type { Shape, ShapeProblem } from './field.js';
import type { ContextOf, ErrorOf } from './infer.js';
import { addIssues, mismatch, tagOf } from './issue.js';
import type { FieldsOf, RecordInput, RecordOutput } from './shape.js';
import type { RecordValidator } from './validator.js';

export function record<Fields extends Shape>(
  shape: Refuse<ShapeProblem<Fields, 'Validator.record'>> & Fields,
): RecordValidator<RecordInput<Fields>, RecordOutput<Fields>, ErrorOf<FieldsOf<Fields>>, ContextOf<FieldsOf<Fields>>> {
  const keys = Reflect.ownKeys({ ...shape });
  const members = keys.map((key) => adapt(getOwn(shape, key), 'Validator.record', `field ${keyText(key)}`));
  return defineRecord(
    (input, context, issues) => {
      if (tagOf(input) !== 'Object') {
        issues.push(mismatch('an object', input).errors[0]);
        return undefined;
      }
      const value = {};
      for (let index = 0; index < keys.length; index++) {
        const key = keys[index]!;
        const result = members[index]!(getOwn(input as object, key), context);
        if (!result.ok) addIssues(issues, result.errors, key);
        else if (result.value !== undefined) setOwn(value, key, result.value);
      }
      return value;
    },
    { kind: 'record', keys, members, strict: false },
  );
}
