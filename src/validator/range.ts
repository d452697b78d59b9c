import type { Run } from './plan.js';

/**
 * Values that a validator gives back as they are. Testing this data takes half the time of calling a predicate, since
 * the engine cannot inline a call that goes to a different function for each field.
 */
export interface Range {
  readonly kind: 'string' | 'number' | 'integer' | 'boolean';
  /** The bounds of a number, or of a string's length. */
  readonly min: number;
  readonly max: number;
}

export function isInRange(value: unknown, { kind, min, max }: Range): boolean {
  if (typeof value === 'string') return kind === 'string' && value.length >= min && value.length <= max;
  if (typeof value === 'number') {
    const isOfKind = kind === 'number' ? Number.isFinite(value) : kind === 'integer' && Number.isSafeInteger(value);
    return isOfKind && value >= min && value <= max;
  }
  return typeof value === 'boolean' && kind === 'boolean';
}

/** The range of a pipe whose first stage has one and whose others are bounds. Any other pipe has none. */
export function rangeOfPipe([first, ...rest]: readonly Run[]): Range | undefined {
  const range = first?.['~motley']?.range;
  if (range === undefined || range.kind === 'boolean') return undefined;
  let { min, max } = range;
  const [lower, upper] = range.kind === 'string' ? (['minLength', 'maxLength'] as const) : (['min', 'max'] as const);
  for (const { '~motley': plan } of rest) {
    if (plan?.kind === lower) min = Math.max(min, plan.limit);
    else if (plan?.kind === upper) max = Math.min(max, plan.limit);
    else if (plan?.kind !== 'brand') return undefined;
  }
  return { kind: range.kind, min, max };
}
