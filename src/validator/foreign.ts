// Plain functions and Standard Schemas as fields.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { failWith, type Leaf } from './failure.js';
import type { Issue } from './issue.js';
import type { Outcome, Run } from './step.js';

const fallbackMessage = 'Invalid value';

/** Runs a getter or a method on the copy of an instance, or on the original if the copy lacks a private field for it. */
function onEither(copy: unknown, original: object, use: (self: unknown) => unknown): unknown {
  try {
    return use(copy);
  } catch {
    return use(original);
  }
}

/** What a copy of the user's issue inherits from. For an instance, it is a view of the original. */
function prototypeFor(error: object): unknown {
  const prototype: unknown = Object.getPrototypeOf(error);
  const get = (_: object, key: PropertyKey, copy: unknown): unknown => {
    const member = onEither(copy, error, (self) => Reflect.get(error, key, self));
    if (typeof member !== 'function' || key === 'constructor') return member;
    return (...args: unknown[]) => onEither(copy, error, (self) => member.apply(self, args));
  };
  return prototype && Object.getPrototypeOf(prototype) ? new Proxy(error, { get }) : prototype;
}

/** An error that is an issue stays one, and any other is wrapped. */
function fromError(error: unknown): Leaf {
  const { code, message, path } = Object(error) as Partial<Issue>;
  const text = typeof error === 'string' ? error : typeof message === 'string' ? message : fallbackMessage;
  return typeof code === 'string' && text === message && Array.isArray(path)
    ? {
        code,
        message,
        path: [...path],
        finish: (issue) => ({ __proto__: prototypeFor(error as object), ...(error as object), ...issue }),
      }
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

/** The Standard Schema of a field. One of our own validators says more when it is called as a function. */
export function standardOf(field: unknown): StandardSchemaV1.Props | undefined {
  const marks = Object(field) as Partial<StandardSchemaV1> & { '~motley'?: unknown };
  return marks['~motley'] ? undefined : marks['~standard'];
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
