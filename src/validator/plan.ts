import type { Validated } from '../validated/validated.js';
import type { Issue } from './issue.js';
import type { Range } from './range.js';

export type Result = Validated<unknown, Issue>;

/**
 * A validator or field as the library runs it. Each call must make new issues with new paths (`fail` and `mismatch` do),
 * because parents extend the paths in place.
 */
export interface Run {
  (input: unknown, context: unknown): Result;
  /** Absent from an adapted function or Standard Schema. */
  readonly '~motley'?: Plan;
}

/**
 * Builds as much of a record as it can. It adds what is wrong to `issues`, where the path of an issue about a field
 * starts with that field's key, and returns a new object of the valid fields, or `undefined` if it could read none.
 */
export type Gather = (input: unknown, context: unknown, issues: Issue[]) => object | undefined;

/** What a validator is made of: `compile` reads it to generate code, and `markOf` to look through wrappers. */
export type Plan = Part & {
  /** On a record validator, but for that of `record`: see `gatherFor`. */
  readonly gather?: Gather;
  /** On a record validator: the keys of its shape, with which `crossCheck` refuses an unknown one. */
  readonly keys?: readonly PropertyKey[] | undefined;
  /** Input for which the validator need not be called. It may accept more. */
  readonly range?: Range | undefined;
  /** Anything that the validator's maker wants to find again with `markOf`. */
  readonly mark?: unknown;
};

type Part =
  | { readonly kind: 'opaque' | 'string' | 'number' | 'integer' | 'boolean' | 'brand' }
  | { readonly kind: 'min' | 'max' | 'minLength' | 'maxLength'; readonly limit: number }
  | { readonly kind: 'literal'; readonly values: readonly unknown[] }
  | { readonly kind: 'pattern'; readonly regExp: RegExp }
  | { readonly kind: 'pipe' | 'all' | 'firstOf' | 'tuple'; readonly members: readonly Run[] }
  | { readonly kind: 'optional' | 'nullable' | 'array'; readonly inner: Run }
  | { readonly kind: 'crossCheck'; readonly inner: Run; readonly around: (gather: Gather) => Gather }
  | { readonly kind: 'withDefault'; readonly inner: Run; readonly fallback: () => unknown }
  | { readonly kind: 'map'; readonly inner: Run; readonly change: (value: unknown) => unknown }
  | { readonly kind: 'lazy'; readonly resolve: () => Run; readonly around: (resolve: () => Run) => Run }
  | {
      readonly kind: 'record';
      readonly keys: readonly PropertyKey[];
      readonly members: readonly Run[];
      readonly strict: boolean;
    };

/** The plans that get the very input given to `run`, outermost first. */
function* readers(run: Run, seen = new Set<Plan>()): Generator<Plan> {
  const plan = run['~motley'];
  if (plan === undefined || seen.has(plan)) return;
  seen.add(plan);
  yield plan;
  for (const inner of delegates(plan)) yield* readers(inner, seen);
}

function delegates(plan: Plan): readonly Run[] {
  switch (plan.kind) {
    case 'pipe':
      return plan.members.slice(0, 1);
    case 'all':
    case 'firstOf':
      return plan.members;
    case 'optional':
    case 'nullable':
    case 'withDefault':
    case 'map':
    case 'crossCheck':
      return [plan.inner];
    case 'lazy':
      return [plan.resolve()];
    default:
      return [];
  }
}

/**
 * The mark of the first validator that reads the input of `run`, looking through `pipe` (its first stage), `all`,
 * `firstOf`, `optional`, `nullable`, `withDefault`, `map`, `crossCheck`, `lazy` and `compile`.
 *
 * It resolves a `lazy`, whose target may not exist while validators are being built: call it on first use.
 */
export function markOf(run: Run): unknown {
  for (const { mark } of readers(run)) if (mark !== undefined) return mark;
  return undefined;
}

/** Whether `optional` or `withDefault` reads the input of `run`. It looks through the same wrappers as `markOf`. */
export function isOptional(run: Run): boolean {
  for (const { kind } of readers(run)) if (kind === 'optional' || kind === 'withDefault') return true;
  return false;
}

/** Whether `null` is the validator's only way to say that there is no value. */
export function isOnlyNullable(run: Run): boolean {
  return !isOptional(run) && [...readers(run)].some(({ kind }) => kind === 'nullable');
}
