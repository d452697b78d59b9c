import { keyText } from '../internal/describe.js';
import type { KeyList } from '../internal/key-list.js';
import type { KeyText, Refuse } from '../internal/misuse.js';
import { getOwn, setOwn } from '../internal/own.js';
import { expectSync } from './adapt.js';
import { demand, demandFunction } from './arguments.js';
import { failureFor, type Reason } from './check.js';
import type { FieldProblem, IsPending } from './field.js';
import { defineRecord, gatherFor } from './gather.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import { addIssues, type Issue } from './issue.js';
import type { Gather, Run } from './plan.js';
import type { Check, RecordValidator } from './validator.js';

/** Why `R` is not a record validator that `Name` can take, or `never`. */
export type RecordProblem<R, Name extends string> = R extends { readonly '~motley': { readonly gather: unknown } }
  ? FieldProblem<R, Name>
  : IsPending<R> extends true
    ? never
    : `${Name}: the validator does not come from record, Parse.fields or crossCheck`;

export type CrossKeysProblem<Out, Keys extends readonly unknown[], Name extends string> = Keys extends readonly []
  ? `${Name}: needs one key at least`
  : `${Name}: unknown key ${KeyText<Exclude<Keys[number], keyof Out>>}`;

/** The fields that a cross-check sees. One is optional unless the list is sure to hold its key. */
export type Picked<Out, Keys extends readonly unknown[]> = Pick<Out, SureKeys<Keys> & keyof Out> &
  Partial<Pick<Out, Keys[number] & keyof Out>> extends infer Both
  ? { [K in keyof Both]: Both[K] }
  : never;

type SureKeys<Keys extends readonly unknown[], Key = Keys[number]> = Key extends unknown
  ? [Keys] extends [Holding<Keys, Key>]
    ? Key
    : never
  : never;

type Holding<Keys extends readonly unknown[], Key> = Keys extends unknown
  ? true extends { [I in keyof Keys]: I extends `${number}` ? ([Keys[I]] extends [Key] ? true : never) : never }[number]
    ? Keys
    : never
  : never;

export function gatherOf(validator: unknown, name: string): Gather {
  const plan = (validator as Run | undefined)?.['~motley'];
  if (plan && !plan.kind) throw new TypeError(`${name}: the validator is async; use ${name}Async`);
  const gather = plan && gatherFor(plan);
  if (gather) return gather;
  throw new TypeError(`${name}: the validator does not come from record, Parse.fields or crossCheck`);
}

/** The parts of a cross-check that do not depend on whether it is async. */
interface CrossCheck {
  /** The keys of the record's shape. */
  readonly known: readonly PropertyKey[] | undefined;
  /** The fields to check, unless one of them has an issue. */
  readonly pick: (fields: object, issues: readonly Issue[]) => object | undefined;
  /** Reports the last field, which is then no longer among the valid ones. */
  readonly report: (fields: object, issues: Issue[]) => void;
}

export function crossCheckParts(
  name: string,
  validator: unknown,
  given: readonly PropertyKey[],
  predicate: unknown,
  message: Reason,
): CrossCheck {
  demand(Array.isArray(given), name, 'the keys must be in an array', given);
  const stored = (key: PropertyKey | undefined): unknown => (typeof key === 'number' ? String(key) : key);
  const keys = given.map(stored) as PropertyKey[];
  const last = keys.at(-1);
  if (last === undefined) throw new TypeError(`${name}: needs one key at least`);
  const known = (validator as { '~motley': { keys?: readonly PropertyKey[] } })['~motley'].keys;
  const stranger = known && keys.find((key) => !known.includes(key));
  if (stranger !== undefined) throw new TypeError(`${name}: unknown key ${keyText(stranger)}`);
  demandFunction(predicate, name, 'the predicate');
  const refuse = failureFor(message, name);
  return {
    known,
    pick: (fields, issues) => {
      if (issues.some(({ path }) => keys.includes(stored(path[0]) as PropertyKey))) return undefined;
      const picked = {};
      for (const key of keys) if (Object.hasOwn(fields, key)) setOwn(picked, key, getOwn(fields, key));
      return picked;
    },
    report: (fields, issues) => {
      addIssues(issues, refuse().errors, last);
      Reflect.deleteProperty(fields, last);
    },
  };
}

/**
 * Checks some fields of a record against each other. It runs once those fields are valid, whatever the others are, and
 * its issue has the path of the last key.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const fields = Validator.record({ from: Validator.number(), to: Validator.number(), name: Validator.string() });
 * const range = Validator.crossCheck(fields, ['from', 'to'], ({ from, to }) => from <= to, 'Ends before it starts');
 * const result = range({ from: 2, to: 1 });
 * result.ok ? [] : result.errors.map((issue) => issue.path); // => [['name'], ['to']]
 * ```
 */
export function crossCheck<R extends object, const Keys extends KeyList<OutputOf<R>>, Context = unknown>(
  validator: Refuse<RecordProblem<R, 'Validator.crossCheck'>> & R,
  keys: Refuse<CrossKeysProblem<OutputOf<R>, Keys, 'Validator.crossCheck'>> & Keys,
  predicate: (fields: Picked<OutputOf<R>, Keys>, context: Context) => boolean,
  message: Reason,
): RecordValidator<InputOf<R>, OutputOf<R>, ErrorOf<R> | Issue, ContextOf<R | Check<never, never, Context>>> {
  const name = 'Validator.crossCheck';
  const gather = gatherOf(validator, name);
  const { known, pick, report } = crossCheckParts(name, validator, keys, predicate, message);
  const around =
    (gatherInner: Gather): Gather =>
    (input, context, issues) => {
      const fields = gatherInner(input, context, issues);
      const picked = fields && pick(fields, issues);
      if (picked && !expectSync(predicate(picked as never, context as Context), name, 'the predicate')) {
        report(fields, issues);
      }
      return fields;
    };
  const inner = validator as object as Run;
  return defineRecord(around(gather), { kind: 'crossCheck', inner, around, keys: known });
}
