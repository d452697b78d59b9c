import { isRecord } from '../internal/own.js';
import type { Failure, Fault, Outcome, Plan, Run } from '../validator/offers.js';
import { contentOf, takesBlank } from './blanks.js';
import { isAbsent, repeated } from './leaf.js';
import { progressOf } from './progress.js';
import { allReaders } from './role.js';
import { type FieldSlot, mayLack } from './slot.js';
import { repeats } from './tree.js';

/** Whether a field or an item was sent nothing that it takes. */
export function isLacking(value: unknown, slot: FieldSlot, run: Run): boolean {
  if (isAbsent(value)) return !takesBlank(value, slot);
  if (!slot.isGroup || !isRecord(value)) return false;
  const content = contentOf(value, slot, run);
  return content === 'nothing' || (content === 'blanks' && !slot.clears);
}

/** The items of a tuple, with each missing one as its validator takes that. */
function placed(items: readonly unknown[], tuple: FieldSlot): unknown[] {
  return Array.from(items, (item, index) => {
    const { isScalar, isText, clears, lack } = tuple.at(String(index));
    if (item !== undefined && !(isText && !clears && isAbsent(item))) return item;
    return isScalar && lack === 'nullable' ? null : undefined;
  });
}

/** Runs a validator that was sent nothing. */
function readLack(plan: Plan, slot: FieldSlot, run: Run): Outcome {
  if (slot.lack === 'nullable') return plan.step(null, run);
  if (slot.lack === undefined && slot.length !== undefined) {
    const items = Array.from({ length: slot.length });
    const mayBeBlank = items.every((_, index) => mayLack(slot.at(String(index))));
    return plan.step(mayBeBlank ? placed(items, slot) : undefined, run);
  }
  if (slot.lack !== 'empty') return plan.step(undefined, run);

  // Read as empty, a required group gives an issue for each of its fields. One that contains itself would never end.
  const { emptied } = progressOf(run);
  if (emptied.has(plan)) return plan.step(undefined, run);
  emptied.add(plan);
  const outcome = plan.step({}, run);
  emptied.delete(plan);
  return outcome;
}

/** The `withMessage` plans that the whole input of a field passes through, outermost first. */
function wordings(plan: Plan): Plan[] {
  const plans = allReaders(plan);
  const fork = plans.findIndex(({ kind }) => kind === 'all' || kind === 'firstOf' || kind === 'variant');
  return plans.slice(0, fork < 0 ? undefined : fork).filter(({ kind }) => kind === 'withMessage');
}

/** Gives the field's own words to a failure that was found before the field could run, such as a repeated name. */
export function inWordsOf(plan: Plan, failure: Failure<Fault>, run: Run): Outcome {
  // Each `withMessage` is rebuilt around a step that only fails.
  return wordings(plan).reduceRight<Outcome>(
    (outcome, { rebuild }) => rebuild!(() => () => outcome)(undefined, run),
    failure,
  );
}

/** Runs a validator on a value that is not lacking, as a list if it expects one. */
export function readSent(value: unknown, plan: Plan, slot: FieldSlot, run: Run): Outcome {
  if (Array.isArray(value)) {
    if (!slot.repeats && repeats.has(value)) return inWordsOf(plan, repeated(), run);
    return plan.step(value.length === slot.length ? placed(value, slot) : value, run);
  }
  const isListOfOne = (slot.isList || slot.needsArray) && !isRecord(value) && !isAbsent(value);
  return plan.step(isListOfOne ? [value] : value, run);
}

/** Runs a field of `fields`, or an item of `list`, on what was sent for it. */
export function read(value: unknown, plan: Plan, slot: FieldSlot, run: Run): Outcome {
  return isLacking(value, slot, run) ? readLack(plan, slot, run) : readSent(value, plan, slot, run);
}
