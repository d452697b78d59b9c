import { type Details, fail, type Failure } from '../validator/offers.js';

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
export interface NameTail {
  readonly parts: readonly string[];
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

/** Whether a part of a name can be an index. */
export function isIndex(part: string): boolean {
  return /^(?:0|[1-9]\d*)$/.test(part);
}

export function badName(problem: Extract<Details, { kind: 'fieldName' }>['problem']): Failure {
  const message = {
    malformed: 'A name in this field has an empty part or an unmatched bracket',
    noIndex: 'A name with [] before its end does not say which row it belongs to; give an index',
    valueAndParts: 'A name in this field has both a value and parts of its own',
    prototype: 'A field name may not lead to a prototype',
  }[problem];
  return fail(problem === 'noIndex' ? 'ambiguous' : 'invalid', message, { kind: 'fieldName', problem });
}

export function pastLimit(of: Extract<Details, { kind: 'nameLimit' }>['of'], limit: number): Failure {
  const message = {
    depth: `A name in this field is nested deeper than the limit of ${limit} (maxDepth)`,
    index: `An index in this field is above the limit of ${limit} (maxIndex)`,
    gaps: `The indices in this field skip more than ${limit} places (ten times maxIndex)`,
    allGaps: `The indices in this input skip more than ${limit} places (a hundred times maxIndex)`,
  }[of];
  return fail(of === 'depth' ? 'too_deep' : 'out_of_range', message, { kind: 'nameLimit', of, limit });
}

/** Reads the `.key`, `[key]` and `[]` parts of a name, from position `start`. */
export function readName(text: string, start: number, { maxDepth }: Limits): NameTail | Failure {
  const next = /\.([^.[\]]+)|\[([^[\]]*)\]/y;
  const parts: string[] = [];
  for (next.lastIndex = start; next.lastIndex < text.length;) {
    const match = next.exec(text);
    if (match === null) return badName('malformed');
    const part = match[1] ?? match[2]!;
    if (part === '') return next.lastIndex === text.length ? { parts, listed: true } : badName('noIndex');
    if (parts.length === maxDepth) return pastLimit('depth', maxDepth);
    parts.push(part);
  }
  return { parts, listed: false };
}
