import { keyText, kindOf } from '../internal/describe.js';

type Callable = (...args: readonly unknown[]) => unknown;

/** What a partial call gives when no case covers its arguments. */
export class Uncovered {
  readonly args: readonly unknown[];

  constructor(args: readonly unknown[]) {
    this.args = args;
  }
}

// The form of each Poly that answers `Uncovered` where the Poly itself throws.
const partialForms = new WeakMap<Function, Callable>();

function covered(result: unknown, name: string, place: PropertyKey | undefined): unknown {
  if (!(result instanceof Uncovered)) return result;
  const where =
    place === undefined ? 'the arguments' : typeof place === 'number' ? `position ${place}` : `key ${keyText(place)}`;
  throw new TypeError(`${name}: no case covers ${where} (${result.args.map(kindOf).join(', ') || 'none'})`);
}

/** Makes an immutable Poly from its partial form. */
export function define<Made>(partial: Callable, methods?: object): Made {
  const poly: Callable = (...args) => covered(partial(...args), 'Poly', undefined);
  partialForms.set(poly, partial);
  return Object.freeze(Object.assign(poly, methods)) as Made;
}

/** `f` as the operator `name` calls it when it skips what no case covers: the result may be an `Uncovered`. */
export function partialCaller(name: string, f: unknown): Callable {
  if (typeof f !== 'function') throw new TypeError(`${name}: expected a function, got ${kindOf(f)}`);
  return partialForms.get(f) ?? (f as Callable);
}

/** `f` as the operator `name` calls it. The place, a position or a key, is for the error and is not passed on. */
export function caller(name: string, f: unknown): (place: PropertyKey, ...args: readonly unknown[]) => unknown {
  const partial = partialCaller(name, f);
  return partial === f ? (_, ...args) => partial(...args) : (place, ...args) => covered(partial(...args), name, place);
}
