import type { Run } from './plan.js';

/**
 * One test for a pipe of `string`, `number` or `integer` and then bounds, which spares valid input a call for each
 * stage. For any other pipe there is none.
 */
export function fuse([first, ...rest]: readonly Run[]): ((input: unknown) => boolean) | undefined {
  const type = first?.['~motley']?.kind;
  const [lower, upper] = type === 'string' ? (['minLength', 'maxLength'] as const) : (['min', 'max'] as const);
  let low = -Number.MAX_VALUE;
  let high = Number.MAX_VALUE;
  for (const { '~motley': plan } of rest) {
    if (plan?.kind === lower) low = Math.max(low, plan.limit);
    else if (plan?.kind === upper) high = Math.min(high, plan.limit);
    else if (plan?.kind !== 'brand') return undefined;
  }
  return within(type, low, high);
}

function within(type: string | undefined, low: number, high: number): ((input: unknown) => boolean) | undefined {
  if (type === 'string') return (input) => typeof input === 'string' && input.length >= low && input.length <= high;
  if (type === 'number') return (input) => typeof input === 'number' && input >= low && input <= high;
  if (type !== 'integer') return undefined;
  return (input) => typeof input === 'number' && Number.isSafeInteger(input) && input >= low && input <= high;
}
