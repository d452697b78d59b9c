import assert from 'node:assert/strict';
import { Data, Equal } from 'effect';
import { caseClass } from 'motley-ts/case-class';
import { type Contender, contender, floor, ours, type RuntimeWorkload } from '../harness/workload.js';

type Fields = Record<string, unknown>;

/** One class, and the calls that a user would write for it. */
interface Calls {
  make(this: void, values: unknown[]): Fields;
  copy(this: void, instance: Fields, value: unknown): Fields;
  equals(this: void, left: Fields, right: Fields): boolean;
}

// A program has many classes. With only one, the engine would specialise each library's shared code to it.
const classCount = 6;

function callsFor(library: string, keys: readonly string[]): Calls {
  const list = (item: (key: string, index: number) => string, separator = ', '): string =>
    keys.map(item).join(separator);
  const positional = list((_, index) => `values[${index}]`);
  const changed = keys[1]!;
  const sources: Record<string, string> = {
    [ours]: `
      class Row extends caseClass()(${list((key) => `'${key}'`)}) {}
      return {
        make: (values) => new Row(${positional}),
        copy: (row, value) => row.copy({ ${changed}: value }),
        equals: (left, right) => left.equals(right),
      };`,
    effect: `
      class Row extends Data.Class {}
      return {
        make: (values) => new Row({ ${list((key, index) => `${key}: values[${index}]`)} }),
        copy: (row, value) => new Row({ ...row, ${changed}: value }),
        equals: (left, right) => Equal.equals(left, right),
      };`,
    [floor]: `
      class Row { constructor(${keys.join(', ')}) { ${list((key) => `this.${key} = ${key};`, ' ')} } }
      return {
        make: (values) => new Row(${positional}),
        copy: (row, value) => new Row(${list((key) => (key === changed ? 'value' : `row.${key}`))}),
        equals: (left, right) => ${list((key) => `left.${key} === right.${key}`, ' && ')},
      };`,
  };
  // oxlint-disable-next-line typescript/no-implied-eval
  const define = new Function('caseClass', 'Data', 'Equal', sources[library]!);
  return define(caseClass, Data, Equal) as Calls;
}

interface Sample extends Calls {
  readonly keys: readonly string[];
  readonly values: unknown[];
  /** The values again, in half of the samples with one of them changed. */
  readonly others: unknown[];
  readonly same: boolean;
  readonly instance: Fields;
  readonly other: Fields;
}

function samples(library: string, size: number): Sample[] {
  const classes = Array.from({ length: classCount }, (_, which) => {
    const keys = Array.from({ length: size }, (_, index) => `field${which}_${index}`);
    return { keys, ...callsFor(library, keys) };
  });
  return Array.from({ length: 120 }, (_, row) => {
    const { keys, make, copy, equals } = classes[row % classCount]!;
    const values = keys.map((_, index) => [row + index, `text ${row}`, row % 3 === 0, row + 0.5][index % 4]);
    const same = row < 60;
    const others = same ? [...values] : values.with(row % size, 'different');
    return { keys, make, copy, equals, values, others, same, instance: make(values), other: make(others) };
  });
}

function workload<Result>(
  name: string,
  run: (sample: Sample) => Result,
  check: (result: Result, sample: Sample) => void,
): RuntimeWorkload {
  const entrant = (library: string, size: number): [string, Contender] => [
    library,
    contender({ inputs: samples(library, size), run, check }),
  ];
  return {
    name: `case class: ${name}`,
    sizes: [4, 16, 64],
    contenders: (size) => Object.fromEntries([ours, 'effect', floor].map((library) => entrant(library, size))),
  };
}

function checkFields(result: Fields, { keys, instance }: Sample, values: readonly unknown[]): void {
  assert.equal(Object.getPrototypeOf(result), Object.getPrototypeOf(instance));
  assert.deepEqual(
    Object.entries(result),
    keys.map((key, index) => [key, values[index]]),
  );
}

export default [
  {
    ...workload(
      'construct',
      (sample) => sample.make(sample.values),
      (result, sample) => checkFields(result, sample, sample.values),
    ),
    target: 1,
  },
  workload(
    'copy',
    (sample) => sample.copy(sample.instance, 'changed'),
    (result, sample) => checkFields(result, sample, sample.values.with(1, 'changed')),
  ),
  // effect remembers the answer for each pair of objects. So the first workload makes one side anew, and its time
  // includes that; the second times effect's look-up against our comparison.
  {
    ...workload(
      'construct, then equals',
      (sample) => sample.equals(sample.make(sample.values), sample.other),
      (result, sample) => assert.equal(result, sample.same),
    ),
    target: 1,
  },
  workload(
    'equals, a pair compared before',
    (sample) => sample.equals(sample.instance, sample.other),
    (result, sample) => assert.equal(result, sample.same),
  ),
] satisfies RuntimeWorkload[];
