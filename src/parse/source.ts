import { hasMethods } from '../internal/expect.js';
import { isRecord } from '../internal/own.js';
import { fail, type Failure, type Fault, under } from '../validator/offers.js';
import { headOf, type Limits, reachesPrototype, readSteps, type Steps } from './field-name.js';
import { isAbsent } from './leaf.js';
import { type Branch, insert, newBranch } from './tree.js';

const noSteps: Steps = { steps: [], listed: false };

/** The names and values in an input, or `undefined` if it holds none. */
export function entriesOf(input: unknown): Iterable<readonly [string, unknown]> | undefined {
  // By its methods, since frameworks have their own `FormData` and `URLSearchParams`.
  if (hasMethods(input, ['getAll', 'entries'])) return (input as FormData).entries();
  return isRecord(input) ? Object.entries(input) : undefined;
}

/** What was sent for each declared field, or the first thing wrong with its names. */
type Sent = Map<PropertyKey, Branch | Failure>;

/** Sorts the entries by field. Blank values and undeclared names are dropped, but a hostile name is added to `faults`. */
export function sortEntries(
  entries: Iterable<readonly [string, unknown]>,
  declared: ReadonlySet<PropertyKey>,
  limits: Limits,
  faults: Fault[],
): Sent {
  const sent: Sent = new Map();
  for (const [name, value] of entries) {
    if (isAbsent(value)) continue;
    // A key of the shape is taken whole, so that a column may be called "No." or "price [EUR]".
    const key = declared.has(name) ? name : headOf(name);
    if (!declared.has(key)) {
      if (reachesPrototype(name)) {
        faults.push(under(key, fail('invalid', 'A field name may not lead to a prototype')));
      }
      continue;
    }
    const branch = sent.get(key) ?? newBranch();
    if ('errors' in branch) continue;
    const steps = key === name ? noSteps : readSteps(name, key.length, limits);
    if ('errors' in steps) sent.set(key, steps);
    else {
      insert(branch, steps, value);
      sent.set(key, branch);
    }
  }
  return sent;
}
