import type { Misuse } from '../internal/misuse.js';

// With the union given, the compiler infers nothing else, so no check can see the value. A member that nothing fits
// puts the cause into the compiler's own message.
type Member<Union> = [Union] extends [never]
  ? Misuse<'Coproduct.inject: name the union, as in Coproduct.inject<Union>(…)'>
  : Union | Misuse<'Coproduct.inject: the value is no member of the union'>;

/**
 * Gives a member the type of the whole union. An annotation does not: after `const shape: Shape = dot`, the compiler
 * narrows `shape` to the one member, and `match` refuses the other cases.
 *
 * @example
 * ```ts
 * import { Coproduct } from 'motley-ts';
 *
 * type Shape = { kind: 'square'; side: number } | { kind: 'dot' };
 * const shape = Coproduct.inject<Shape>({ kind: 'dot' }); // type: Shape => { kind: 'dot' }
 * ```
 */
export function inject<Union = never>(value: NoInfer<Member<Union>>): Union {
  return value as Union;
}
