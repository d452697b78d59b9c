import fc from 'fast-check';
import { invalid, valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import * as z from 'zod';

type Any = V.Validator<any, any>;
type AnyAsync = V.AsyncValidator<any, any> | Any;

/** One validator in both forms, with inputs that are mostly close to valid. */
export interface Sample {
  readonly text: string;
  readonly sync: Any;
  readonly async: AnyAsync;
  readonly input: fc.Arbitrary<unknown>;
}

const junk = fc.constantFrom<unknown>(
  undefined,
  null,
  NaN,
  Infinity,
  -0,
  2 ** 53,
  1.5,
  1n,
  '',
  true,
  [],
  {},
  new Map(),
  { length: 2 },
);
const texts = fc.constantFrom('', 'a', 'ab', 'ba', 'abcd');
const numbers = fc.constantFrom(-1, 0, 1, 2, 2.5, 3);
const keys = fc.constantFrom<PropertyKey>(
  'a',
  'b',
  'c-d',
  '0',
  '__proto__',
  'constructor',
  '',
  "'`${\\\n",
  Symbol.for('s'),
);

function sample(text: string, sync: unknown, async: unknown, near: fc.Arbitrary<unknown>): Sample {
  const input = fc.oneof({ arbitrary: near, weight: 12 }, { arbitrary: junk, weight: 1 });
  return Object.assign(
    { text, sync: sync as Any, async: async as AnyAsync, input },
    { [fc.toStringMethod]: () => text },
  );
}

const leaf = (text: string, validator: unknown, near: fc.Arbitrary<unknown>): Sample =>
  sample(text, validator, validator, near);

const leaves = fc.constantFrom(
  leaf('string', V.string(), texts),
  leaf('number', V.number('Mine'), numbers),
  leaf('integer', V.integer(), numbers),
  leaf('boolean', V.boolean(), fc.boolean()),
  leaf('literal', V.literal('a', 0, null), fc.oneof(texts, numbers)),
  leaf('odd literal', V.literal(NaN, undefined), fc.constantFrom(NaN, undefined)),
  leaf('min', V.min(1), numbers),
  leaf('max', V.max(2), numbers),
  leaf('bigint max', V.max(2n), fc.constantFrom(2n, 3n)),
  leaf('minLength', V.minLength(1), texts),
  leaf('maxLength', V.maxLength(2), texts),
  leaf('pattern', V.pattern(/^a/g), texts),
  leaf('brand', V.brand('B'), texts),
  leaf('bounded text', V.pipe(V.string(), V.minLength(1), V.maxLength(2), V.pattern(/a/y)), texts),
  leaf('bounded integer', V.pipe(V.integer(), V.min(0), V.max(2)), numbers),
  leaf(
    'check',
    V.check((x, context) => x !== context, 'Same'),
    numbers,
  ),
  leaf(
    'function',
    V.pipe((x, context) => (x === context ? invalid('one', 'two') : valid([x]))),
    numbers,
  ),
  leaf('zod', V.pipe(z.string().min(1).optional()), texts),
);

const list = (members: readonly Sample[]): string => members.map(({ text }) => text).join(', ');
const forms = (members: readonly Sample[], form: 'sync' | 'async') => members.map((member) => member[form]) as [Any];
const show = (value: unknown): unknown => (typeof value === 'string' ? undefined : [value]);

const describe = ({ path }: V.Issue, { kind }: V.Details): string => `${kind} at depth ${path.length}`;

function wrapped(kind: number, { text, sync, async, input }: Sample): Sample {
  const orElse = (value: unknown): fc.Arbitrary<unknown> => fc.oneof(input, fc.constant(value));
  return [
    () => sample(`optional(${text})`, V.optional(sync), V.optionalAsync(async), orElse(undefined)),
    () => sample(`nullable(${text})`, V.nullable(sync), V.nullableAsync(async), orElse(null)),
    () => sample(`withDefault(${text})`, V.withDefault(sync, 'x'), V.withDefaultAsync(async, 'x'), orElse(undefined)),
    () => sample(`map(${text})`, V.map(sync, show), V.mapAsync(async, show), input),
    () => sample(`array(${text})`, V.array(sync), V.arrayAsync(async), fc.array(input, { maxLength: 3 })),
    () =>
      sample(
        `lazy(${text})`,
        V.lazy(() => sync),
        V.lazyAsync(() => async),
        input,
      ),
    () =>
      sample(
        `dictionary(${text})`,
        V.dictionary(sync, V.maxLength(2)),
        V.dictionaryAsync(async, V.maxLength(2)),
        fc.dictionary(texts, input, { maxKeys: 3 }),
      ),
    () => sample(`withMessage(${text})`, V.withMessage(sync, describe), V.withMessageAsync(async, describe), input),
    () =>
      sample(
        `variant(${text})`,
        V.variant('tag', { a: V.record({ value: sync }, { unknownKeys: 'refuse' }), ab: sync }),
        V.variantAsync('tag', { a: V.recordAsync({ value: async }, { unknownKeys: 'refuse' }), ab: async }),
        fc.record({ tag: texts, value: input }),
      ),
    () => sample(`compile(${text})`, V.compile(V.pipe(sync)), async, input),
  ][kind]!();
}

function joined(kind: number, members: readonly Sample[]): Sample {
  const [sync, async] = [forms(members, 'sync'), forms(members, 'async')];
  const inputs = members.map(({ input }) => input);
  return [
    () => sample(`pipe(${list(members)})`, V.pipe(...sync), V.pipeAsync(...async), inputs[0]!),
    () => sample(`all(${list(members)})`, V.all(...sync), V.allAsync(...async), fc.oneof(...inputs)),
    () => sample(`firstOf(${list(members)})`, V.firstOf(...sync), V.firstOfAsync(...async), fc.oneof(...inputs)),
    () => sample(`tuple(${list(members)})`, V.tuple(sync), V.tupleAsync(async), fc.tuple(...inputs)),
  ][kind]!();
}

function record(
  fields: readonly (readonly [PropertyKey, Sample])[],
  unknownKeys: 'drop' | 'refuse' | 'keep',
  crossed: boolean,
): Sample {
  const shape = (form: 'sync' | 'async') => Object.fromEntries(fields.map(([key, field]) => [key, field[form] as Any]));
  const options = { unknownKeys };
  const [sync, async] = [V.record(shape('sync'), options), V.recordAsync(shape('async'), options)];
  const entries = fc.tuple(...fields.map(([key, { input }]) => input.map((value) => [key, value] as const)));
  const input = fc.tuple(entries, fc.nat(9)).map(([all, twist]) => {
    const changed = { 6: [...all, ['extra', 1]], 7: all.slice(1), 8: all.toReversed(), 9: [['extra', 1], ...all] }[
      twist
    ];
    const object = Object.fromEntries(changed ?? all);
    return twist === 5
      ? (Object.setPrototypeOf(object, null) as object)
      : twist === 4
        ? (Object.create(object) as object)
        : object;
  });
  const text = `record({ ${fields.map(([key, field]) => `${String(key)}: ${field.text}`).join(', ')} }, ${unknownKeys})`;
  if (!crossed || fields.length === 0) return sample(text, sync, async, input);
  const named = fields.slice(0, 2).map(([key]) => key) as [string];
  const holds = (picked: object): boolean => !Object.values(picked).includes('a');
  return sample(
    `crossCheck(${text})`,
    V.crossCheck(sync, named, holds, 'No'),
    V.crossCheckAsync(async, named, holds, 'No'),
    input,
  );
}

const { any } = fc.letrec<{ any: Sample }>((tie) => {
  const few = fc.uniqueArray(fc.tuple(keys, tie('any')), { selector: ([key]) => key, maxLength: 4 });
  const many = fc
    .array(leaves, { minLength: 11, maxLength: 14 })
    .map((all) => all.map((each, index) => [`k${index}`, each] as const));
  return {
    any: fc.oneof(
      { maxDepth: 3 },
      leaves,
      fc.tuple(fc.nat(9), tie('any')).map(([kind, inner]) => wrapped(kind, inner)),
      fc.tuple(fc.nat(3), fc.array(tie('any'), { minLength: 1, maxLength: 3 })).map(([kind, all]) => joined(kind, all)),
      fc
        .tuple(fc.oneof(few, few, many), fc.constantFrom('drop', 'refuse', 'keep'), fc.boolean())
        .map((parts) => record(...parts)),
    ),
  };
});

/** A validator with a few inputs. */
export const trials: fc.Arbitrary<readonly [Sample, unknown[]]> = any.chain((each) =>
  fc.tuple(fc.constant(each), fc.array(each.input, { minLength: 6, maxLength: 6 })),
);
