// Random validators that JSON Schema can express, each with JSON that it is likely to accept or only just refuse.
import fc from 'fast-check';
import * as V from 'motley-ts/validator';
import * as z from 'zod';
import { untyped } from '../results.js';

type Any = V.Validator<unknown, unknown>;

export interface Generated {
  readonly text: string;
  readonly validator: Any;
  readonly near: fc.Arbitrary<unknown>;
}

const made = (text: string, validator: unknown, near: fc.Arbitrary<unknown>): Generated => ({
  text,
  validator: validator as Any,
  near: fc.oneof({ arbitrary: near, weight: 12 }, strays),
});
const among = (...values: unknown[]): fc.Arbitrary<unknown> => fc.constantFrom(...values);
const textsOf = (parts: readonly Generated[]): string => parts.map(({ text }) => text).join(', ');

const strays = among(undefined, null, true, 0, 1.5, '', 'a', [], [1], {}, { a: 1 }, { kind: 'x' });
const numbers = among(-1, 0, 0.5, 1, 2, 3, 4, 2 ** 53 - 1, 2 ** 53, -(2 ** 53), 1e300);
// No character beyond the Basic Multilingual Plane, whose length the two count differently.
const strings = among('', 'a', 'é', 'ab', 'b1', '12', 'abc', 'a\n', 'abcd');
const days = among('2027-01-05', '2028-02-29', '2027-02-29', '2100-02-29', '0000-01-01', '2027-13-01', '2027-1-5');
const times = among(
  '',
  'T00:00:00.000Z',
  'T00:00:00Z',
  't09:30:00z',
  'T09:30:00.123456+01:00',
  'T23:59:59-23:59',
  'T09:30:00',
  ' 09:30:00Z',
  'T23:59:60Z',
  'T24:00:00Z',
  'T09:60:00Z',
  'T09:30Z',
  'T09:30:00+0100',
  'T09:30:00+24:00',
);
const moments = fc.tuple(days, times).map((parts) => parts.join(''));
const limit = fc.nat(3);

const zodTree: z.ZodType = z.object({ a: z.array(z.lazy(() => zodTree)) });

const fixedLeaves: readonly Generated[] = [
  made('string', V.string(), strings),
  made('number', V.number(), numbers),
  made('integer', V.integer(), numbers),
  made('boolean', V.boolean(), fc.boolean()),
  made('isoDate', V.isoDate(), moments),
  made(
    'isoDateTime',
    V.pipe(V.string(), V.isoDateTime()),
    moments.filter((text) => !text.startsWith('0000')),
  ),
  made('enumOf', V.enumOf({ A: 'a', One: 1 }), among('a', 1, 'A')),
  made('two patterns', V.all(V.pattern(/^a/), V.pattern(/[b-c]$/g), V.maxLength(2)), strings),
  made('blank default', V.pipe(V.withDefault(V.string(), ''), V.minLength(1)), strings),
  made('unfit default', V.withDefault(V.pipe(V.integer(), V.min(1), V.brand('Id')), untyped(0)), numbers),
  made('checked if there', V.pipe(V.optional(V.string()), V.optional(V.minLength(2))), strings),
  made('zod default', V.pipe(z.string().min(2).default('ab')), strings),
  made('zod tree', V.pipe(zodTree), among({ a: [] }, { a: [{ a: [] }] }, { a: [{}] })),
];

const leaves: fc.Arbitrary<Generated> = fc.oneof(
  { arbitrary: fc.constantFrom(...fixedLeaves), weight: 3 },
  fc
    .subarray(['a', 'b1', 1, 2, true, null, undefined], { minLength: 1 })
    .map((values) => made(`literal(${values.map(String).join()})`, V.literal(...values), among(...values))),
  fc
    .tuple(fc.constantFrom('number', 'integer'), limit, limit)
    .map(([kind, low, high]) =>
      made(
        `${kind} ${low}..${high}`,
        V.pipe(kind === 'number' ? V.number() : V.integer(), V.min(low), V.max(high)),
        numbers,
      ),
    ),
  fc
    .tuple(limit, limit)
    .map(([low, high]) =>
      made(`string ${low}..${high}`, V.pipe(V.string(), V.minLength(low), V.maxLength(high)), strings),
    ),
);

const objectOf = (entries: readonly (readonly [string, fc.Arbitrary<unknown>])[]): fc.Arbitrary<object> =>
  fc
    .tuple(...entries.map(([, value]) => value))
    .map((values) => Object.fromEntries(entries.map(([key], index) => [key, values[index]])));

const rarely = (value: unknown): fc.Arbitrary<unknown> => among(undefined, undefined, undefined, value);

