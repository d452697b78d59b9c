// The two types that an Iso, a Prism or a Lens joins, for the functions that compose any of them.

export type AnyIso = { readonly to: (value: never) => unknown; readonly from: (repr: never) => unknown };
export type AnyPrism = { readonly match: (source: never) => unknown; readonly build: (value: never) => unknown };

export type Outer<Optic> = Optic extends
  | { readonly get: (source: infer Source) => unknown }
  | { readonly match: (source: infer Source) => unknown }
  | { readonly to: (source: infer Source) => unknown }
  ? Source
  : never;

export type Inner<Optic> = Optic extends { readonly set: (source: never, value: infer A) => unknown }
  ? A
  : Optic extends { readonly build: (value: infer A) => unknown }
    ? A
    : Optic extends { readonly to: (source: never) => infer A }
      ? A
      : never;

/** Values cross the joint in both directions, so each side must accept the other's. */
export type JointProblem<Name extends string, First, Second> = [Inner<First>, Outer<Second>] extends [
  Outer<Second>,
  Inner<First>,
]
  ? never
  : [`${Name}: the second must start where the first ends`, { firstEnds: Inner<First>; secondStarts: Outer<Second> }];
