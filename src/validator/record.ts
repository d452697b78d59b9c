import { keyText } from '../internal/describe.js';
import type { Refuse } from '../internal/misuse.js';
import { getOwn, setOwn } from '../internal/own.js';
import { adapt } from './adapt.js';
import { demand } from './arguments.js';
import { defineRecord } from './define.js';
import type { Shape, ShapeProblem } from './field.js';
import type { ContextOf, ErrorOf } from './infer.js';
import { addIssues, type Issue, mismatch, tagOf } from './issue.js';
import type { Gather, Run } from './plan.js';
import type { FieldsOf, RecordInput, RecordOutput } from './shape.js';
import type { RecordValidator } from './validator.js';

/**
 * The options of `record` and `recordAsync`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const strict: Validator.RecordOptions = { unknownKeys: 'refuse' };
 * Validator.record({}, strict)({ a: 1 }); // => { ok: false, errors: [{ code: 'unknown_key', message: 'Unknown key', path: ['a'] }] }
 * ```
 */
export interface RecordOptions {
  /** What to do with a string key that the shape lacks: `'drop'` it (the default), or `'refuse'` it with an issue. */
  readonly unknownKeys?: 'drop' | 'refuse' | undefined;
}

export interface RecordParts<R> {
  readonly keys: readonly PropertyKey[];
  readonly members: readonly R[];
  readonly strict: boolean;
}

/** Checks the arguments of `record` or `recordAsync`. */
export function recordParts<R>(
  name: string,
  shape: object,
  options: RecordOptions | undefined,
  adapter: (field: unknown, name: string, place: string) => R,
): RecordParts<R> {
  demand(isRecord(shape), name, 'the shape must be an object', shape);
  const { unknownKeys = 'drop' } = options ?? {};
  const strict = unknownKeys === 'refuse';
  demand(strict || unknownKeys === 'drop', name, "unknownKeys must be 'drop' or 'refuse'", unknownKeys);
  const keys = Reflect.ownKeys({ ...shape });
  return { keys, members: keys.map((key) => adapter(getOwn(shape, key), name, `field ${keyText(key)}`)), strict };
}

/** An array, a `Map` or a `FormData` is not one: none of its content would be read. */
export function isRecord(input: unknown): input is object {
  return tagOf(input) === 'Object';
}

/** Builds a record from what each member answers for its field. */
export function gatherFields({ keys, members, strict }: RecordParts<Run>): Gather {
  const known = new Set(keys);
  return (input, context, issues) => {
    if (!isRecord(input)) {
      issues.push(mismatch('an object', input).errors[0]);
      return undefined;
    }
    const fields = {};
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      const result = members[index]!(getOwn(input, key), context);
      if (!result.ok) addIssues(issues, result.errors, key);
      else if (result.value !== undefined) setOwn(fields, key, result.value);
    }
    if (strict) {
      for (const key of Object.keys(input)) {
        if (!known.has(key)) issues.push({ code: 'unknown_key', message: 'Unknown key', path: [key] });
      }
    }
    return fields;
  };
}

/**
 * Builds a new object from the own properties of the input, with a validator, a plain function or a Standard Schema for
 * each field. It reports every field's issues, in the order of the shape. A field that gives `undefined` is left out.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const point = Validator.record({ x: Validator.number(), y: Validator.number() });
 * point({ x: 1, y: 2, z: 3 }); // => { ok: true, value: { x: 1, y: 2 } }
 * ```
 */
export function record<Fields extends Shape>(
  shape: Refuse<ShapeProblem<Fields, 'Validator.record'>> & Fields,
  options?: RecordOptions,
): RecordValidator<
  RecordInput<Fields>,
  RecordOutput<Fields>,
  ErrorOf<FieldsOf<Fields>> | Issue,
  ContextOf<FieldsOf<Fields>>
> {
  const parts = recordParts('Validator.record', shape, options, adapt);
  return defineRecord(gatherFields(parts), { kind: 'record', ...parts });
}
