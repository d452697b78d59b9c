// What `lazy` and `lazyAsync` do on the way into a level and out of it.
import { fail, type Failure } from './failure.js';
import { ledgerOf } from './ledger.js';
import { costly, isBusy, recall, remember } from './memo.js';
import type { AsyncStep, Nesting, Outcome, Recursion, Run } from './step.js';

export const defaultMaxDepth = 256;

/** What a level adds to the work of a run, counted in items. */
const levelCost = 10;

export function newNesting(): Nesting {
  return { levels: [], ceiling: 2 * defaultMaxDepth, stop: undefined, hasForked: false, passes: undefined };
}

function stopAt(nesting: Nesting, floor: number, limit: number, message?: string): Failure {
  const text = message ?? `Is circular, or nested deeper than the limit of ${limit} (maxDepth)`;
  const failure = fail('too_deep', text, { kind: 'tooDeep', limit });
  if (floor >= 0) nesting.stop = { failure, floor };
  return failure;
}

/**
 * The failure for an exception, if that is the call stack running out deep in a recursion: validators with many layers to
 * a level can use it up before `maxDepth`. Nearer the top, the fault is more likely in a function of the user's.
 */
export function outOfStack(error: unknown, nesting: Nesting): Failure | undefined {
  const depth = nesting.levels.length;
  // The words of V8 and JavaScriptCore, and those of SpiderMonkey.
  const isOverflow = /^Maximum call stack|^too much recursion/.test(String((error as Partial<Error> | null)?.message));
  if (!isOverflow || depth < 32) return undefined;
  return stopAt(nesting, 0, depth, `Is nested deeper than the ${depth} levels that the call stack has room for`);
}

function refusal(self: Recursion, input: unknown, nesting: Nesting): Failure | undefined {
  const { levels, stop, passes } = nesting;
  const { maxDepth } = self;
  if (stop) return stop.failure;
  if (levels.length >= maxDepth && levels.filter((level) => level === self).length >= maxDepth) {
    return stopAt(nesting, levels.indexOf(self), maxDepth);
  }
  nesting.ceiling = Math.max(nesting.ceiling, 2 * maxDepth);
  if (levels.length >= nesting.ceiling) return stopAt(nesting, 0, nesting.ceiling);
  if ((passes?.get(input) ?? 0) <= maxDepth) return undefined;
  return stopAt(nesting, 0, maxDepth, `Is validated more times over than the limit of ${maxDepth} (maxDepth)`);
}

/** Gives the outcome if `target` need not or may not run. Otherwise it starts a level, which `leave` must end. */
export function enter(self: Recursion, target: AsyncStep, input: unknown, run: Run): Outcome | undefined {
  ledgerOf(run).work += levelCost;
  const known = refusal(self, input, run.nesting!) ?? recall(run, target, input, run);
  if (known === undefined) run.nesting!.levels.push(self);
  return known;
}

/** Follows the output of a costly level through the levels that get it, and then their outputs. */
function countPass(nesting: Nesting, input: unknown, output: unknown, cost: number): void {
  if (typeof output !== 'object' || output === null || output === input) return;
  const before = nesting.passes?.get(input);
  if (before || cost >= costly) (nesting.passes ??= new Map()).set(output, (before ?? 0) + 1);
}

/** Ends a level, for which `target` gave the outcome. `since` is the work of the run when the level started. */
export function leave(target: AsyncStep, input: unknown, run: Run, outcome: Outcome, since: number): Outcome {
  const nesting = run.nesting!;
  const { levels, stop } = nesting;
  // Every validator on the way out is part of the recursion, which therefore started no later than it did.
  if (stop) stop.floor = Math.min(stop.floor, levels.indexOf(levels.at(-1)!));
  levels.pop();
  if (stop && levels.length <= stop.floor) nesting.stop = undefined;
  const ledger = ledgerOf(run);
  const cost = ledger.work - since;
  if (outcome.ok && isBusy(ledger)) countPass(nesting, input, outcome.value, cost);
  const final = stop?.failure ?? outcome;
  // With no level inside, a level is cheap to repeat. So is a small valid one, which only sharing brings back in a plain tree.
  const least = nesting.hasForked || !final.ok ? levelCost : costly;
  // The outermost level is not met again.
  return levels.length > 0 && cost >= least ? remember(run, target, input, run, final) : final;
}