function recordOf(fields: readonly Generated[], unknownKeys: 'drop' | 'refuse' | 'keep', isPatch: boolean): Generated {
  const keys = ['a', 'constructor', 'b/~c'];
  const shape = Object.fromEntries(fields.map(({ validator }, index) => [keys[index]!, validator]));
  return made(
    `${isPatch ? 'partial' : 'record'}(${textsOf(fields)}; ${unknownKeys})`,
    V.record(isPatch ? V.partial(shape) : shape, { unknownKeys }),
    objectOf([...fields.map(({ near }, index) => [keys[index]!, near] as const), ['other', rarely(1)]]),
  );
}

function variantOf(cases: readonly Generated[]): Generated {
  const tagged = cases.map(({ near }, index) =>
    fc
      .tuple(near, among(`t${index}`, `t${index}`, 't0', 'none'))
      .map(([fields, kind]) => ({ ...Object(fields), kind })),
  );
  const byTag = Object.fromEntries(cases.map(({ validator }, index) => [`t${index}`, validator]));
  return made(`variant(${textsOf(cases)})`, V.variant('kind', untyped(byTag)), fc.oneof(...tagged));
}

function chainOf({ text, validator, near }: Generated): Generated {
  const link = V.record({ value: validator, next: V.lazy((): Any => chain) }, { unknownKeys: 'refuse' });
  const chain: Any = V.variant('kind', { link: V.lazy(() => link), end: V.record({}) });
  const links = fc.array(near, { maxLength: 2 });
  return made(
    `chain(${text})`,
    chain,
    links.map((values) => values.reduce((next, value) => ({ kind: 'link', value, next }), { kind: 'end' })),
  );
}

const listOf = ({ near }: Generated): fc.Arbitrary<unknown> => fc.array(near, { maxLength: 3 });
const dictionaryOf = ({ near }: Generated): fc.Arbitrary<unknown> =>
  objectOf([
    ['a', near],
    ['long', rarely(1)],
  ]);

const wrappers: readonly ((inner: Generated) => Generated)[] = [
  ({ text, validator, near }) => made(`optional(${text})`, V.optional(validator), near),
  ({ text, validator, near }) => made(`nullable(${text})`, V.nullable(validator), near),
  ({ text, validator, near }) => made(`withMessage(${text})`, V.withMessage(validator, 'No'), near),
  ({ text, validator, near }) => made(`standard(${text})`, V.pipe(V.standard(validator)), near),
  (item) => made(`array(${item.text})`, V.array(item.validator), listOf(item)),
  (item) => made(`array(${item.text}) or []`, V.withDefault(V.array(item.validator), []), listOf(item)),
  (item) =>
    made(`array(${item.text}) 1..2`, V.pipe(V.array(item.validator), V.minLength(1), V.maxLength(2)), listOf(item)),
  (item) => made(`dictionary(${item.text})`, V.dictionary(item.validator), dictionaryOf(item)),
  (item) =>
    made(
      `dictionary(${item.text}, short)`,
      V.dictionary(item.validator, V.pipe(V.string(), V.maxLength(3))),
      dictionaryOf(item),
    ),
  chainOf,
];

function validatorsOf(depth: number): fc.Arbitrary<Generated> {
  if (depth === 0) return leaves;
  const inner = validatorsOf(depth - 1);
  const some = fc.array(inner, { maxLength: 3 });
  const records = fc
    .tuple(some, fc.constantFrom('drop', 'refuse', 'keep'), fc.boolean())
    .map((parts) => recordOf(...parts));
  const nears = (parts: readonly Generated[]): fc.Arbitrary<unknown>[] => parts.map(({ near }) => near);
  return fc.oneof(
    leaves,
    { arbitrary: records, weight: 3 },
    { arbitrary: fc.tuple(fc.constantFrom(...wrappers), inner).map(([wrap, each]) => wrap(each)), weight: 5 },
    fc.array(records, { minLength: 1, maxLength: 2 }).map(variantOf),
    some.map((items) =>
      made(`tuple(${textsOf(items)})`, V.tuple(items.map(({ validator }) => validator)), fc.tuple(...nears(items))),
    ),
    fc
      .tuple(fc.constantFrom('firstOf', 'all'), inner, inner)
      .map(([kind, first, second]) =>
        made(
          `${kind}(${textsOf([first, second])})`,
          (kind === 'all' ? V.all<unknown, [Any, Any]> : V.firstOf<[Any, Any]>)(first.validator, second.validator),
          fc.oneof(first.near, second.near),
        ),
      ),
  );
}

export const validators = validatorsOf(3);

const absentOrText = made('optional(string)', V.optional(V.string()), among(undefined, 'a'));

/** Each fixed leaf and each wrapper once, so that none is left to chance. */
export const basics: readonly Generated[] = [...fixedLeaves, ...wrappers.map((wrap) => wrap(absentOrText))];
