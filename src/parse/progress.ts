import { ledgerOf, type Plan, type Run } from '../validator/offers.js';

/** What the `fields` and `list` validators of one run share, so that nesting them does not multiply their work. */
interface Progress {
  /** The places that indices have skipped. */
  gaps: number;
  /** The nested groups that are known to have something in them. */
  readonly filled: Set<object>;
  /** The absent groups that are being read as empty. */
  readonly emptied: Set<Plan>;
}

// Kept beside the run, since the core knows nothing of forms. A run has one ledger from start to end.
const progress = new WeakMap<object, Progress>();

export function progressOf(run: Run): Progress {
  const ledger = ledgerOf(run);
  let found = progress.get(ledger);
  if (found === undefined) progress.set(ledger, (found = { gaps: 0, filled: new Set(), emptied: new Set() }));
  return found;
}
