import assert from 'node:assert/strict';
import { type } from 'arktype';
import * as Validator from 'motley-ts/validator';
import * as S from 'sury';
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
  readonly sury: () => S.Schema<unknown, unknown>;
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
  sury: () => S.string,
  arktype: 'string',
  direct: `typeof x === 'string'`,
  good: (seed) => `note ${seed}`,
  bad: (seed) => seed,
};

const amount: Kind = {
  ours: () => Validator.number(),
  zod: () => z.number(),
  valibot: () => v.number(),
  sury: () => S.number,
  arktype: 'number',
  direct: 'Number.isFinite(x)',
  good: (seed) => seed + 0.5,
  bad: (seed) => String(seed),
};

const flag: Kind = {
  ours: () => Validator.boolean(),
  zod: () => z.boolean(),
  valibot: () => v.boolean(),
  sury: () => S.boolean,
  arktype: 'boolean',
  direct: `typeof x === 'boolean'`,
  good: (seed) => seed % 3 === 0,
  bad: () => 'yes',
};

const name: Kind = {
  ours: () => Validator.pipe(Validator.string(), Validator.minLength(1), Validator.maxLength(40)),
  zod: () => z.string().min(1).max(40),
  valibot: () => v.pipe(v.string(), v.minLength(1), v.maxLength(40)),
  sury: () => S.maxLength(S.minLength(S.string, 1), 40),
  arktype: '1 <= string <= 40',
  direct: `typeof x === 'string' && x.length >= 1 && x.length <= 40`,
  good: (seed) => `name ${seed}`,
  bad: () => '',
};

const count: Kind = {
  ours: () => Validator.pipe(Validator.integer(), Validator.min(0)),
  zod: () => z.int().min(0),
  valibot: () => v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
  sury: () => S.gte(S.integer, 0),
  arktype: 'number.integer >= 0',
  direct: 'Number.isSafeInteger(x) && x >= 0',
  good: (seed) => seed,
  bad: (seed) => -1 - seed,
};

type Fields = readonly (readonly [key: string, kind: Kind | Fields])[];

const isNested = (kind: Kind | Fields): kind is Fields => Array.isArray(kind);

/** What `group` makes of the fields, each made by `leaf` or by `group` in its turn. */
function build<T>(fields: Fields, leaf: (kind: Kind) => T, group: (shape: Record<string, T>) => T): T {
  return group(
    Object.fromEntries(fields.map(([key, kind]) => [key, isNested(kind) ? build(kind, leaf, group) : leaf(kind)])),
  );
}

type Entry = readonly [key: string, value: unknown];

/** An input, parsed from JSON as real input is. In an invalid one a quarter of the fields are bad, and which varies. */
function rowOf(
  fields: Fields,
  row: number,
  arrange: Setting['arrange'],
  isValid: boolean,
): { input: Row; faults: number } {
  let [index, faults] = [-1, 0];
  const leaf = ({ good, bad }: Kind): unknown => {
    index++;
    const isBad = !isValid && index % 4 === (row + (index >> 2)) % 4;
    if (isBad) faults++;
    return (isBad ? bad : good)(row * 7 + index);
  };
  const made = build(fields, leaf, (shape) => Object.fromEntries(arrange(Object.entries(shape))));
  return { input: JSON.parse(JSON.stringify(made)) as Row, faults };
}

/** What one would write by hand for these fields, written out by a loop. */
function direct(root: Fields, strict: boolean): Read {
  const lines: string[] = [];
  const write = (fields: Fields, source: string): string => {
    const members = fields.map(([key, kind]) => {
      lines.push(`const ${key} = x = ${source}.${key};`);
      if (isNested(kind)) return `${key}: ${write(kind, key)}`;
      lines.push(`if (!(${kind.direct})) (messages ??= []).push('Bad ${key}');`);
      return key;
    });
    if (strict)
      lines.push(
        `x = 0; for (const key in ${source}) x++; if (x > ${fields.length}) (messages ??= []).push('Unknown');`,
      );
    return `{ ${members.join()} }`;
  };
  const output = write(root, 'input');
  // oxlint-disable-next-line typescript/no-implied-eval
  return new Function('input', `let x, messages; ${lines.join('\n')} return messages ?? ${output};`) as Read;
}

function zodSchema(fields: Fields, strict: boolean): z.ZodType {
  return build<z.ZodType>(fields, (kind) => kind.zod(), strict ? z.strictObject : z.object);
}

