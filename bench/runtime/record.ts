import assert from 'node:assert/strict';
import { type } from 'arktype';
import * as Validator from 'motley-ts/validator';
import * as v from 'valibot';
import * as z from 'zod';
import { type Contender, contender, floor, ours, type RuntimeWorkload } from '../harness/workload.js';

type Row = Record<string, unknown>;

/** The record, or the message of every issue. */
type Read = (input: Row) => Row | string[];

interface Kind {
  readonly ours: () => Validator.Validator<unknown, unknown>;
  readonly zod: () => z.ZodType;
  readonly valibot: () => v.GenericSchema;
  readonly arktype: string;
  /** The floor's test of `x`. */
  readonly direct: string;
  readonly good: (seed: number) => unknown;
  /** A value with exactly one issue. */
  readonly bad: (seed: number) => unknown;
}

const text: Kind = {
  ours: () => Validator.string(),
  zod: () => z.string(),
  valibot: () => v.string(),
  arktype: 'string',
  direct: `typeof x === 'string'`,
  good: (seed) => `note ${seed}`,
  bad: (seed) => seed,
};

const amount: Kind = {
  ours: () => Validator.number(),
  zod: () => z.number(),
  valibot: () => v.number(),
  arktype: 'number',
  direct: 'Number.isFinite(x)',
  good: (seed) => seed + 0.5,
  bad: (seed) => String(seed),
};

const flag: Kind = {
  ours: () => Validator.boolean(),
  zod: () => z.boolean(),
  valibot: () => v.boolean(),
  arktype: 'boolean',
  direct: `typeof x === 'boolean'`,
  good: (seed) => seed % 3 === 0,
  bad: () => 'yes',
};

const name: Kind = {
  ours: () => Validator.pipe(Validator.string(), Validator.minLength(1), Validator.maxLength(40)),
  zod: () => z.string().min(1).max(40),
  valibot: () => v.pipe(v.string(), v.minLength(1), v.maxLength(40)),
  arktype: '1 <= string <= 40',
  direct: `typeof x === 'string' && x.length >= 1 && x.length <= 40`,
  good: (seed) => `name ${seed}`,
  bad: () => '',
};

const count: Kind = {
  ours: () => Validator.pipe(Validator.integer(), Validator.min(0)),
  zod: () => z.int().min(0),
  valibot: () => v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
  arktype: 'number.integer >= 0',
  direct: 'Number.isSafeInteger(x) && x >= 0',
  good: (seed) => seed,
  bad: (seed) => -1 - seed,
};

type Fields = readonly (readonly [key: string, kind: Kind])[];

function shape<T>(fields: Fields, make: (kind: Kind) => T): Record<string, T> {
  return Object.fromEntries(fields.map(([key, kind]) => [key, make(kind)]));
}

type Entry = readonly [key: string, value: unknown];

/** Parsed from JSON, as real input is. In an invalid row a quarter of the fields are bad, and which ones varies. */
function rowOf(fields: Fields, row: number, arrange: Setting['arrange'], isValid: boolean): Row {
  const entries = fields.map(([key, { good, bad }], index): Entry => {
    const isBad = !isValid && index % 4 === (row + (index >> 2)) % 4;
    return [key, (isBad ? bad : good)(row * 7 + index)];
  });
  return JSON.parse(JSON.stringify(Object.fromEntries(arrange(entries)))) as Row;
}

/** What one would write by hand for these fields, written out by a loop. */
function direct(fields: Fields): Read {
  const checks = fields.map(
    ([key, kind]) => `const ${key} = x = input.${key}; if (!(${kind.direct})) (messages ??= []).push('Bad ${key}');`,
  );
  const keys = fields.map(([key]) => key).join();
  // oxlint-disable-next-line typescript/no-implied-eval
  return new Function('input', `let x, messages; ${checks.join('\n')} return messages ?? { ${keys} };`) as Read;
}

