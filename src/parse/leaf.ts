import { tagOf } from '../internal/describe.js';
import type { Validated } from '../validated/offers.js';
import { define, fail, type Failure, type Issue, mismatch, required, type Validator } from '../validator/offers.js';
import { isBlank } from './characters.js';
import type { Role } from './role.js';

/** A browser posts a nameless, empty file for a file input that was left alone. Bun makes a `Blob` of it. */
export function isUntouchedFile(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const { size, name } = value as { size?: unknown; name?: unknown };
  return size === 0 && !name && ['File', 'Blob'].includes(tagOf(value));
}

/** Whether nothing was entered. */
export function isAbsent(value: unknown): boolean {
  return typeof value === 'string' ? isBlank(value) : value === undefined || value === null || isUntouchedFile(value);
}

export function repeated(): Failure {
  return fail('repeated', 'Given more than once; expected one value', { kind: 'repeated' });
}

/** Gives `read` the input if that is text with something in it. */
export function withText<Out>(input: unknown, read: (text: string) => Validated<Out, Issue>): Validated<Out, Issue> {
  if (isAbsent(input)) return required;
  if (typeof input === 'string') return read(input);
  return Array.isArray(input) && input.length > 1 ? repeated() : mismatch('text', input, 'text');
}

/** A parser of one required piece of text. */
export function leaf<Out>(read: (text: string) => Validated<Out, Issue>): Validator<unknown, Out> {
  return define((input) => withText(input, read), { kind: 'opaque', mark: { is: 'text' } satisfies Role });
}
