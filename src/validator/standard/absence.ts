// JSON has no `undefined`: whether a field is `required` depends on what its validator does about one.
import type { AsyncPlan as Plan } from '../plan.js';
import { keepsValue, outputStages, rulesOut } from './stages.js';
import { behind, propsOf } from './wrapped.js';

/** What becomes of an absent input: it is refused, stays absent, gets a default that is known or not, or nobody can tell. */
export type Absence = 'refused' | 'kept' | 'filled' | { readonly constant: unknown } | 'unknown';

/** It calls no function of the user's, but for the `validate` of a nested Standard Schema. */
export function absenceIn(plan: Plan): Absence {
  const inner = behind(plan);
  if (inner) return absenceIn(inner);
  switch (plan.kind) {
    case 'optional':
    case 'brand':
      return 'kept';
    case 'literal':
      return plan.values.includes(undefined) ? 'kept' : 'refused';
    case 'withDefault': {
      if (!plan.isConstant) return 'filled';
      const constant = plan.fallback();
      return constant === undefined ? 'kept' : { constant };
    }
    case 'nullable':
      return absenceIn(plan.inner);
    case 'map': {
      const absence = absenceIn(plan.inner);
      return absence === 'refused' || absence === 'unknown' ? absence : 'filled';
    }
    case 'pipe':
      return plan.members.reduce(afterStage, 'kept');
    case 'firstOf':
      return plan.members.map(absenceIn).find((absence) => absence !== 'refused') ?? 'refused';
    case 'all': {
      const each = plan.members.map(absenceIn);
      return each.includes('refused') ? 'refused' : each.includes('unknown') ? 'unknown' : each[0]!;
    }
    case 'foreign':
      return foreignAbsence(plan.source);
    case 'check':
    case 'guard':
    case 'opaque':
      return 'unknown';
    default:
      return 'refused';
  }
}

function afterStage(absence: Absence, stage: Plan): Absence {
  if (absence === 'kept') return absenceIn(stage);
  if (typeof absence === 'string') return absence;
  if (!keepsValue(stage)) return 'filled';
  return rulesOut(stage, absence.constant) ? 'refused' : absence;
}

function foreignAbsence(source: unknown): Absence {
  const answer = propsOf(source)?.validate(undefined);
  if (answer === undefined) return 'unknown';
  if ('then' in answer) {
    // Nobody else holds the promise, so its rejection would go unhandled.
    answer.then(undefined, () => {});
    return 'unknown';
  }
  return answer.issues ? 'refused' : answer.value === undefined ? 'kept' : 'filled';
}

/** Whether the output may be `undefined`, which a record leaves out and the JSON of an array has as `null`. */
export function mayGiveNothing(plan: Plan): boolean {
  const inner = behind(plan);
  if (inner) return mayGiveNothing(inner);
  switch (plan.kind) {
    case 'map':
      return true;
    case 'nullable':
    case 'withDefault':
      return mayGiveNothing(plan.inner);
    case 'pipe':
      return outputStages(plan.members).every(mayGiveNothing);
    case 'firstOf':
      return plan.members.some(mayGiveNothing);
    case 'all':
      return mayGiveNothing(plan.members[0]!);
    default: {
      const absence = absenceIn(plan);
      return absence === 'kept' || absence === 'unknown';
    }
  }
}
