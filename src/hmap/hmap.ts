import { unexpected } from '../internal/expect.js';
import type { Matching } from '../internal/guard.js';
import type { Single } from '../internal/key.js';
import type { KindText } from '../internal/kind-text.js';
import type { KeyText, Misuse } from '../internal/misuse.js';
import { isKey } from './key.js';

declare const brand: unique symbol;

export type Pair = readonly [key: unknown, value: unknown];

/**
 * An immutable map in which the type of a key decides the type of its value. `Relation` is the union of the
 * `[Key, Value]` pairs that it may hold. It iterates over its pairs in the order they were added.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * const ids: HMap<[string, number] | [number, string]> = HMap.of(['ada', 1], [1, 'ada']);
 * [...ids]; // => [['ada', 1], [1, 'ada']]
 * ```
 */
export interface HMap<Relation extends Pair> extends Iterable<Relation> {
  readonly [brand]: true;
}

export type AnyHMap = HMap<Pair>;

export type RelationOf<M> = M extends HMap<infer Relation> ? Relation : never;

/** The result of an operator on the map `M`, unless there is a problem. */
export type MapChecked<M, Problem, Made> = unknown extends M
  ? any
  : [M] extends [never]
    ? never
    : [Problem] extends [never]
      ? Made
      : Misuse<Problem>;

/** The pairs of the relation that an entry with this key may belong to. */
export type PairsFor<Relation extends Pair, Key> = Relation extends unknown
  ? [Matching<Key, (key: unknown) => key is Relation[0]>] extends [never]
    ? never
    : Relation
  : never;

/** A key as a message shows it. */
export type MapKeyText<Key> = [Single<Key & (string | number)>] extends [never]
  ? `a key of type ${KindText<Key>}`
  : [Key] extends [string | number]
    ? `key ${KeyText<Key>}`
    : `a key of type ${KindText<Key>}`;

// A real Map, so that it prints and compares as one, which refuses changes from plain JavaScript.
class ImmutableMap extends Map<unknown, unknown> {
  override set(): never {
    throw new TypeError('HMap: the map is immutable; HMap.set makes a changed copy');
  }

  override delete(): never {
    throw new TypeError('HMap: the map is immutable; HMap.remove makes a changed copy');
  }

  override clear(): never {
    throw new TypeError('HMap: the map is immutable; HMap.empty makes an empty one');
  }
}

// The entries under typed keys are in a second map, since the relation says nothing true of them.
type Store = ReadonlyMap<unknown, unknown> & { typedEntries?: ReadonlyMap<unknown, unknown> };

const none: ReadonlyMap<unknown, unknown> = /* @__PURE__ */ new Map();

/** The map's entries under typed keys. */
export function typedOf(map: object): ReadonlyMap<unknown, unknown> {
  return (map as Store).typedEntries ?? none;
}

/**
 * A new map of the entries, and of those that `source` has under typed keys. A later value for a key takes the place of
 * the earlier one.
 */
export function build<Made>(entries: Iterable<Pair>, source?: object): Made {
  const map: Store = new ImmutableMap();
  const typed = new Map(source && typedOf(source));
  for (const [key, value] of entries) Map.prototype.set.call(isKey(key) ? typed : map, key, value);
  if (typed.size > 0) map.typedEntries = typed;
  return map as Made;
}

/** Any Map is let through, since `structuredClone` and a second copy of this package make other classes of it. */
export function expectHMap(fn: string, map: unknown): ReadonlyMap<unknown, unknown> {
  if (!(map instanceof Map)) throw unexpected(fn, 'the map', 'an HMap', map);
  return map;
}
