import { fieldsOf } from '../internal/case-fields.js';
import { isPlainObject } from '../internal/own.js';

/** How an object is compared, hashed and shown. An `opaque` one may have hidden state, so only it equals itself. */
export type Kind = 'case' | 'array' | 'record' | 'date' | 'map' | 'set' | 'bytes' | 'text' | 'opaque';

export function structureOf(value: object): Kind {
  if (Array.isArray(value)) return 'array';
  if (fieldsOf(value)) return 'case';
  if (isPlainObject(value)) return 'record';
  if (value instanceof Date) return 'date';
  if (value instanceof Map) return 'map';
  if (value instanceof Set) return 'set';
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) return 'bytes';
  if (value instanceof RegExp || value instanceof URL || value instanceof URLSearchParams) return 'text';
  return 'opaque';
}

/** The elements of a typed array, or the bytes of a buffer or a `DataView`. */
export function elementsOf(value: object): ArrayLike<number | bigint> {
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof DataView) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return value as ArrayLike<number | bigint>;
}

/** The text that is the whole state of an object of the kind `text`. */
export function textOf(value: object): string {
  return (value as RegExp | URL | URLSearchParams).toString();
}

/** The methods that `caseClass` supplies, which a walk does in place. Any other is the user's, and is called. */
export const supplied: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The method of this name that the user's class defines, if any. */
export function customMethod(
  value: object,
  kind: Kind,
  name: 'equals' | 'hashCode' | 'toString',
): ((this: object, other?: unknown) => unknown) | undefined {
  if (kind !== 'case' && kind !== 'opaque') return undefined;
  const method: unknown = Reflect.get(value, name);
  return typeof method === 'function' && !supplied.has(method) ? (method as () => unknown) : undefined;
}
