// Which values have children, and how to rebuild them. tree-types.ts says the same of types.
import { fieldsOf } from '../internal/case-fields.js';
import { keyText } from '../internal/describe.js';
import { getOwn, isPlainObject, ownKeys, setOwn } from '../internal/own.js';

interface Branch {
  readonly children: readonly unknown[];
  /** The keys of the children, where they are not positions. */
  readonly keys?: readonly PropertyKey[];
  readonly rebuild: (children: unknown[]) => unknown;
}

function recordOf(keys: readonly PropertyKey[], values: readonly unknown[], prototype: object | null): object {
  const record = Object.create(prototype) as object;
  for (const [index, key] of keys.entries()) setOwn(record, key, values[index]);
  return record;
}

/** Whether an instance has a method besides those of `Object`. */
function hasMethod(level: object): boolean {
  const above = Object.getPrototypeOf(level) as object | null;
  const isMethod = (key: PropertyKey): boolean =>
    key !== 'constructor' && typeof Object.getOwnPropertyDescriptor(level, key)?.value === 'function';
  return above !== null && (Reflect.ownKeys(level).some(isMethod) || hasMethod(above));
}

/** The parts of an object, `'leaf'` if it has none, and `'unknown'` where its type would promise parts that are out of reach. */
function branchOf(node: object): Branch | 'leaf' | 'unknown' {
  if (Array.isArray(node)) return { children: node, rebuild: (children) => children };
  const prototype = Object.getPrototypeOf(node) as object | null;
  if (prototype === Set.prototype) {
    return { children: [...(node as Set<unknown>)], rebuild: (children) => new Set(children) };
  }
  if (prototype === Map.prototype) {
    const map = node as Map<unknown, unknown>;
    return {
      children: [...map.values()],
      rebuild: (children) => new Map([...map.keys()].map((key, index) => [key, children[index]])),
    };
  }
  if (isPlainObject(node)) {
    const keys = ownKeys(node);
    const children = keys.map((key) => node[key]);
    if (children.some((child) => typeof child === 'function')) return 'leaf';
    return { children, keys, rebuild: (values) => recordOf(keys, values, prototype) };
  }
  const keys = fieldsOf(node);
  if (keys === undefined) return hasMethod(node) ? 'leaf' : 'unknown';
  return {
    children: keys.map((key) => getOwn(node, key)),
    keys,
    rebuild: (values) => (node as { copy(patch: object): unknown }).copy(recordOf(keys, values, null)),
  };
}

interface Frame extends Branch {
  readonly node: object;
  readonly done: unknown[];
}

function placeOf(frames: readonly Frame[]): string {
  const steps = frames.slice(-10).map(({ keys, done }) => keyText(keys?.[done.length] ?? done.length));
  return frames.length === 0 ? 'the root' : `path ${frames.length > 10 ? '…, ' : ''}${steps.join(', ')}`;
}

/**
 * Walks a tree depth first, on a stack of its own. `enter` sees each node before its children. `leave` sees it after
 * them, rebuilt if one of them was replaced, and gives what replaces it.
 */
export function walk(
  name: string,
  tree: unknown,
  enter: (node: unknown) => void,
  leave: (node: unknown) => unknown,
): unknown {
  const frames: Frame[] = [];
  const ancestors = new Set<unknown>();
  const outcome: unknown[] = [];

  const finish = (node: unknown): void => void (frames.at(-1)?.done ?? outcome).push(leave(node));
  const start = (node: unknown): void => {
    if (ancestors.has(node)) throw new TypeError(`${name}: the value contains itself (${placeOf(frames)})`);
    const branch = typeof node === 'object' && node !== null ? branchOf(node) : 'leaf';
    if (branch === 'unknown') {
      throw new TypeError(
        `${name}: cannot look inside an instance that has no methods; use a plain object or a case class (${placeOf(frames)})`,
      );
    }
    enter(node);
    if (branch === 'leaf') return finish(node);
    ancestors.add(node);
    frames.push({ ...branch, node: node as object, done: [] });
  };

  start(tree);
  for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
    const { node, children, done } = frame;
    if (done.length < children.length) {
      start(children[done.length]);
    } else {
      frames.pop();
      ancestors.delete(node);
      finish(done.every((child, index) => Object.is(child, children[index])) ? node : frame.rebuild(done));
    }
  }
  return outcome[0];
}
