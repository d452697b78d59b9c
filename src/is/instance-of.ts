import { kindOf } from '../internal/describe.js';
import type { ClassGuard } from '../internal/guard.js';

// The readonly forms of the collections are the same classes at run time.
type InstanceOf<Class> = Class extends MapConstructor
  ? ReadonlyMap<unknown, unknown>
  : Class extends SetConstructor
    ? ReadonlySet<unknown>
    : Class extends ArrayConstructor
      ? readonly unknown[]
      : Class extends abstract new (...args: any) => infer Instance
        ? Instance
        : never;

/**
 * A guard for the instances of a class. The compiler cannot tell apart two classes with the same members, such as
 * `Error` and `TypeError`, and takes an instance of one for an instance of the other.
 *
 * @example
 * ```ts
 * import { Is } from 'motley-ts';
 *
 * Is.instanceOf(Date)(new Date(0)); // => true
 * ```
 */
export function instanceOf<Class extends abstract new (...args: never) => object>(
  type: Class,
): ClassGuard<InstanceOf<Class>> {
  if (typeof type !== 'function') throw new TypeError(`Is.instanceOf: expected a class, got ${kindOf(type)}`);
  return ((value: unknown) => value instanceof type) as ClassGuard<InstanceOf<Class>>;
}
