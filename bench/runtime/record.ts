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

/** Parsed from JSON, as real input is. In an invalid row a quarter of the fields are bad, and which ones varies. */
function rows(fields: Fields, extra: Row, isValid: boolean): Row[] {
  return Array.from({ length: 64 }, (_, row) => {
    const entries = fields.map(([key, { good, bad }], index) => {
      const isBad = !isValid && index % 4 === (row + (index >> 2)) % 4;
      return [key, (isBad ? bad : good)(row * 7 + index)];
    });
    return JSON.parse(JSON.stringify({ ...Object.fromEntries(entries), ...extra })) as Row;
  });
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
  /** What every input holds besides the fields. */
  readonly extra: Row;
  readonly compiled: boolean;
  readonly isValid: boolean;
}

function contenders(size: number, { kinds, extra, compiled, isValid }: Setting): Record<string, Contender> {
  const fields = Array.from({ length: size }, (_, index) => [`field${index}`, kinds[index % kinds.length]!] as const);
  const reads: Record<string, Read> = { [ours]: readers.ours(fields, compiled), [floor]: direct(fields) };
  if (compiled) Object.assign(reads, { 'z.compile': readers.zod(fields, true), arktype: readers.arktype(fields) });
  if (!compiled || !isValid)
    Object.assign(reads, { zod: readers.zod(fields, false), valibot: readers.valibot(fields) });
  const check = (result: Row | string[], input: Row): void => {
    if (isValid) return assert.deepEqual(result, Object.fromEntries(fields.map(([key]) => [key, input[key]])));
    assert.ok(Array.isArray(result) && result.every((message) => message.length > 0));
    assert.equal(result.length, size / 4);
  };
  return Object.fromEntries(
    Object.entries(reads).map(([label, run]) => [
      label,
      contender({ inputs: rows(fields, extra, isValid), run, check }),
    ]),
  );
}

const mixed = [name, count, flag, text, amount];

const cases = [
  { name: '`Validator.record`, valid', compiled: false, isValid: true, target: 0.7 },
  { name: '`Validator.record`, invalid', compiled: false, isValid: false, target: 0.5 },
  { name: 'compiled record, valid', compiled: true, isValid: true, target: 1 },
  { name: 'compiled record, invalid', compiled: true, isValid: false, target: 0.2 },
];

/** The usual record, and then at one size the two that are hardest for `record`. */
const variants = [
  { suffix: '', kinds: mixed, extra: {}, sizes: [4, 16, 64] },
  { suffix: ', types only', kinds: [text, amount, flag], extra: {}, sizes: [16] },
  { suffix: ', an unknown key', kinds: mixed, extra: { unknown: 1 }, sizes: [16] },
];

export default variants.flatMap(({ suffix, sizes, ...variant }) =>
  cases.map(({ name, target, ...mode }) => ({
    name: name + suffix,
    sizes,
    target,
    contenders: (size: number) => contenders(size, { ...variant, ...mode }),
  })),
) satisfies RuntimeWorkload[];
