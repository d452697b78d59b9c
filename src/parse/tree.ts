import { isRecord, setOwn } from '../internal/own.js';
import type { Outcome, Run } from '../validator/offers.js';
import type { FormEntry } from './entry.js';
import { badName, isIndex, type Limits, pastLimit } from './field-name.js';
import { progressOf } from './progress.js';
import { type FieldSlot, mayLack } from './slot.js';

/** The arrays that stand for a name sent several times, where the sender did not ask for a list. */
export const repeats: WeakSet<object> = new WeakSet();

/** The indices that were sent, in order, of an array whose gaps are to be passed over. */
export const sentIndices: WeakMap<object, readonly number[]> = new WeakMap();

/** Whether the entries are one value for this very name, which is the usual case and needs no sorting. */
function isSingle(entries: readonly FormEntry[], depth: number, slot: FieldSlot): boolean {
  const { parts, reach, listed } = entries[0]!;
  return entries.length === 1 && parts.length === depth && reach === depth && !listed && !slot.needsArray;
}

/** The value of a name that has no parts present. `depth` parts of each entry's name have been used. */
function valueOf(entries: readonly FormEntry[], depth: number, slot: FieldSlot): unknown {
  if (isSingle(entries, depth, slot)) return entries[0]!.value;
  const own = entries.filter(({ parts }) => parts.length === depth);
  const entered = own.filter(({ isBlank }) => !isBlank);
  const fillsTuple = entered.length > 0 && own.length === slot.length;
  const kept = slot.keepsPlaces || fillsTuple ? own : entered;
  if (kept.length === 0) return own[0]?.value ?? '';

  const values: unknown[] = [];
  for (const { value, listed, isBlank } of kept) {
    // An object cannot repeat a key, so frameworks put the values of `tags[]` in one array.
    if (listed && Array.isArray(value)) for (const item of value) values.push(item);
    else values.push(isBlank && fillsTuple && !slot.at(String(values.length)).clears ? undefined : value);
  }
  if (kept.some(({ listed }) => listed)) return values;
  if (values.length > 1) repeats.add(values);
  const [value] = values;
  const isListOfOne = slot.needsArray && entered.length > 0 && !Array.isArray(value) && !isRecord(value);
  return values.length > 1 || isListOfOne ? values : value;
}

/** Whether any of the entries makes something present that is more than `depth` parts down. */
function goesPast(entries: readonly FormEntry[], depth: number): boolean {
  return entries.some(({ reach }) => reach > depth);
}

/** Sorts entries by the next part of their names, and leaves out the parts that none of them makes present. */
function byPart(entries: readonly FormEntry[], depth: number): Map<string, FormEntry[]> {
  const parts = new Map<string, FormEntry[]>();
  for (const entry of entries) {
    const part = entry.parts[depth];
    if (part === undefined) continue;
    const below = parts.get(part);
    if (below) below.push(entry);
    else parts.set(part, [entry]);
  }
  for (const [part, below] of parts) if (!goesPast(below, depth)) parts.delete(part);
  return parts;
}

/** The length of the array that the keys index, or `undefined` if one of them is not an index. */
function lengthOf(keys: Iterable<string>): number | undefined {
  let length = 0;
  for (const key of keys) {
    if (!isIndex(key)) return undefined;
    length = Math.max(length, Number(key) + 1);
  }
  return length;
}

/** The length of the slot's tuple if each place from `length` on was sent blank or may be left out, or else `length`. */
function padded(length: number, entries: readonly FormEntry[], depth: number, slot: FieldSlot): number {
  for (let index = length; index < (slot.length ?? 0); index++) {
    const key = String(index);
    const item = slot.at(key);
    if (!mayLack(item) && !item.readsLack && !entries.some(({ parts }) => parts[depth] === key)) return length;
  }
  return Math.max(length, slot.length ?? 0);
}

/** A value that is still to be built, and where it goes. */
type Task = readonly [entries: readonly FormEntry[], depth: number, slot: FieldSlot, parent: object, key: string];

/**
 * Turns the entries of one field into plain objects and arrays, or into `undefined` if none makes it present. An index
 * that was not sent leaves a hole, so that no other moves.
 */
export function toData(all: readonly FormEntry[], field: FieldSlot, { maxIndex }: Limits, run: Run): Outcome {
  if (isSingle(all, 0, field)) return { ok: true, value: all[0]!.value };
  const result = { ok: true as const, value: undefined };
  let gaps = 0;
  const tasks: Task[] = goesPast(all, -1) ? [[all, 0, field, result, 'value']] : [];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const [entries, depth, slot, parent, key] = task;
    if (!goesPast(entries, depth)) {
      setOwn(parent, key, valueOf(entries, depth, slot));
      continue;
    }
    if (entries.some(({ parts, isBlank }) => parts.length === depth && !isBlank)) return badName('valueAndParts');

    const parts = byPart(entries, depth);
    const length = slot.hasKeys ? undefined : lengthOf(parts.keys());
    // Gaps cost memory and time but no input, so they are bounded for the field, and for all the fields of a run.
    const skipped = length === undefined ? 0 : length - parts.size;
    if (skipped > 0) {
      if ((gaps += skipped) > 10 * maxIndex) return pastLimit('gaps', 10 * maxIndex);
      if (!slot.skipsGaps && (progressOf(run).gaps += skipped) > 100 * maxIndex)
        return pastLimit('allGaps', 100 * maxIndex);
    }
    const container = length === undefined ? {} : slot.skipsGaps ? [] : Array(padded(length, entries, depth, slot));
    if (skipped > 0 && slot.skipsGaps)
      sentIndices.set(
        container,
        Array.from(parts.keys(), Number).toSorted((a, b) => a - b),
      );
    setOwn(parent, key, container);
    // Tasks are taken from the end, and the keys of an object should keep the order in which they were sent.
    for (const [part, below] of [...parts].toReversed()) tasks.push([below, depth + 1, slot.at(part), container, part]);
  }
  return result;
}
