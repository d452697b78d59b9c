import { keyText } from '../internal/describe.js';
import { demand, demandOptions } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { getOwn, isRecord } from '../internal/own.js';
import { adapt, type Adapter } from './adapt.js';
import { define } from './define.js';
import type { Shape, ShapeProblem } from './field-types.js';
import { gather, type Layout, notRecord, readingKeys, type UnknownKeys } from './gather.js';
import type { ContextOf, ErrorOf } from './infer.js';
import type { Issue } from './issue.js';
import type { FieldsOf, RecordInput, RecordOutput } from './record-types.js';
import type { Outcome, Run, Step } from './step.js';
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
export interface RecordOptions<Others extends 'drop' | 'refuse' | 'keep' = 'drop' | 'refuse'> {
  /** What to do with a string key that the shape lacks: `'drop'` it (the default), `'refuse'` it, or `'keep'` it. */
  readonly unknownKeys?: Others | undefined;
}

/** Checks the arguments of `record`, `recordAsync` or `Parse.fields`. */
export function recordParts<Member>(
  name: string,
  shape: object,
  adapter: Adapter<Member>,
  options: RecordOptions<UnknownKeys> = {},
): Layout & { readonly kind: 'record'; readonly members: readonly Member[] } {
  demand(isRecord(shape), name, 'the shape must be an object', shape);
  demandOptions(options, name, ['unknownKeys']);
  const { unknownKeys = 'drop' } = options;
  demand(
    ['drop', 'refuse', 'keep'].includes(unknownKeys),
    name,
    "unknownKeys must be 'drop', 'refuse' or 'keep'",
    unknownKeys,
  );
  const keys = Reflect.ownKeys({ ...shape });
  const members = keys.map((key) => adapter(getOwn(shape, key), name, `field ${keyText(key)}`));
  return { kind: 'record', keys, members, unknownKeys };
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
export function record<Fields extends Shape, Others extends 'drop' | 'refuse' | 'keep' = 'drop' | 'refuse'>(
  shape: Refuse<ShapeProblem<Fields, 'Validator.record'>> & Fields,
  options?: RecordOptions<Others>,
): RecordValidator<
  RecordInput<Fields>,
  'keep' extends Others ? RecordOutput<Fields> & { [key: string]: unknown } : RecordOutput<Fields>,
  ErrorOf<FieldsOf<Fields>> | Issue,
  ContextOf<FieldsOf<Fields>>
> {
  const parts = recordParts('Validator.record', shape, adapt, options);
  const steps = parts.members.map((member) => member.step);
  const read = (index: number, input: object, run: Run): Outcome =>
    steps[index]!(getOwn(input, parts.keys[index]!), run);
  const step: Step = (input, run, salvaging) =>
    isRecord(input) ? gather(parts, input, read, run, salvaging) : notRecord(input);
  return define(parts.unknownKeys !== 'drop' ? readingKeys(step) : step, parts) as never;
}
