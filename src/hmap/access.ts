import type { Inline } from '../internal/inline.js';
import type { KindText } from '../internal/kind-text.js';
import type { Refuse } from '../internal/misuse.js';
import type { IsPending, Pending } from '../record/steps.js';
import {
  type AnyHMap,
  build,
  type Checked,
  expectHMap,
  type HMap,
  type Pair,
  type PairsFor,
  type PlaceText,
  type RelationOf,
} from './hmap.js';

/** Any key. Those of the relation are offered as completions; another is left for a check that can name it. */
type KeyFor<Relation extends Pair> = Relation[0] | Inline;

type KeyProblem<Fn extends string, Relation extends Pair, Key> = Key extends unknown
  ? [PairsFor<Relation, Key>] extends [never]
    ? `${Fn}: ${PlaceText<Key>} is outside the relation`
    : never
  : never;

/**
 * The result of {@link get}.
 *
 * @example
 * ```ts
 * import type { HMap } from 'motley-ts';
 *
 * type Id = HMap.Get<HMap<[string, number] | [number, string]>, 'ada'>; // type: number | undefined
 * ```
 */
export type Get<M extends AnyHMap, Key> =
  Checked<M, KeyProblem<'HMap.get', RelationOf<M>, Key>, PairsFor<RelationOf<M>, Key>[1] | undefined> extends infer Made
    ? Made
    : never;

/**
 * The value for a key, or `undefined`. Its type covers every pair of the relation that the key may belong to. Keys
 * compare as in a `Map`: objects by identity.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * const ids = HMap.of<[string, number] | [number, string]>(['ada', 1], [1, 'ada']);
 * HMap.get(ids, 1); // type: string | undefined => 'ada'
 * ```
 */
export function get<Relation extends Pair, Key extends KeyFor<Relation>>(
  map: HMap<Relation>,
  key: Refuse<KeyProblem<'HMap.get', Relation, Key>> & Key,
): Get<HMap<Relation>, Key> {
  return expectHMap('HMap.get', map).get(key) as Get<HMap<Relation>, Key>;
}

/**
 * The result of {@link has}.
 *
 * @example
 * ```ts
 * import type { HMap } from 'motley-ts';
 *
 * type Answer = HMap.Has<HMap<['port', number]>, 'port'>; // type: boolean
 * ```
 */
export type Has<M extends AnyHMap, Key> =
  Checked<M, KeyProblem<'HMap.has', RelationOf<M>, Key>, boolean> extends infer Made ? Made : never;

/**
 * Whether the map has an entry for the key.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * HMap.has(HMap.empty<['port', number]>(), 'port'); // => false
 * ```
 */
export function has<Relation extends Pair, Key extends KeyFor<Relation>>(
  map: HMap<Relation>,
  key: Refuse<KeyProblem<'HMap.has', Relation, Key>> & Key,
): boolean {
  return expectHMap('HMap.has', map).has(key);
}

/**
 * The number of entries.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * HMap.size(HMap.of<[string, number]>(['a', 1], ['b', 2])); // => 2
 * ```
 */
export function size(map: AnyHMap): number {
  return expectHMap('HMap.size', map).size;
}

/** The values that the relation allows for every key of this type. */
type Allowed<Relation extends Pair, Key> = Relation extends unknown
  ? [Key] extends [Relation[0]]
    ? Relation[1]
    : never
  : never;

type SetKeyProblem<Relation extends Pair, Key> = Key extends Relation[0]
  ? never
  : `HMap.set: ${PlaceText<Key>} is outside the relation`;

type SetValueProblem<Relation extends Pair, Key, Value> = Key extends Relation[0]
  ? [Value] extends [Allowed<Relation, Key>]
    ? never
    : IsPending<Value> extends true
      ? never
      : `HMap.set: the value for ${PlaceText<Key>} is outside the relation (${KindText<Value>})`
  : never;

/**
 * The result of {@link set}.
 *
 * @example
 * ```ts
 * import type { HMap } from 'motley-ts';
 *
 * type Same = HMap.Set<HMap<['port', number]>, 'port', 80>; // type: HMap<['port', number]>
 * ```
 */
export type Set<M extends AnyHMap, Key, Value> =
  Checked<M, SetKeyProblem<RelationOf<M>, Key> | SetValueProblem<RelationOf<M>, Key, Value>, M> extends infer Made
    ? Made
    : never;

/**
 * A copy of the map with this entry. If the key's type is a union, the value must suit each member.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * const options = HMap.set(HMap.empty<['port', number]>(), 'port', 80);
 * // @ts-expect-error HMap.set: the value for key 'port' is outside the relation (string)
 * HMap.set(options, 'port', '80');
 * ```
 */
export function set<
  Relation extends Pair,
  Key extends KeyFor<Relation>,
  Value extends Allowed<Relation, Key> | Inline | Pending,
>(
  map: HMap<Relation>,
  // A refusal of `null` or `undefined` would be `never`, which has no message, so the key takes it.
  key: Refuse<
    SetKeyProblem<Relation, Key> | ([Value] extends [null | undefined] ? SetValueProblem<Relation, Key, Value> : never)
  > &
    Key,
  value: Refuse<SetValueProblem<Relation, Key, Value>> & Value,
): HMap<Relation> {
  return build([...expectHMap('HMap.set', map), [key, value]]);
}

/**
 * The result of {@link remove}.
 *
 * @example
 * ```ts
 * import type { HMap } from 'motley-ts';
 *
 * type Same = HMap.Remove<HMap<['port', number]>, 'port'>; // type: HMap<['port', number]>
 * ```
 */
export type Remove<M extends AnyHMap, Key> =
  Checked<M, KeyProblem<'HMap.remove', RelationOf<M>, Key>, M> extends infer Made ? Made : never;

/**
 * A copy of the map without an entry for the key. The relation stays, so the key can be set again.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * [...HMap.remove(HMap.of<[string, number]>(['a', 1], ['b', 2]), 'a')]; // => [['b', 2]]
 * ```
 */
export function remove<Relation extends Pair, Key extends KeyFor<Relation>>(
  map: HMap<Relation>,
  key: Refuse<KeyProblem<'HMap.remove', Relation, Key>> & Key,
): HMap<Relation> {
  const entries = new Map(expectHMap('HMap.remove', map));
  entries.delete(key);
  return build(entries);
}
