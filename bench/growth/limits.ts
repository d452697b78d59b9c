// Inputs that are small for the work they can cause. Each must finish within the heap that the growth suite allows.
import assert from 'node:assert/strict';
import { valid, type Validated } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import { contender, type GrowthWorkload } from '../harness/workload.js';

type Result = Validated<unknown, V.Issue>;
type Any = V.Validator<unknown, unknown>;

function workload(
  name: string,
  size: number,
  makeInput: (size: number) => unknown,
  validate: (input: unknown) => Result | Promise<Result>,
  isRight: (issues: readonly V.Issue[], size: number) => boolean,
): GrowthWorkload {
  return {
    name,
    size,
    contender: (count) =>
      contender<unknown, unknown>({
        inputs: [makeInput(count)],
        run: validate,
        check: (result) => assert.ok(isRight((result as { errors?: V.Issue[] }).errors ?? [], count)),
      }),
  };
}

const nest = (depth: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown =>
  Array.from({ length: depth }).reduce(wrap, leaf);
const many = (length: number, make: (index: number) => unknown): unknown[] =>
  Array.from({ length }, (_, index) => make(index));

const isValid = (issues: readonly V.Issue[]): boolean => issues.length === 0;
const hasAll = (issues: readonly V.Issue[], count: number, room: number): boolean =>
  count <= room ? issues.length === count : issues.length === room + 1 && issues[room]!.code === 'too_many_issues';

const operation = (op: string): Any => V.record({ arg: expression, op: V.literal(op) });
const expression: Any = V.lazy(() => V.firstOf(operation('a'), operation('b'), operation('c'), V.number()));
const chain = (leaf: unknown) => (depth: number) => nest(depth, leaf, (arg) => ({ op: 'c', arg }));

const tree: Any = V.lazy(() => V.array(tree));
const tenFields = V.array(
  V.record(Object.fromEntries(many(10, (index) => [`f${index}`, V.string()]) as [string, Any][])),
);
const rows = V.arrayAsync(V.recordAsync({ id: V.integer(), name: async (name: unknown) => valid(name) }));

export default [
  workload('a recursive union, valid, by depth', 25, chain(1), expression, isValid),
  workload(
    'a recursive union, invalid, by depth',
    25,
    chain('x'),
    expression,
    (issues, depth) => issues.length > depth && issues.length < 5 * depth,
  ),
  workload(
    'empty rows for ten fields',
    30_000,
    (count) => many(count, () => ({})),
    tenFields,
    (issues, count) => hasAll(issues, 10 * count, 1_000_000),
  ),
  workload(
    'bad leaves 250 deep',
    10_000,
    (count) =>
      nest(
        249,
        many(count, () => 1),
        (inner) => [inner],
      ),
    tree,
    (issues, count) => hasAll(issues, count, 40_000),
  ),
  workload('shared objects, valid, by depth', 22, (depth) => nest(depth, [], (inner) => [inner, inner]), tree, isValid),
  workload(
    'shared objects, invalid, by depth',
    22,
    (depth) => nest(depth, 1, (inner) => [inner, inner]),
    tree,
    (issues) => issues.at(-1)?.code === 'too_many_issues',
  ),
  workload('async rows', 30_000, (count) => many(count, (id) => ({ id, name: 'row' })), rows, isValid),
] satisfies GrowthWorkload[];
