import * as V from 'motley-ts/validator';

/** A field and its input that make a run long, after which it watches for objects that the input shares. */
export const padding = { field: V.array(V.number()), input: Array<number>(1_000_001).fill(0) };

/** The fields with a hundred more keys, in an object that counts how often its keys are listed. */
export function watched(fields: object, value: unknown = 0): { readonly wide: object; listings: number } {
  const others = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`k${index}`, value]));
  const ownKeys = (target: object) => (state.listings++, Reflect.ownKeys(target));
  const state = { wide: new Proxy({ ...fields, ...others }, { ownKeys }), listings: 0 };
  return state;
}
