import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { isRecord } from '../internal/own.js';
import { type AsyncPlan, type Outcome, readers, type Run } from '../validator/offers.js';
import { isAbsent, repeated } from './leaf.js';
import { adaptMember } from './member.js';
import { repeats } from './tree.js';

/** What a field takes: one value, all the values sent under its name, or the names below its own. */
export type Reading = 'single' | 'list' | 'group';

/** Whether a Standard Schema says that it takes an array. Valibot has no JSON Schema of its own, but has a `type`. */
function declaresArray(field: unknown): boolean {
  const schema = field as Partial<StandardJSONSchemaV1> & { type?: unknown; wrapped?: { type?: unknown } };
  if (schema['~standard'] === undefined) return false;
  if ((schema.wrapped ?? schema).type === 'array') return true;
  try {
    return schema['~standard'].jsonSchema?.input({ target: 'draft-2020-12' })['type'] === 'array';
  } catch {
    // The specification lets a schema throw when JSON Schema cannot express it.
    return false;
  }
}

function takesArray(plan: AsyncPlan): boolean {
  return plan.kind === 'array' || plan.kind === 'tuple' || (plan.kind === 'foreign' && declaresArray(plan.source));
}

function readingOf(plans: readonly AsyncPlan[]): Reading {
  const mark = plans.find((plan) => plan.mark !== undefined)?.mark;
  if (mark === 'list' || mark === 'group') return mark;
  return !plans.some(({ kind }) => kind === 'firstOf') && plans.some(takesArray) ? 'list' : 'single';
}

/** Whether the value is a group of fields, at any depth, with nothing entered in any of them. */
function isBlankGroup(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const groups = new Set([value]);
  for (const group of groups) {
    for (const member of Object.values(group)) {
      if (isRecord(member) || Array.isArray(member)) groups.add(member);
      else if (!isAbsent(member)) return false;
    }
  }
  return true;
}

/** A field of `fields`, or the item of `list`. */
interface Reader {
  /** Whether nothing was entered for it. */
  readonly skips: (value: unknown) => boolean;
  readonly read: (value: unknown, run: Run) => Outcome;
}

export function readerOf(field: unknown, name: string, place?: string): Reader {
  const plan = adaptMember(field, name, place);
  const { step } = plan;
  // Found on first use, since a `lazy` has no target until then.
  let plans: readonly AsyncPlan[] | undefined;
  let known: Reading | undefined;
  const has = (kind: AsyncPlan['kind']): boolean => (plans ??= readers(plan)).some((each) => each.kind === kind);
  const reading = (): Reading => (known ??= readingOf(readers(plan)));
  const skips = (value: unknown): boolean => isAbsent(value) || (reading() === 'group' && isBlankGroup(value));
  // A required group that is absent is read as empty, so that each of its fields gets its own issue.
  const absence = (): unknown => {
    if (has('optional') || has('withDefault')) return undefined;
    return has('nullable') ? null : reading() === 'group' ? {} : undefined;
  };
  return {
    skips,
    read(value, run) {
      if (skips(value)) return step(absence(), run);
      if (reading() === 'list') return step(Array.isArray(value) || isRecord(value) ? value : [value], run);
      return Array.isArray(value) && repeats.has(value) ? repeated() : step(value, run);
    },
  };
}
