// Finds the type at one place in the result of a generic call, given the erased type `Node` that stands there. Every
// candidate is boxed as `[Type]`, so that a union of candidates does not melt into one type.
import type { Binding } from './bindings.js';
import type { Fits, Path, Site } from './probe.js';

/** Whether `Node` is the erased type, or a union that includes it. */
export type Includes<Node, Erased> = [Erased] extends [Node]
  ? true extends (Node extends Erased ? true : false)
    ? true
    : false
  : false;

/** The narrowest bindings that fit, each as `[actual type, other members of Node]`, or `never`. */
export type Guess<Node, At extends Site, Way extends Path, Bound extends Binding> =
  Narrowest<Fitting<Node, At, Way, Bound>> extends infer Found
    ? [Found] extends [never]
      ? Mixture<Node, At, Way, Bound>
      : Found
    : never;

type Fitting<Node, At extends Site, Way extends Path, Bound extends Binding> = Bound extends unknown
  ? Includes<Node, Bound[0]> extends true
    ? Fits<At, Way, Bound[1] | Exclude<Node, Bound[0]>> extends true
      ? [Bound[1], Exclude<Node, Bound[0]>]
      : never
    : never
  : never;

/** Those of the boxed candidates that include no other. */
export type Narrowest<Found extends unknown[], All extends unknown[] = Found> = Found extends unknown
  ? [All] extends [Found]
    ? [Found] extends [All]
      ? NotWider<Found, All>
      : Found
    : NotWider<Found, All>
  : never;

type NotWider<Found extends unknown[], Other extends unknown[]> = true extends (
  Other extends Found[number][] ? (Found extends Other[number][] ? false : true) : false
)
  ? never
  : Found;

// Erasure hides what a parameter was joined with: `T | undefined` reads as `unknown`. So offer everything in sight, and
// keep the parts without which the result no longer fits.
type Mixture<Node, At extends Site, Way extends Path, Bound extends Binding> = [
  Bound extends unknown ? ([Bound[0]] extends [Node] ? [Bound[1]] : never) : never,
  Extract<Primitives, [Node]>,
] extends [infer Actuals extends [unknown], infer Extras extends [unknown]]
  ? Fits<At, Way, Actuals[0] | Extras[0]> extends true
    ? Needed<Extras, Extras, Actuals[0], At, Way> extends infer Extra
      ? Needed<Actuals, Actuals, Extra, At, Way> | Extra extends infer Kept
        ? Fits<At, Way, Kept> extends true
          ? [Kept, never]
          : never
        : never
      : never
    : never
  : never;

type Primitives = [string] | [number] | [boolean] | [bigint] | [symbol] | [null] | [undefined];

type Needed<
  Part extends [unknown],
  All extends [unknown],
  Given,
  At extends Site,
  Way extends Path,
> = Part extends unknown ? (Fits<At, Way, Given | Others<All, Part>> extends true ? never : Part[0]) : never;

type Others<All extends [unknown], Part> = All extends unknown
  ? [All, Part] extends [Part, All]
    ? never
    : All[0]
  : never;
