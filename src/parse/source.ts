import { hasMethods } from '../internal/expect.js';
import { isRecord } from '../internal/own.js';
import { type Failure, type Fault, type Plan, under } from '../validator/offers.js';
import { type FormEntry, toEntry } from './entry.js';
import { badName, headOf, type Limits, type NameTail, reachesPrototype, readName } from './field-name.js';
import { isAbsent } from './leaf.js';
import { slotOf } from './slot.js';

type Pairs = Iterable<readonly [string, unknown]>;

const noParts: NameTail = { parts: [], listed: false };

/** The names and values in an input, or `undefined` if it holds none. */
export function pairsOf(input: unknown): Pairs | undefined {
  // By its methods, since frameworks have their own `FormData` and `URLSearchParams`.
  if (hasMethods(input, ['getAll', 'entries'])) return (input as FormData).entries();
  return isRecord(input) ? Object.entries(input) : undefined;
}

export interface Submitted {
  /** What was sent for each declared field, or the first thing wrong with its names. */
  readonly byField: Map<PropertyKey, FormEntry[] | Failure>;
  /** One for each undeclared name that leads to a prototype. */
  readonly faults: Fault[] | undefined;
}

/** Sorts the pairs by field. Undeclared names are dropped, and so are the blank values that no field takes. */
export function sortPairs(pairs: Pairs, members: ReadonlyMap<PropertyKey, Plan>, limits: Limits): Submitted {
  const byField: Submitted['byField'] = new Map();
  let faults: Fault[] | undefined;
  for (const [text, value] of pairs) {
    if (value === undefined) continue;
    // A key of the shape is taken whole, so that a column may be called "No." or "price [EUR]".
    const key = members.has(text) ? text : headOf(text);
    const member = members.get(key);
    if (member === undefined) {
      if (reachesPrototype(text) && !isAbsent(value)) (faults ??= []).push(under(key, badName('prototype')));
      continue;
    }
    const entries = byField.get(key) ?? [];
    if ('errors' in entries) continue;
    const name = key === text ? noParts : readName(text, key.length, limits);
    if ('errors' in name && isAbsent(value)) continue;
    const entry = 'errors' in name ? name : toEntry(name, value, slotOf(member), limits);
    if (entry === undefined) continue;
    if (!('errors' in entry)) entries.push(entry);
    byField.set(key, 'errors' in entry ? entry : entries);
  }
  return { byField, faults };
}
