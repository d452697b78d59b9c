import type { Layout } from './gather.js';
import type { AsyncStep, Step } from './step.js';

/** What a validator is made of. It is the `~motley` of the validator at run time. */
export type Plan<S extends AsyncStep = Step> = Part<S> & {
  readonly step: S;
  readonly async?: true;
};

export type AsyncPlan = Plan<AsyncStep>;

/** Makes a step from those of the members, so that `compile` can put in its own. */
export type Rebuild = (stepOf: (member: Plan) => Step) => Step;

export type Part<S extends AsyncStep = Step> = Kind<S> & {
  /** On a validator that `crossCheck` and `salvage` take: the keys of its shape. */
  readonly keys?: readonly PropertyKey[] | undefined;
  readonly rebuild?: Rebuild | undefined;
  /** Anything that the validator's maker wants to find again among the `readers`. */
  readonly mark?: unknown;
};

type Kind<S extends AsyncStep> =
  | { readonly kind: 'opaque' | 'check' | 'guard' | 'brand' }
  | { readonly kind: 'foreign'; readonly source: unknown }
  | { readonly kind: 'string' | 'number' | 'integer' | 'boolean' | 'date' | 'isoDate' | 'isoDateTime' }
  | { readonly kind: 'min' | 'max'; readonly limit: number | bigint | Date }
  | { readonly kind: 'minLength' | 'maxLength'; readonly limit: number }
  | { readonly kind: 'literal'; readonly values: readonly unknown[] }
  | { readonly kind: 'pattern'; readonly regExp: RegExp }
  | { readonly kind: 'pipe' | 'all' | 'firstOf' | 'tuple'; readonly members: readonly Plan<S>[] }
  | { readonly kind: 'optional' | 'nullable' | 'array'; readonly inner: Plan<S> }
  | { readonly kind: 'crossCheck' | 'withMessage' | 'limitIssues'; readonly inner: Plan<S> }
  | {
      readonly kind: 'withDefault';
      readonly inner: Plan<S>;
      readonly fallback: () => unknown;
      /** Whether the fallback was given as a value, so that making it calls no function of the user's. */
      readonly isConstant: boolean;
    }
  | { readonly kind: 'map'; readonly inner: Plan<S>; readonly change: (value: unknown) => unknown }
  | { readonly kind: 'lazy'; readonly resolve: () => Plan<S> }
  | { readonly kind: 'dictionary'; readonly inner: Plan<S>; readonly key: Plan<S> | undefined }
  | {
      readonly kind: 'variant';
      readonly key: string;
      readonly tags: readonly string[];
      readonly members: readonly Plan<S>[];
    }
  | (Layout & { readonly kind: 'record'; readonly members: readonly Plan<S>[] });

/**
 * The plans that get the very input given to `plan`, outermost first.
 *
 * It resolves a `lazy`, whose target may not exist while validators are being built: call it on first use.
 */
export function readers(plan: AsyncPlan): AsyncPlan[] {
  const found = new Set<AsyncPlan>();
  const visit = (each: AsyncPlan): void => {
    if (found.has(each)) return;
    found.add(each);
    delegates(each).forEach(visit);
  };
  visit(plan);
  return [...found];
}

function delegates(plan: AsyncPlan): readonly AsyncPlan[] {
  switch (plan.kind) {
    case 'pipe':
      return plan.members.slice(0, 1);
    case 'all':
    case 'firstOf':
    case 'variant':
      return plan.members;
    case 'lazy':
      return [plan.resolve()];
    case 'array':
    case 'dictionary':
      return [];
    default:
      return 'inner' in plan ? [plan.inner] : [];
  }
}
