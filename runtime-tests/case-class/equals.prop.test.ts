import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { caseClass } from 'motley-ts/case-class';
import { expect, test } from 'vitest';

class Box extends caseClass<{ item: unknown }>()('item') {}

const anything = fc.anything({
  maxDepth: 3,
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
});

// Few enough values that two of them are often equal.
const { small } = fc.letrec<{ small: unknown }>((tie) => ({
  small: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(1, NaN),
    fc.array(tie('small'), { maxLength: 2 }),
    fc.array(tie('small'), { maxLength: 2 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie('small'), tie('small')), { maxLength: 2 }).map((entries) => new Map(entries)),
    fc.dictionary(fc.constantFrom('a', 'b'), tie('small'), { noNullPrototype: true }),
    tie('small').map((item) => new Box(item)),
  ),
}));

test('a value equals its clone, with the same 32-bit hash', () => {
  fc.assert(
    fc.property(anything, (item) => {
      const [box, clone] = [new Box(item), new Box(structuredClone(item))];
      expect(box.equals(clone)).toBe(true);
      expect(box.hashCode()).toBe(clone.hashCode() | 0);
    }),
  );
});

test("equals agrees with Node's deep equality, and hashCode with equals", () => {
  let equalObjects = 0;
  fc.assert(
    fc.property(small, small, (left, right) => {
      const equal = new Box(left).equals(new Box(right));
      expect(equal).toBe(isDeepStrictEqual(left, right));
      if (equal) expect(new Box(left).hashCode()).toBe(new Box(right).hashCode());
      if (equal && typeof left === 'object') equalObjects++;
    }),
    { numRuns: 5000 },
  );
  expect(equalObjects).toBeGreaterThan(10);
});

test('a cyclic graph equals its double cover, with the same hash', () => {
  const graph = fc.array(fc.tuple(fc.nat(2), fc.array(fc.nat(), { maxLength: 3 })), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(graph, (nodes) => {
      const build = (copies: number): Box => {
        const size = nodes.length;
        const boxes = Array.from({ length: size * copies }, () => new Box([]));
        for (const [index, box] of boxes.entries()) {
          const [label, edges] = nodes[index % size]!;
          const offset = ((Math.floor(index / size) + 1) % copies) * size;
          (box.item as unknown[]).push(label, ...edges.map((edge) => boxes[offset + (edge % size)]));
        }
        return boxes[0]!;
      };
      expect(build(1).equals(build(2))).toBe(true);
      expect(build(1).hashCode()).toBe(build(2).hashCode());
    }),
  );
});
