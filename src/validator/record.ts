import { keyText } from '../internal/describe.js';
import type { Refuse } from '../internal/misuse.js';
import { getOwn, setOwn } from '../internal/own.js';
import { adapt } from './adapt.js';
import { demand, demandOptions } from './arguments.js';
import { defineRecord } from './define.js';
import type { Shape, ShapeProblem } from './field.js';
import type { ContextOf, ErrorOf } from './infer.js';
import { addIssues, type Issue, mismatch } from './issue.js';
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

interface RecordParts<R> {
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
  if (options !== undefined) demandOptions(options, name, ['unknownKeys']);
  const { unknownKeys = 'drop' } = options ?? {};
  const strict = unknownKeys === 'refuse';
  demand(strict || unknownKeys === 'drop', name, "unknownKeys must be 'drop' or 'refuse'", unknownKeys);
  const keys = Reflect.ownKeys({ ...shape });
  return { keys, members: keys.map((key) => adapter(getOwn(shape, key), name, `field ${keyText(key)}`)), strict };
}

/** An array, a `Map` or a `FormData` is not one: none of its content would be read. */
export function isRecord(input: unknown): input is object {
  return Object.prototype.toString.call(input) === '[object Object]';
}

export function refuseUnknown(input: object, keys: readonly PropertyKey[], issues: Issue[]): void {
  for (const key of Object.keys(input)) {
    if (!keys.includes(key)) issues.push({ code: 'unknown_key', message: 'Unknown key', path: [key] });
  }
}

/** A copy of the input, if its own keys are just these, in this order. */
function copyIfExact(input: object, keys: readonly PropertyKey[]): object | undefined {
  let count = 0;
  for (const name in input) if (name !== keys[count++]) return undefined;
  if (count < keys.length || Object.getOwnPropertySymbols(input).length > 0) return undefined;
  const copy = { ...input };
  // The loop also counted inherited keys. Listing the copy's keys besides puts `Object.values` on V8's fast path.
  return Object.keys(copy).length === count ? copy : undefined;
}

/** Builds a record from what each member answers for its field. */
function gatherFields({ keys, members, strict }: RecordParts<Run>): Gather {
  const shortcuts = members.map((member) => member['~motley']?.passes);
  return (input, context, issues, wholeOnly) => {
    if (!isRecord(input)) {
      issues.push(mismatch('an object', input).errors[0]);
      return undefined;
    }
    // From about eight fields up, copying the input whole and correcting the copy is faster than adding key by key.
    const copy = keys.length > 7 ? copyIfExact(input, keys) : undefined;
    const copied = copy && Object.values(copy);
    const fields = copy ?? {};
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!;
      let value = copied ? copied[index] : getOwn(input, key);
      if (!shortcuts[index]?.(value)) {
        const result = members[index]!(value, context);
        if (!result.ok) addIssues(issues, result.errors, key);
        value = result.ok ? result.value : undefined;
      } else if (copy) continue;
      if (wholeOnly && issues.length > 0) continue;
      if (value !== undefined) setOwn(fields, key, value);
      else if (copy) Reflect.deleteProperty(fields, key);
    }
    if (strict) refuseUnknown(input, keys, issues);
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
