import { setOwn } from '../internal/own.js';
import type { Validated } from '../validated/validated.js';
import { fail, type Issue } from '../validator/offers.js';
import type { Limits, Steps } from './field-name.js';

/** What was sent under one name, and under the longer names that start with it. */
export interface Branch {
  values: unknown[] | undefined;
  /** Whether the name ended in `[]`, which makes a list even of one value. */
  listed: boolean;
  children: Map<string | number, Branch> | undefined;
}

/** The arrays that stand for a name sent several times, where the sender did not ask for a list. */
export const repeats: WeakSet<object> = new WeakSet();

export function newBranch(): Branch {
  return { values: undefined, listed: false, children: undefined };
}

export function insert(root: Branch, { steps, listed }: Steps, value: unknown): void {
  let branch = root;
  for (const step of steps) {
    const children = (branch.children ??= new Map());
    if (!children.has(step)) children.set(step, newBranch());
    branch = children.get(step)!;
  }
  branch.listed ||= listed;
  // An object cannot repeat a key, so frameworks put the values of `tags[]` in one array.
  const sent: unknown[] = listed && Array.isArray(value) ? [...value] : [value];
  if (branch.values) for (const item of sent) branch.values.push(item);
  else branch.values = sent;
}

function leafData({ values = [], listed }: Branch): unknown {
  if (listed) return values;
  if (values.length === 1) return values[0];
  repeats.add(values);
  return values;
}

/** The length of the array that the keys index, or `undefined` if one of them is not an index. */
function lengthOf(keys: Iterable<string | number>): number | undefined {
  let length = 0;
  for (const key of keys) {
    if (typeof key === 'string') return undefined;
    length = Math.max(length, key + 1);
  }
  return length;
}

/** Turns a branch into plain objects and arrays. An index that was not sent leaves a hole, so that none moves. */
export function toData(root: Branch, { maxIndex }: Limits): Validated<unknown, Issue> {
  if (root.children === undefined) return { ok: true, value: leafData(root) };
  // Holes cost memory and time but no input, so their total is bounded too.
  const maxHoles = 10 * maxIndex;
  let holes = 0;
  const unfilled: [Branch, object][] = [];
  const start = (branch: Branch): unknown => {
    if (branch.children === undefined) return leafData(branch);
    const length = lengthOf(branch.children.keys());
    if (length !== undefined) holes += length - branch.children.size;
    const container = length === undefined ? {} : [];
    unfilled.push([branch, container]);
    return container;
  };

  const value = start(root);
  for (let next = unfilled.pop(); next; next = unfilled.pop()) {
    const [{ values, children }, container] = next;
    if (values) return fail('invalid', 'A name in this field has both a value and parts of its own');
    if (holes > maxHoles) {
      return fail('out_of_range', `The indices in this field skip more than ${maxHoles} places (ten times maxIndex)`);
    }
    children!.forEach((child, step) => setOwn(container, step, start(child)));
  }
  return { ok: true, value };
}
