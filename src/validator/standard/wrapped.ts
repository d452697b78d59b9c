import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { AsyncPlan as Plan } from '../plan.js';

interface Wrapped {
  readonly plan: Plan;
  /** Whether its JSON Schema leaves out what it cannot express. */
  readonly skips: boolean;
}

/** What is inside each result of `standard`, so that one used as a field is described in place, recursion and all. */
export const wrapped: WeakMap<object, Wrapped> = /* @__PURE__ */ new WeakMap();

export type ForeignProps = StandardSchemaV1.Props & Partial<Pick<StandardJSONSchemaV1.Props, 'jsonSchema'>>;

/** The standard properties of a field from another library. A plain function has none. */
export function propsOf(source: unknown): ForeignProps | undefined {
  return (source as Partial<StandardSchemaV1>)['~standard'];
}

/** The plan that decides what this one accepts and gives, if this one only stands in front of it. */
export function behind(plan: Plan): Plan | undefined {
  if (plan.kind === 'lazy') return plan.resolve();
  if (plan.kind === 'foreign') return wrapped.get(plan.source as object)?.plan;
  return plan.kind === 'withMessage' || plan.kind === 'limitIssues' ? plan.inner : undefined;
}