const readers = {
  ours(fields: Fields, compiled: boolean): Read {
    const record = Validator.record(shape(fields, (kind) => kind.ours()));
    const validate = compiled ? Validator.compile(record) : record;
    return (input) => {
      const result = validate(input);
      return result.ok ? result.value : result.errors.map((issue) => issue.message);
    };
  },
  zod(fields: Fields, compiled: boolean): Read {
    const object = z.object(shape(fields, (kind) => kind.zod()));
    const schema = compiled ? z.compile(object, { strict: true }) : object;
    return (input) => {
      const result = schema.safeParse(input);
      return result.success ? result.data : result.error.issues.map((issue) => issue.message);
    };
  },
  valibot(fields: Fields): Read {
    const schema = v.object(shape(fields, (kind) => kind.valibot()));
    return (input) => {
      const result = v.safeParse(schema, input);
      return result.success ? result.output : result.issues.map((issue) => issue.message);
    };
  },
  arktype(fields: Fields): Read {
    const schema = type.raw({ ...shape(fields, (kind) => kind.arktype), '+': 'delete' });
    return (input) => {
      const result: unknown = schema(input);
      return result instanceof type.errors ? result.issues.map((issue) => issue.message) : (result as Row);
    };
  },
};

interface Setting {
  readonly kinds: readonly Kind[];
  /** Makes the entries of an input from those of its fields. */
  readonly arrange: (entries: Entry[]) => Entry[];
  /** How many records with different keys are validated in turn. */
  readonly records: number;
  readonly compiled: boolean;
  readonly isValid: boolean;
}

function contenders(size: number, { kinds, arrange, records, compiled, isValid }: Setting): Record<string, Contender> {
  const shapes = Array.from({ length: records }, (_, which) =>
    Array.from({ length: size }, (_, index) => [`field${which}_${index}`, kinds[index % kinds.length]!] as const),
  );
  const makers: Record<string, (fields: Fields) => Read> = {
    [ours]: (fields) => readers.ours(fields, compiled),
    [floor]: direct,
    ...(compiled && {
      'z.compile': (fields) => readers.zod(fields, true),
      arktype: (fields) => readers.arktype(fields),
    }),
    ...(!(compiled && isValid) && {
      zod: (fields) => readers.zod(fields, false),
      valibot: (fields) => readers.valibot(fields),
    }),
  };
  const check = (result: Row | string[], input: Row, fields: Fields): void => {
    if (isValid) return assert.deepEqual(result, Object.fromEntries(fields.map(([key]) => [key, input[key]])));
    assert.ok(Array.isArray(result) && result.every((message) => message.length > 0));
    assert.equal(result.length, size / 4);
  };
  const entrant = (make: (fields: Fields) => Read): Contender => {
    const reads = shapes.map(make);
    const inputs = Array.from({ length: 64 }, (_, row) => rowOf(shapes[row % records]!, row, arrange, isValid));
    if (records === 1)
      return contender({ inputs, run: reads[0]!, check: (result, input) => check(result, input, shapes[0]!) });
    return contender({
      inputs: inputs.map((input, row) => ({ input, read: reads[row % records]! })),
      run: ({ input, read }) => read(input),
      check: (result, { input }, row) => check(result, input, shapes[row % records]!),
    });
  };
  return Object.fromEntries(Object.entries(makers).map(([label, make]) => [label, entrant(make)]));
}

const cases = [
  { name: '`Validator.record`, valid', compiled: false, isValid: true, target: 0.7 },
  { name: '`Validator.record`, invalid', compiled: false, isValid: false, target: 0.5 },
  { name: 'compiled record, valid', compiled: true, isValid: true, target: 1 },
  { name: 'compiled record, invalid', compiled: true, isValid: false, target: 0.2 },
];

const usual = { kinds: [name, count, flag, text, amount], arrange: (entries: Entry[]) => entries, records: 1 };

/** The usual record, and then the settings that are hardest for `record`, at fewer sizes. */
const variants = [
  { ...usual, suffix: '', sizes: [4, 16, 64] },
  { ...usual, suffix: ', eight records in turn', sizes: [4, 16], records: 8 },
  { ...usual, suffix: ', types only', sizes: [16], kinds: [text, amount, flag] },
  {
    ...usual,
    suffix: ', an unknown key',
    sizes: [16],
    arrange: (entries: Entry[]): Entry[] => [...entries, ['unknown', 1]],
  },
  { ...usual, suffix: ', keys in reverse', sizes: [16], arrange: (entries: Entry[]) => entries.toReversed() },
];

export default variants.flatMap(({ suffix, sizes, ...variant }) =>
  cases.map(({ name, target, ...mode }) => ({
    name: name + suffix,
    sizes,
    target,
    contenders: (size: number) => contenders(size, { ...variant, ...mode }),
  })),
) satisfies RuntimeWorkload[];
