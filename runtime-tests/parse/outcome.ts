import type { Validated } from 'motley-ts/validated';
import type { Issue } from 'motley-ts/validator';

/** The value of a success, or for a failure each issue as `code` or `code at a.b`. */
export function outcome(result: Validated<unknown, Issue>): unknown {
  if (result.ok) return result.value;
  return issues(...result.errors.map(({ code, path }) => (path.length > 0 ? `${code} at ${path.join('.')}` : code)));
}

export function issues(...found: string[]): { issues: string[] } {
  return { issues: found };
}

export function messages(result: Validated<unknown, Issue>): string {
  return result.ok ? '' : result.errors.map(({ message }) => message).join('\n');
}
