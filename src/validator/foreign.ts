// Plain functions and Standard Schemas as fields.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { failWith, type Leaf } from './failure.js';
import type { Issue } from './issue.js';
import type { Outcome, Run } from './step.js';

const fallbackMessage = 'Invalid value';

/**
 * The user's issue with a new path. The copy of an instance inherits from a view of the original, where a getter or a
 * method runs if it throws on the copy, which has no private fields.
 */
function copyOf(error: object, issue: Issue): Issue {
  const onEither = (use: (self: object) => unknown): unknown => {
    try {
      return use(copy);
    } catch {
      return use(error);
    }
  };
  const get = (_: object, key: PropertyKey): unknown => {
    const member = onEither((self) => Reflect.get(error, key, self));
    if (typeof member !== 'function' || key === 'constructor') return member;
    return (...args: unknown[]) => onEither((self) => member.apply(self, args));
  };
  const copy = { ...error, ...issue };
  return error.constructor === Object ? copy : Object.setPrototypeOf(copy, new Proxy(error, { get }));
}

/** An error that is an issue stays one, and any other is wrapped. */
function fromError(error: unknown): Leaf {
  const { code, message, path } = Object(error) as Partial<Issue>;
  const text = typeof error === 'string' ? error : typeof message === 'string' ? message : fallbackMessage;
  return typeof code === 'string' && text === message && Array.isArray(path)
    ? {
        code,
        message,
        path,
        finish: (issue) => copyOf(error as object, issue),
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

/** How to call a field that is not one of our validators, how to read what it answers, and what else a promise may mean. */
type Foreign = readonly [
  call: (input: unknown, run: Run) => unknown,
  read: (answer: unknown) => Outcome,
  otherCause: string,
];

/** `where` opens the message of an error: `Validator.record: field 'a'`. */
export function foreign(field: unknown, where: string): Foreign {
  // A schema may also be a function, with a result of its own kind, so this comes first.
  const { '~standard': standard, '~motley': plan } = Object(field) as Partial<StandardSchemaV1> & {
    '~motley'?: unknown;
  };
  // One of our own says more when it is called as a function.
  if (standard && !plan) {
    return [
      (input, run) => standard.validate(input, run.options),
      (answer) => {
        const { issues, value } = answer as { issues?: readonly StandardSchemaV1.Issue[]; value?: unknown };
        if (!issues) return { ok: true, value };
        return failWith([...(issues.length ? issues : [{ message: fallbackMessage }])].map(fromStandardIssue));
      },
      // Zod answers with a promise when a transform throws, too.
      ', or it threw',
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
    '',
  ];
}
