// What a validator does to a value, which decides what JSON Schema can say of the stages after it in a pipe.
import type { AsyncPlan as Plan } from '../plan.js';
import type { Outcome } from '../step.js';
import { behind } from './wrapped.js';

const needsOnlyLength = ({ kind }: Plan): boolean => ['minLength', 'maxLength', 'brand'].includes(kind);
const isPredicate = ({ kind }: Plan): boolean => kind === 'check' || kind === 'guard';
const onlyNarrows = (plan: Plan): boolean =>
  needsOnlyLength(plan) || isPredicate(plan) || ['min', 'max', 'pattern'].includes(plan.kind);
const givesInput = (plan: Plan): boolean =>
  onlyNarrows(plan) || ['string', 'number', 'integer', 'boolean', 'literal', 'date', 'withDefault'].includes(plan.kind);
const keepsLength = (plan: Plan): boolean => plan.kind === 'array' || plan.kind === 'tuple' || givesInput(plan);

/** Whether the test holds of every plan that does some work of its own on the value as a whole. */
function everyWorker(plan: Plan, test: (worker: Plan) => boolean): boolean {
  switch (plan.kind) {
    case 'pipe':
    case 'all':
    case 'firstOf':
      return plan.members.every((member) => everyWorker(member, test));
    case 'optional':
    case 'nullable':
      return everyWorker(plan.inner, test);
    case 'withDefault':
      return test(plan) && everyWorker(plan.inner, test);
    default: {
      // Not through a `lazy`, which may lead back here.
      const inner = plan.kind === 'lazy' ? undefined : behind(plan);
      return inner ? everyWorker(inner, test) : test(plan);
    }
  }
}

/** Whether it gives back any JSON that it accepts as it was. */
export function keepsValue(plan: Plan): boolean {
  return everyWorker(plan, (worker) => {
    if (worker.kind === 'array') return keepsValue(worker.inner);
    return worker.kind === 'tuple' ? worker.members.every(keepsValue) : givesInput(worker);
  });
}

/** Whether a stage would say the same of the pipe's input as it does of what the stages before it have made of that. */
export function judgesInput(stage: Plan, before: readonly Plan[]): boolean {
  if (stage.kind === 'brand' || before.every(keepsValue)) return true;
  return everyWorker(stage, needsOnlyLength) && before.every((plan) => everyWorker(plan, keepsLength));
}

/** The last stage of a pipe that decides the kind of its output, and then the stages that only narrow that. */
export function outputStages(stages: readonly Plan[]): readonly Plan[] {
  const last = stages.findLastIndex((stage) => !everyWorker(stage, onlyNarrows));
  return stages.slice(Math.max(last, 0));
}

/** Whether a built-in check shows that the validator would never give this value, as it may not a default. */
export function rulesOut(plan: Plan, value: unknown): boolean {
  switch (plan.kind) {
    case 'pipe':
      return outputStages(plan.members).some((stage) => rulesOut(stage, value));
    case 'all':
      return plan.members.slice(0, keepsValue(plan) ? undefined : 1).some((member) => rulesOut(member, value));
    case 'firstOf':
      return plan.members.every((member) => rulesOut(member, value));
    case 'nullable':
      return value !== null && rulesOut(plan.inner, value);
    case 'optional':
    case 'withDefault':
      return rulesOut(plan.inner, value);
    default: {
      const inner = behind(plan);
      if (inner) return rulesOut(inner, value);
      const isBuiltIn = givesInput(plan) && !isPredicate(plan);
      return isBuiltIn && !(plan.step(value, { context: undefined }) as Outcome).ok;
    }
  }
}
