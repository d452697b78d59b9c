import { getOwn } from '../internal/own.js';
import { addIssues, failWith, type Issue, mismatch } from './issue.js';
import type { Run } from './plan.js';
import { isInRange, type Range } from './range.js';

type Fields = Record<PropertyKey, unknown>;

interface Slot {
  readonly key: PropertyKey;
  readonly run: Run;
  readonly range: Range | undefined;
}

export interface RecordParts<R> {
  readonly keys: readonly PropertyKey[];
  readonly members: readonly R[];
  readonly strict: boolean;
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

// In a `for…in` loop, V8 answers `hasOwnProperty` (but not `Object.hasOwn`) and reads the property without a look-up.

/** Whether the own keys of the input are just these, in this order. */
function hasExactly(input: object, keys: readonly PropertyKey[]): boolean {
  let index = 0;
  for (const key in input) {
    if (!(key === keys[index++] && Object.prototype.hasOwnProperty.call(input, key))) return false;
  }
  return index === keys.length && !Object.getOwnPropertySymbols(input).length;
}

/** Validates one field, and puts its output in `fields` unless the record has failed. A copy holds the input already. */
function take(
  { key, run, range }: Slot,
  value: unknown,
  context: unknown,
  fields: Fields,
  isCopy: boolean,
  issues: Issue[],
): void {
  if (!(range && isInRange(value, range))) {
    const result = run(value, context);
    if (!result.ok) return addIssues(issues, result.errors, key);
    value = result.value;
  } else if (isCopy) return;
  if (issues.length) return;
  if (value !== undefined) fields[key] = value;
  else if (isCopy) delete fields[key];
}

/** Builds a record from what each member answers for its field. */
export function runFields({ keys, members, strict }: RecordParts<Run>): Run {
  const slots = members.map((run, index): Slot => ({ key: keys[index]!, run, range: run['~motley']?.range }));
  // Assigning to `__proto__` would replace the prototype, unless there is none.
  const isBare = keys.includes('__proto__');
  // Listing many keys of no use costs far more than it saves, so the first such input puts an end to it.
  let walks = true;
  return (input, context) => {
    if (!isRecord(input)) return mismatch('an object', input);
    const issues: Issue[] = [];
    // From about twelve fields up, copying the input whole and correcting the copy is faster than adding key by key.
    const isCopy = walks && keys.length > 11 && hasExactly(input, keys);
    const fields = isCopy ? { ...input } : isBare ? { __proto__: null } : {};
    // The copy is what gets validated, since a getter may answer differently the second time.
    const source = (isCopy ? fields : input) as Fields;
    let index = 0;
    let passed = 0;
    // Input mostly has its keys in the order of the shape. From where it does not, they are looked up.
    if (walks) {
      for (const key in source) {
        if (key === keys[index] && Object.prototype.hasOwnProperty.call(source, key)) {
          take(slots[index++]!, source[key], context, fields, isCopy, issues);
        } else if (passed++ > keys.length + 31) walks = false;
      }
    }
    for (; index < keys.length; index++) {
      take(slots[index]!, getOwn(source, keys[index]!), context, fields, isCopy, issues);
    }
    if (strict) refuseUnknown(input, keys, issues);
    return issues.length ? failWith(issues) : { ok: true, value: isBare ? { ...fields } : fields };
  };
}