const readers = {
  [ours](fields: Fields, { compiled, strict }: Setting): Read {
    const unknownKeys = strict ? 'refuse' : 'drop';
    const record = build(
      fields,
      (kind) => kind.ours(),
      (shape) => Validator.record(shape, { unknownKeys }),
    );
    const validate = compiled ? Validator.compile(record) : record;
    return (input) => {
      const result = validate(input);
      return result.ok ? (result.value as Row) : result.errors.map((issue) => issue.message);
    };
  },
  [floor]: (fields: Fields, { strict }: Setting): Read => direct(fields, strict),
  'z.compile'(fields: Fields, { strict }: Setting): Read {
    const schema = z.compile(zodSchema(fields, strict), { strict: true });
    return (input) => {
      const result = schema.safeParse(input);
      return result.success ? (result.data as Row) : result.error.issues.map((issue) => issue.message);
    };
  },
  'zod, jitless'(fields: Fields, { strict }: Setting): Read {
    z.config({ jitless: true });
    const schema = zodSchema(fields, strict);
    return (input) => {
      const result = schema.safeParse(input);
      return result.success ? (result.data as Row) : result.error.issues.map((issue) => issue.message);
    };
  },
  valibot(fields: Fields, { strict }: Setting): Read {
    const schema = build<v.GenericSchema>(fields, (kind) => kind.valibot(), strict ? v.strictObject : v.object);
    return (input) => {
      const result = v.safeParse(schema, input);
      return result.success ? (result.output as Row) : result.issues.map((issue) => issue.message);
    };
  },
  /** It stops at the first issue, so on invalid input it does less than the others. */
  sury(fields: Fields, { strict }: Setting): Read {
    const schema = build<S.Schema<unknown, unknown>>(
      fields,
      (kind) => kind.sury(),
      (shape) => (strict ? S.strict(S.schema(shape as Row)) : S.schema(shape as Row)),
    );
    const parse = S.parseAsResult(schema);
    return (input) => {
      const result = parse(input);
      return result.success ? (result.value as Row) : [result.error.message];
    };
  },
  arktype(fields: Fields, { strict }: Setting): Read {
    const schema = type.raw(
      build<unknown>(
        fields,
        (kind) => kind.arktype,
        (shape) => ({ ...shape, '+': strict ? 'reject' : 'delete' }),
      ),
    );
    return (input) => {
      const result: unknown = schema(input);
      return result instanceof type.errors ? result.issues.map((issue) => issue.message) : (result as Row);
    };
  },
};

interface Setting {
  readonly fields: (size: number, prefix: string) => Fields;
  /** Makes the entries of an input from those of its fields. */
  readonly arrange: (entries: Entry[]) => Entry[];
  /** How many records with different keys are validated in turn. */
  readonly records: number;
  readonly compiled: boolean;
  readonly strict: boolean;
  readonly isValid: boolean;
}

function peersFor(setting: Setting, fields: Fields): (keyof typeof readers)[] {
  if (!setting.compiled) return ['valibot', 'zod, jitless'];
  if (!setting.isValid) return ['z.compile', 'sury', 'arktype', 'valibot'];
  const { input } = rowOf(fields, 0, setting.arrange, true);
  const buildsAnew = readers.arktype(fields, setting)(input) !== input;
  return buildsAnew ? ['z.compile', 'sury', 'arktype'] : ['z.compile', 'sury'];
}

function contenders(size: number, setting: Setting): Record<string, Contender> {
  const { arrange, records, isValid } = setting;
  const shapes = Array.from({ length: records }, (_, which) => setting.fields(size, `field${which}_`));
  const entrant = (label: keyof typeof readers): Contender => {
    const reads = shapes.map((fields) => readers[label](fields, setting));
    const rows = Array.from({ length: 64 }, (_, row) => rowOf(shapes[row % records]!, row, arrange, isValid));
    const check = (result: Row | string[], _input: unknown, row: number): void => {
      if (isValid)
        return assert.deepEqual(result, rowOf(shapes[row % records]!, row, (entries) => entries, true).input);
      assert.ok(Array.isArray(result) && result.every((message) => message.length > 0));
      assert.equal(result.length, label === 'sury' ? 1 : rows[row]!.faults);
    };
    if (records === 1) return contender({ inputs: rows.map(({ input }) => input), run: reads[0]!, check });
    return contender({
      inputs: rows.map(({ input }, row) => ({ input, read: reads[row % records]! })),
      run: ({ input, read }) => read(input),
      check,
    });
  };
  const labels = [ours, floor, ...peersFor(setting, shapes[0]!)] as const;
  return Object.fromEntries(labels.map((label) => [label, entrant(label)]));
}

function flat(kinds: readonly Kind[]): Setting['fields'] {
  return (size, prefix) => Array.from({ length: size }, (_, index) => [prefix + index, kinds[index % kinds.length]!]);
}

const nested: Setting['fields'] = (_, prefix) => [
  ...flat([amount, amount, amount, text, text, flag])(6, prefix),
  [`${prefix}inner`, flat([text, amount, flag])(3, `${prefix}inner`)],
];

const cases = [
  { name: '`Validator.record`, valid', compiled: false, strict: false, isValid: true, target: 0.8 },
  { name: '`Validator.record`, invalid', compiled: false, strict: false, isValid: false, target: 0.5 },
  { name: 'compiled record, valid', compiled: true, strict: false, isValid: true, target: 1 },
  { name: 'compiled strict record, valid', compiled: true, strict: true, isValid: true, target: 1 },
  { name: 'compiled record, invalid', compiled: true, strict: false, isValid: false, target: 0.2 },
];

const usual = { fields: flat([name, count, flag, text, amount]), arrange: (entries: Entry[]) => entries, records: 1 };

const unknownKey = {
  ...usual,
  suffix: ', an unknown key',
  sizes: [16],
  arrange: (entries: Entry[]): Entry[] => [...entries, ['unknown', 1]],
};

const variants = [
  { ...usual, suffix: '', sizes: [4, 16, 64] },
  { ...usual, suffix: ', nested', sizes: [9], fields: nested },
  { ...usual, suffix: ', eight records in turn', sizes: [4, 16], records: 8 },
  { ...usual, suffix: ', types only', sizes: [16], fields: flat([text, amount, flag]) },
  { ...usual, suffix: ', keys in reverse', sizes: [16], arrange: (entries: Entry[]) => entries.toReversed() },
  unknownKey,
];

export default variants.flatMap((variant) =>
  cases
    .filter(({ strict }) => !strict || variant !== unknownKey)
    .map(({ name, target, ...mode }) => ({
      name: name + variant.suffix,
      sizes: variant.sizes,
      target,
      contenders: (size: number) => contenders(size, { ...variant, ...mode }),
    })),
) satisfies RuntimeWorkload[];
