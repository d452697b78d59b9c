// Lines two records up key by key, for every operator that combines them.
import type { Covered, HeldUnder, IsPresent, MayHave, Outline } from './fields.js';

/**
 * What may be found under a key: `[value]` where only one side has it, and `[left, right]` where both do. A wide key
 * stands for every key that it covers.
 */
export type Meetings<Left, Right, Key> =
  | MeetingsAt<Left, Right, Key>
  | MeetingsAt<Left, Right, CoveredBy<Left, Right, Key>>;

/** The same, without the values that only the right side has. */
export type LeftMeetings<Left, Right, Key> =
  | LeftAt<Left, Right, Key>
  | LeftAt<Left, Right, CoveredBy<Left, Right, Key>>;

type CoveredBy<Left, Right, Key> = Covered<Left, Key> | Covered<Right, Key>;

type MeetingsAt<Left, Right, Key> = Key extends unknown ? LeftAt<Left, Right, Key> | Alone<Right, Left, Key> : never;

type LeftAt<Left, Right, Key> = Key extends unknown
  ? | Alone<Left, Right, Key>
    | (BothMayHave<Left, Right, Key> extends true ? [HeldUnder<Left, Key>, HeldUnder<Right, Key>] : never)
  : never;

type Alone<Side, Other, Key> = [MayHave<Side, Key>, IsPresent<Other, Key>] extends [true, false]
  ? [HeldUnder<Side, Key>]
  : never;

type BothMayHave<Left, Right, Key> = MayHave<Left, Key> extends true ? MayHave<Right, Key> : false;

/** The keys of either side. One is required if either requires it, and a required right key brings its `readonly`. */
export type Joined<Left, Right> = {
  [K in keyof Left as IsPresent<Right, K> extends true ? never : K]: unknown;
} & Outline<Right>;

/** `[key, left value, right value]` for each of these keys that both sides may have. */
export type Shared<Left, Right, Key> = Key extends unknown
  ? BothMayHave<Left, Right, Key> extends true
    ? [Key, HeldUnder<Left, Key>, HeldUnder<Right, Key>]
    : never
  : never;
