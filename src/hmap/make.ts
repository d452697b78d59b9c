import { expectArray } from '../internal/expect.js';
import type { Misuse } from '../internal/misuse.js';
import { build, type HMap, type Pair } from './hmap.js';

/**
 * A map with no entries.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * HMap.size(HMap.empty<['port', number]>()); // => 0
 * ```
 */
export function empty<Relation extends Pair = never>(): HMap<Relation> {
  return build([]);
}

// With the relation given, the compiler infers nothing else, so no check can see the pairs. A member that nothing fits
// puts the cause into the compiler's own message.
type AllowedEntry<Relation> = [Relation] extends [never]
  ? Misuse<'HMap.of: name the relation, as in HMap.of<Relation>(…)'>
  : (Readonly<Relation> & {}) | Misuse<'HMap.of: the pair is outside the relation'>;

/**
 * A map of these pairs. The relation comes from a type argument or from an annotation. A repeated key throws.
 *
 * @example
 * ```ts
 * import { HMap } from 'motley-ts';
 *
 * const options = HMap.of<['host', string] | ['port', number]>(['host', 'localhost'], ['port', 80]);
 * HMap.get(options, 'port'); // type: number | undefined => 80
 * ```
 */
export function of<Relation extends Pair = never>(...pairs: NoInfer<AllowedEntry<Relation>>[]): HMap<Relation> {
  const positions = new Map<unknown, number>();
  for (const [position, pair] of (pairs as unknown[]).entries()) {
    expectArray('HMap.of', `the pair at position ${position}`, pair, 2);
    const first = positions.get(pair[0]);
    if (first !== undefined) throw new TypeError(`HMap.of: repeated key (position ${first} and position ${position})`);
    positions.set(pair[0], position);
  }
  return build(pairs as Pair[]);
}
