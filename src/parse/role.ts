import { type Plan, readers, wrapped } from '../validator/offers.js';

/** What a validator of this module says about itself, in the `mark` of its plan. */
export type Role =
  | { readonly is: 'text' | 'checkbox' }
  | { readonly is: 'list'; readonly item: Plan; readonly keepsPlaces: boolean; readonly skipsGaps: boolean }
  | { readonly is: 'fields'; readonly members: ReadonlyMap<PropertyKey, Plan> }
  | { readonly is: 'clearable'; readonly inner: Plan };

export function roleOf(plan: Plan): Role | undefined {
  return plan.mark as Role | undefined;
}

/** The plan inside a result of `Validator.standard`. */
export function insideStandard(plan: Plan): Plan | undefined {
  return plan.kind === 'foreign' ? (wrapped.get(plan.source as object)?.plan as Plan | undefined) : undefined;
}

/** The plan that this one passes its input to, where the core's `readers` does not look. */
function hiddenIn(plan: Plan): Plan | undefined {
  const role = roleOf(plan);
  return role?.is === 'clearable' ? role.inner : insideStandard(plan);
}

/** The plans that get the very input given to `plan`, outermost first. */
export function allReaders(plan: Plan): Plan[] {
  const found = new Set(readers(plan) as Plan[]);
  for (const each of found) {
    const hidden = hiddenIn(each);
    if (hidden) for (const reader of readers(hidden)) found.add(reader as Plan);
  }
  return [...found];
}
