// What the types need to know about the keys of a record, the tags of a union and the keys of an HMap.

/** Any key. Those of `R` are offered as completions; another is left for a check that can name it. */
export type KeyFor<R> = keyof R | (string & {}) | (number & {}) | symbol;

/** An interface fits no index signature. Its one key, which the other side must have too, makes the compiler check. */
interface Unindexed {
  '': unknown;
}

/** Whether the keys are finitely many, unlike `string` or `` `x${string}` ``. The cost is the same for any number. */
export type IsFinite<Key> = [Key] extends [PropertyKey]
  ? Unindexed extends { [K in Key | '']?: unknown }
    ? true
    : false
  : true;

/** The key if it is one literal, and `never` if it is a union or wide. */
export type Single<Key, Whole = Key> = Key extends unknown
  ? [Whole] extends [Key]
    ? IsFinite<Key> extends true
      ? Key
      : never
    : never
  : never;
