import { keyText } from '../internal/describe.js';
import type { Refuse } from '../internal/misuse.js';
import { adapt } from './adapt.js';
import { demand, demandOptions } from './arguments.js';
import { define } from './define.js';
import type { Shape, ShapeProblem } from './field.js';
import { isRecord, type RecordParts, runFields } from './fields.js';
import type { ContextOf, ErrorOf } from './infer.js';
import type { Issue } from './issue.js';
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

/** Checks the arguments of `record` or `recordAsync`. */
export function recordParts<R>(
  name: string,
  shape: object,
  adapter: (field: unknown, name: string, place: string) => R,
  options: RecordOptions = {},
): RecordParts<R> {
  demand(isRecord(shape), name, 'the shape must be an object', shape);
  demandOptions(options, name, ['unknownKeys']);
  const { unknownKeys = 'drop' } = options;
  demand(
    unknownKeys === 'drop' || unknownKeys === 'refuse',
    name,
    "unknownKeys must be 'drop' or 'refuse'",
    unknownKeys,
  );
  const keys = Reflect.ownKeys({ ...shape });
  return {
    keys,
    members: keys.map((key) => adapter((shape as Record<PropertyKey, unknown>)[key], name, `field ${keyText(key)}`)),
    strict: unknownKeys === 'refuse',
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
  const parts = recordParts('Validator.record', shape, adapt, options);
  return define(runFields(parts), { kind: 'record', ...parts }) as never;
}
