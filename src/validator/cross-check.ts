import { keyText } from '../internal/describe.js';
import { demand, demandFunction } from '../internal/expect.js';
import type { KeyList, RefuseKeys } from '../internal/key-list.js';
import type { KeyText, Refuse } from '../internal/misuse.js';
import { getOwn, setOwn } from '../internal/own.js';
import { expectSync, planOf } from './adapt.js';
import { failureFor, type Reason } from './check.js';
import { defineOver } from './define.js';
import { type Fault, under } from './failure.js';
import type { FieldProblem, IsShapePending } from './field-types.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { Issue } from './issue.js';
import { sparing } from './ledger.js';
import type { AsyncPlan, Plan } from './plan.js';
import type { Outcome } from './step.js';
import type { Check, RecordValidator } from './validator.js';

/** Why `R` is not a record validator that `Name` can take, or `never`. */
export type RecordValidatorProblem<R, Name extends string> = R extends {
  readonly '~motley': { readonly gather: unknown };
}
  ? FieldProblem<R, Name>
  : IsShapePending<R> extends true
    ? never
    : `${Name}: the validator does not come from record, Parse.fields or crossCheck`;

export type CrossKeysProblem<Out, Keys extends readonly unknown[], Name extends string> = Keys extends readonly []
  ? `${Name}: needs one key at least`
  : `${Name}: unknown key ${KeyText<Exclude<Keys[number], keyof Out>>}`;

/** The fields that a cross-check sees. One is optional unless the list is sure to hold its key. */
export type CrossFields<Out, Keys extends readonly unknown[]> = Pick<Out, SureKeys<Keys> & keyof Out> &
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

/** The plan of a validator that builds a record field by field. */
export function recordPlanOf(validator: unknown, name: string): AsyncPlan {
  const plan = planOf(validator);
  if (plan?.keys) return plan;
  throw new TypeError(`${name}: the validator does not come from record, Parse.fields or crossCheck`);
}

export function syncRecordPlanOf(validator: unknown, name: string): Plan {
  if (planOf(validator)?.async) throw new TypeError(`${name}: the validator is async; use ${name}Async`);
  return recordPlanOf(validator, name) as Plan;
}

/** The parts of a cross-check that do not depend on whether it is async. Each takes the outcome of salvaging the record. */
interface CrossCheck {
  /** The fields to check, unless one of them has an issue. */
  readonly pick: (outcome: Outcome) => object | undefined;
  /** Reports the last field, which is then no longer among the valid ones. */
  readonly refuse: (outcome: Outcome) => Outcome;
}

function fieldsIn(outcome: Outcome): object | undefined {
  return outcome.ok ? (outcome.value as object) : outcome.fields;
}

export function crossCheckParts(
  name: string,
  record: AsyncPlan,
  given: readonly PropertyKey[],
  predicate: unknown,
  message: Reason,
): CrossCheck {
  demand(Array.isArray(given), name, 'the keys must be in an array', given);
  const keys = given.map((key: PropertyKey): PropertyKey => (typeof key === 'number' ? String(key) : key));
  const last = keys.at(-1);
  if (last === undefined) throw new TypeError(`${name}: needs one key at least`);
  const stranger = keys.find((key) => !record.keys!.includes(key));
  if (stranger !== undefined) throw new TypeError(`${name}: unknown key ${keyText(stranger)}`);
  demandFunction(predicate, name, 'the predicate');
  const fault = under(last, failureFor(message, name));
  const isNamed = (each: Fault): boolean => 'key' in each && keys.includes(each.key);
  return {
    pick: (outcome) => {
      const fields = fieldsIn(outcome);
      if (fields === undefined || (!outcome.ok && outcome.errors.some(isNamed))) return undefined;
      const picked = {};
      for (const key of keys) if (Object.hasOwn(fields, key)) setOwn(picked, key, getOwn(fields, key));
      return picked;
    },
    refuse: (outcome) => {
      const fields = fieldsIn(outcome)!;
      Reflect.deleteProperty(fields, last);
      return outcome.ok ? { ok: false, errors: [fault], fields } : { ...outcome, errors: [...outcome.errors, fault] };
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
  validator: Refuse<RecordValidatorProblem<R, 'Validator.crossCheck'>> & R,
  keys: RefuseKeys<CrossKeysProblem<OutputOf<R>, Keys, 'Validator.crossCheck'>, Keys, keyof OutputOf<R>> & Keys,
  predicate: (fields: CrossFields<OutputOf<R>, Keys>, context: Context) => boolean,
  message: Reason,
): RecordValidator<InputOf<R>, OutputOf<R>, ErrorOf<R> | Issue, ContextOf<R | Check<never, never, Context>>> {
  const name = 'Validator.crossCheck';
  const inner = syncRecordPlanOf(validator, name);
  const { pick, refuse } = crossCheckParts(name, inner, keys, predicate, message);
  const complaint = `${name}: the predicate is async; use ${name}Async`;
  return defineOver(
    (stepOf) => {
      const step = stepOf(inner);
      return sparing((input, run) => {
        const outcome = step(input, run, true);
        const picked = pick(outcome);
        const holds = !picked || expectSync(predicate(picked as never, run.context as Context), complaint);
        return holds ? outcome : refuse(outcome);
      });
    },
    { kind: 'crossCheck', inner, keys: inner.keys },
  );
}
