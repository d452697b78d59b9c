import { fieldsOf } from '../internal/case-fields.js';
import { isPlainObject } from '../internal/own.js';
import { classOf } from './fields.js';

/** How an object is compared, hashed and shown. An `opaque` one may have hidden state, so only it equals itself. */
export type Kind = 'case' | 'array' | 'record' | 'date' | 'map' | 'set' | 'bytes' | 'text' | 'opaque';

/** The name of the built-in class that an object is or extends, such as `Map`. Any class can claim one. */
const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** `instanceof` that also knows the built-in classes of another realm, such as a frame, `node:vm` or Jest. */
function isA(value: object, Class: Function): boolean {
  return value instanceof Class || (!(value instanceof Object) && tagOf(value) === Class.name);
}

export function structureOf(value: object): Kind {
  if (Array.isArray(value)) return 'array';
  if (fieldsOf(value)) return 'case';
  if (isPlainObject(value)) return 'record';
  if (isA(value, Date)) return 'date';
  if (isA(value, Map)) return 'map';
  if (isA(value, Set)) return 'set';
  if (isA(value, ArrayBuffer) || ArrayBuffer.isView(value)) return 'bytes';
  if (isA(value, RegExp) || isA(value, URL) || isA(value, URLSearchParams)) return 'text';
  return 'opaque';
}

/** Whether two objects of one kind have the same class. A built-in class counts as the same in every realm. */
export function haveSameClass(left: object, right: object, kind: Kind): boolean {
  if (Object.getPrototypeOf(left) === Object.getPrototypeOf(right)) return true;
  if (kind === 'case' || kind === 'opaque') return false;
  const tag = tagOf(left);
  return classOf(left).name === tag && classOf(right).name === tag;
}

/** The elements of a typed array or a set, or the bytes of a buffer or a `DataView`. */
export function elementsOf(value: object): ArrayLike<number | bigint> {
  if (Array.isArray(value)) return value;
  if (isA(value, ArrayBuffer)) return new Uint8Array(value as ArrayBuffer);
  if (!isA(value, DataView)) return value as ArrayLike<number | bigint>;
  const { buffer, byteOffset, byteLength } = value as DataView;
  return new Uint8Array(buffer, byteOffset, byteLength);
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
