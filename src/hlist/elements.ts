/** A key of a mapped tuple as a message shows it. */
export type PlaceText<Key> = Key extends `${number}` ? `position ${Key}` : 'a rest element';

/** Like `Array.prototype.map`, but a hole is an `undefined` element and the result is a plain array. */
export function mapElements(tuple: readonly unknown[], f: (element: unknown, position: number) => unknown): unknown[] {
  const results: unknown[] = [];
  for (let position = 0; position < tuple.length; position++) results.push(f(tuple[position], position));
  return results;
}
