import type { Inline } from '../internal/inline.js';
import type { RefuseKey } from '../internal/key-list.js';
import type { KindText } from '../internal/kind-text.js';
import type { Refuse } from '../internal/misuse.js';
import type { IsPending, Pending } from '../record/offers.js';
import {
  type AnyHMap,
  build,
  expectHMap,
  type HMap,
  type MapChecked,
  type MapKeyText,
  type Pair,
  type PairsFor,
  type RelationOf,
  typedOf,
} from './hmap.js';
import { type AnyKey, type Carried, isKey } from './key.js';

/** Any key. Those of the relation are offered as completions; another is left for a check that can name it. */
type KeyFor<Relation extends Pair> = Relation[0] | Inline;

type KeyProblem<Fn extends string, Relation extends Pair, Key> = Key extends AnyKey
  ? never
  : [PairsFor<Relation, Key>] extends [never]
    ? `${Fn}: ${MapKeyText<Key>} is outside the relation`
    : never;

/** What the relation says that the other keys hold. */
type Related<Relation extends Pair, Key> = Key extends AnyKey ? never : PairsFor<Relation, Key>[1];

/** The part of the map that would have the key. */
function storeFor(fn: string, map: unknown, key: unknown): ReadonlyMap<unknown, unknown> {
  const entries = expectHMap(fn, map);
  return isKey(key) ? typedOf(entries) : entries;
}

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
// The opening keeps the name of `Get` while the relation's answer is generic. That of a typed key needs no resolving.
export type Get<M extends AnyHMap, Key> = [Related<RelationOf<M>, Key>] extends [unknown]
  ? MapChecked<M, KeyProblem<'HMap.get', RelationOf<M>, Key>, Related<RelationOf<M>, Key> | Carried<Key> | undefined>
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
  key: RefuseKey<KeyProblem<'HMap.get', Relation, Key>, Key, Relation[0]> & Key,
): Get<HMap<Relation>, Key> {
  return storeFor('HMap.get', map, key).get(key) as Get<HMap<Relation>, Key>;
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
  MapChecked<M, KeyProblem<'HMap.has', RelationOf<M>, Key>, boolean> extends infer Made ? Made : never;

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
  key: RefuseKey<KeyProblem<'HMap.has', Relation, Key>, Key, Relation[0]> & Key,
): boolean {
  return storeFor('HMap.has', map, key).has(key);
}

/**
 * The number of entries, those under typed keys included.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * HMap.size(HMap.of<[string, number]>(['a', 1], ['b', 2])); // => 2
 * ```
 */
export function size(map: AnyHMap): number {
  return expectHMap('HMap.size', map).size + typedOf(map).size;
}

/** The values that the relation allows for every key of this type. */
type Allowed<Relation extends Pair, Key> = Relation extends unknown
  ? [Key] extends [Relation[0]]
    ? Relation[1]
    : never
  : never;

type SetKeyProblem<Relation extends Pair, Key> = Key extends Relation[0] | AnyKey
  ? never
  : `HMap.set: ${MapKeyText<Key>} is outside the relation`;

type SetValueProblem<Relation extends Pair, Key, Value> = Key extends AnyKey
  ? 0 extends 1 & Key
    ? never
    : UnlessFits<Value, Carried<Key>, "HMap.set: the value is not of the key's type">
  : Key extends Relation[0]
    ? UnlessFits<Value, Allowed<Relation, Key>, `HMap.set: the value for ${MapKeyText<Key>} is outside the relation`>
    : never;

type UnlessFits<Value, Wanted, Message extends string> = [Value] extends [Wanted]
  ? never
  : IsPending<Value> extends true
    ? never
    : `${Message} (${KindText<Value>})`;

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
  MapChecked<M, SetKeyProblem<RelationOf<M>, Key> | SetValueProblem<RelationOf<M>, Key, Value>, M> extends infer Made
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
  Value extends Allowed<Relation, Key> | Carried<Key> | Inline | Pending,
>(
  map: HMap<Relation>,
  // A refusal of `null` or `undefined` would be `never`, which has no message, so the key takes it.
  key: RefuseKey<
    SetKeyProblem<Relation, Key> | ([Value] extends [null | undefined] ? SetValueProblem<Relation, Key, Value> : never),
    Key,
    Relation[0]
  > &
    Key,
  value: Refuse<SetValueProblem<Relation, Key, Value>> & Value,
): HMap<Relation> {
  return build([...expectHMap('HMap.set', map), [key, value]], map);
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
  MapChecked<M, KeyProblem<'HMap.remove', RelationOf<M>, Key>, M> extends infer Made ? Made : never;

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
  key: RefuseKey<KeyProblem<'HMap.remove', Relation, Key>, Key, Relation[0]> & Key,
): HMap<Relation> {
  const entries = new Map([...expectHMap('HMap.remove', map), ...typedOf(map)]);
  entries.delete(key);
  return build(entries);
}
