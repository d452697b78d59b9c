import { fail, type Failure } from '../validator/offers.js';

/**
 * The limits on the names that `fields` reads. A name past one gives an issue that names the option.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * const few: Parse.FieldsOptions = { maxIndex: 9 };
 * Parse.fields({ tags: Parse.list(Parse.text()) }, few)({ 'tags[10]': 'red' }).ok; // => false
 * ```
 */
export interface FieldsOptions {
  /** How many parts a name may have after its first. 256 by default. */
  readonly maxDepth?: number | undefined;
  /** The largest index in a name. 10,000 by default. */
  readonly maxIndex?: number | undefined;
}

export interface Limits {
  readonly maxDepth: number;
  readonly maxIndex: number;
}

/** What follows the first part of a name. */
export interface Steps {
  readonly steps: readonly (string | number)[];
  /** Whether the name ends in `[]`. */
  readonly listed: boolean;
}

/** The first part of a name: `items` of `items[0].qty`. */
export function headOf(name: string): string {
  const end = name.search(/[.[]/);
  return end < 0 ? name : name.slice(0, end);
}

/** Whether the name is of the kind that is sent to change a prototype. */
export function reachesPrototype(name: string): boolean {
  return name.includes('proto') && /(?:^|[.[])(?:__proto__|constructor\]?[.[]prototype)(?:$|[.[\]])/.test(name);
}

/** Reads the `.key`, `[key]` and `[]` parts of a name, from position `start`. A key of digits is an index. */
export function readSteps(name: string, start: number, { maxDepth, maxIndex }: Limits): Steps | Failure {
  const part = /\.([^.[\]]+)|\[([^[\]]*)\]/y;
  const steps: (string | number)[] = [];
  for (part.lastIndex = start; part.lastIndex < name.length;) {
    const match = part.exec(name);
    if (match === null) return fail('invalid', 'A name in this field has an empty part or an unmatched bracket');
    const key = match[1] ?? match[2]!;
    if (key === '') {
      if (part.lastIndex === name.length) return { steps, listed: true };
      return fail('ambiguous', 'A name with [] before its end does not say which row it belongs to; give an index');
    }
    if (steps.length === maxDepth) {
      return fail('too_deep', `A name in this field is nested deeper than the limit of ${maxDepth} (maxDepth)`);
    }
    const step = /^(?:0|[1-9]\d*)$/.test(key) ? Number(key) : key;
    if (typeof step === 'number' && step > maxIndex) {
      return fail('out_of_range', `An index in this field is above the limit of ${maxIndex} (maxIndex)`);
    }
    steps.push(step);
  }
  return { steps, listed: false };
}
