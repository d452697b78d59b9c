import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import type { Validated } from '../validated/validated.js';
import type { Issue } from '../validator/issue.js';
import { isOnlyNullable, isOptional, markOf, type Run } from '../validator/plan.js';
import { isRecord } from '../validator/fields.js';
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

function isArrayValidator(run: Run): boolean {
  const plan = run['~motley'];
  if (plan?.kind === 'array' || plan?.kind === 'tuple') return true;
  if (plan?.kind === 'pipe') return isArrayValidator(plan.members[0]!);
  return plan !== undefined && 'inner' in plan && isArrayValidator(plan.inner);
}

function readingOf(field: unknown, run: Run): Reading {
  const mark = markOf(run);
  if (mark === 'list' || mark === 'group') return mark;
  return isArrayValidator(run) || declaresArray(field) ? 'list' : 'single';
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
  readonly read: (value: unknown, context: unknown) => Validated<unknown, Issue>;
}

export function readerOf(field: unknown, name: string, place: string): Reader {
  const run = adaptMember(field, name, place);
  // Found on first use, since a `lazy` has no target until then.
  let known: Reading | undefined;
  let nullable: boolean | undefined;
  const reading = (): Reading => (known ??= readingOf(field, run));
  const skips = (value: unknown): boolean => isAbsent(value) || (reading() === 'group' && isBlankGroup(value));
  // A required group that is absent is read as empty, so that each of its fields gets its own issue.
  const absence = (): unknown => {
    nullable ??= isOnlyNullable(run);
    if (nullable) return null;
    return reading() === 'group' && !isOptional(run) ? {} : undefined;
  };
  return {
    skips,
    read(value, context) {
      if (skips(value)) return run(absence(), context);
      if (reading() === 'list') return run(Array.isArray(value) || isRecord(value) ? value : [value], context);
      return Array.isArray(value) && repeats.has(value) ? repeated() : run(value, context);
    },
  };
}
