// Plain functions and Standard Schemas as fields.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { failWith, type Leaf } from './failure.js';
import type { Issue } from './issue.js';
import type { Outcome, Run } from './step.js';

const fallbackMessage = 'Invalid value';

/**
 * A copy of the user's issue with a new path. A copy lacks private fields, so a getter or a method that throws on it is
 * run on the original.
 */
function copyOf(error: object, issue: Issue): Issue {
  const copy = { __proto__: Object.getPrototypeOf(error) as unknown, ...error, ...issue };
  const onEither = (use: (self: object) => unknown): unknown => {
    try {
      return use(copy);
    } catch {
      return use(error);
    }
  };
  for (let from = error; (from = Object.getPrototypeOf(from) as object) && Object.getPrototypeOf(from);) {
    for (const key of Reflect.ownKeys(from)) {
      if (key === 'constructor' || Object.hasOwn(copy, key)) continue;
      const owner = from;
      const get = (): unknown => {
        const member = onEither((self) => Reflect.get(owner, key, self));
        return typeof member === 'function'
          ? (...args: unknown[]) => onEither((self) => member.apply(self, args))
          : member;
      };
      const set = (value: unknown): unknown => Object.defineProperty(copy, key, { value, writable: true });
      Object.defineProperty(copy, key, { get, set, configurable: true });
    }
  }
  return copy;
}

/** An error that is an issue stays one, and any other is wrapped. */
function fromError(error: unknown): Leaf {
  const { code, message, path } = Object(error) as Partial<Issue>;
  const text = typeof error === 'string' ? error : typeof message === 'string' ? message : fallbackMessage;
  return typeof code === 'string' && text === message && Array.isArray(path)
    ? { code, message, path: [...path], finish: (issue) => copyOf(error as object, issue) }
    : { code: 'custom', message: text, path: [], finish: (issue) => ({ ...issue, error }) };
}

function fromStandardIssue({ message, path: steps = [] }: StandardSchemaV1.Issue): Leaf {
  const path: PropertyKey[] = [];
  for (const step of steps) {
    const key = typeof step === 'object' ? step.key : step;
    // Inside a Set or a Map, valibot gives null or an object, which is no key.
    if (typeof key === 'object') break;
    path.push(key);
  }
  return { code: 'invalid', message, path };
}

/** How to call a field that is not one of our validators, and how to read what it answers. */
type Foreign = readonly [call: (input: unknown, run: Run) => unknown, read: (answer: unknown) => Outcome];

/** The Standard Schema of a field. A validator from another copy of this library says more when called as a function. */
export function standardOf(field: unknown): StandardSchemaV1.Props | undefined {
  const marks = Object(field) as Partial<StandardSchemaV1> & { '~motley'?: unknown };
  return marks['~motley'] && typeof field === 'function' ? undefined : marks['~standard'];
}

/** `where` opens the message of an error: `Validator.record: field 'a'`. */
export function foreign(field: unknown, where: string): Foreign {
  // A schema may also be a function, with a result of its own kind, so this comes first.
  const standard = standardOf(field);
  if (standard) {
    return [
      (input, run) => standard.validate(input, run.options),
      (answer) => {
        const { issues, value } = answer as { issues?: readonly StandardSchemaV1.Issue[]; value?: unknown };
        if (!issues) return { ok: true, value };
        return failWith((issues.length ? [...issues] : [{ message: fallbackMessage }]).map(fromStandardIssue));
      },
    ];
  }
  if (typeof field !== 'function') throw new TypeError(`${where} is not a validator, a function or a Standard Schema`);
  return [
    (input, run) => field(input, run.context) as unknown,
    (answer) => {
      const { ok, value, errors } = Object(answer) as { ok?: unknown; value?: unknown; errors?: unknown };
      if (ok === true) return { ok, value };
      if (ok === false && Array.isArray(errors) && errors.length) return failWith(errors.map(fromError));
      throw new TypeError(`${where} did not return a Validated`);
    },
  ];
}
