import { demand } from '../../internal/expect.js';
import type { AsyncPlan as Plan } from '../plan.js';
import { absenceIn } from './absence.js';
import { behind } from './wrapped.js';

/** Refuses a path in the `defaults` of `standard` that would let a client leave out what the validator requires. */
export function demandDefault(plan: Plan, path: unknown): void {
  demand(typeof path === 'string', 'Validator.standard', 'a path in defaults must be a string', path);
  const fields = fieldsAt(plan, path);
  if (fields.length === 0) throw new TypeError(`Validator.standard: defaults: the validator has no field '${path}'`);
  if (fields.some((field) => field && !isDeferred(field) && absenceIn(field) === 'refused')) {
    throw new TypeError(`Validator.standard: defaults: field '${path}' has no default`);
  }
}

/** The validators of the field at this path, with `undefined` for any that cannot be seen. */
function fieldsAt(plan: Plan, path: string): (Plan | undefined)[] {
  switch (plan.kind) {
    case 'record':
      return plan.keys.flatMap((key, index) => {
        if (typeof key === 'symbol') return [];
        if (path === key) return [plan.members[index]];
        return path.startsWith(`${key}.`) ? fieldsAt(plan.members[index]!, path.slice(`${key}.`.length)) : [];
      });
    case 'variant':
      return path === plan.key ? [plan] : plan.members.flatMap((member) => fieldsAt(member, path));
    case 'foreign':
    case 'opaque':
    case 'guard':
    case 'lazy':
      return [undefined];
    default:
      return partsOf(plan).flatMap((part) => fieldsAt(part, path));
  }
}

function partsOf(plan: Plan): readonly Plan[] {
  return 'members' in plan ? plan.members : 'inner' in plan ? [plan.inner] : [];
}

/** Whether a `lazy` reads the field. Its target may not exist yet, so it must not be resolved. */
function isDeferred(plan: Plan): boolean {
  if (plan.kind === 'lazy') return true;
  if (['record', 'variant', 'dictionary', 'array', 'tuple'].includes(plan.kind)) return false;
  const inner = behind(plan);
  return inner ? isDeferred(inner) : partsOf(plan).some(isDeferred);
}
