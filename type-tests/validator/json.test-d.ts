import { assertType, type Expect, type Same } from 'motley-ts/assert';
import { caseClass } from 'motley-ts/case-class';
import { invalid, valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import type {
  AsyncRecordValidator,
  AsyncValidator,
  CustomIssue,
  Issue,
  RecordValidator,
  Validator,
} from 'motley-ts/validator';
import * as z from 'zod';

// variant: plain data gets the tag, however it was made, and anything else stays as it is.
const card = V.record({ last4: V.string(), name: V.optional(V.string()) }, { unknownKeys: 'refuse' });
assertType(V.variant('kind', { card, cash: V.record({}) })).is<
  Validator<unknown, { kind: 'card'; last4: string; name?: string } | { kind: 'cash' }>
>();
class Circle extends caseClass<{ radius: number }>()('radius') {
  readonly kind = 'circle';
}
class Bare extends caseClass<{ a: number }>()('a') {}
export const mixed = V.variant('kind', {
  circle: V.map(V.record({ radius: V.number() }), ({ radius }) => new Circle(radius)),
  bare: V.map(V.record({}), () => new Bare(1)),
  own: V.record({ kind: V.literal('own') }),
  mapped: V.map(V.record({}), () => ({ a: 1 })),
  zod: z.object({ b: z.string() }),
  text: V.map(V.record({}), () => 'text'),
  list: V.map(V.record({}), () => [1]),
  2: V.record({ run: V.map(V.string(), (text) => () => text) }),
});
export type Mixed = Expect<
  Same<
    V.OutputOf<typeof mixed>,
    | Circle
    | Bare
    | { kind: 'own' }
    | { kind: 'mapped'; a: number }
    | { kind: 'zod'; b: string }
    | string
    | number[]
    | { kind: '2'; run: () => string }
  >
>;
const counts = V.variant('kind', { counts: V.dictionary(V.number()) })({});
if (counts.ok)
  assertType([counts.value.kind, counts.value['a']!] as const).is<readonly ['counts', number | 'counts']>();
type Sum = { op: 'number'; value: number } | { op: 'add'; terms: Sum[] };
export const sum: Validator<unknown, Sum> = V.variant('op', {
  number: V.record({ value: V.number() }),
  add: V.record({ terms: V.array(V.lazy(() => sum)) }),
});
const needy = (_: unknown, shop: { open: boolean }) => (shop.open ? valid({ n: 1 }) : invalid(404));
assertType(V.variant('k', { a: needy })).is<
  Validator<unknown, { k: 'a'; n: number }, Issue | CustomIssue<number>, { open: boolean }>
>();
assertType(V.variant('k', { a: V.record({ n: V.min(1) }), b: V.record({}) })).is<
  Validator<{ readonly k: 'a'; readonly n: number } | { readonly k: 'b' }, { k: 'a'; n: number } | { k: 'b' }>
>();
assertType(V.variantAsync('k', { a: V.recordAsync({ n: V.number() }), b: async (_input) => valid({}) })).is<
  AsyncValidator<unknown, { k: 'a'; n: number } | { k: 'b' }>
>();

// dictionary.
assertType(V.dictionary(V.number())).is<Validator<unknown, { [key: string]: number }>>();
assertType(V.dictionary(V.optional(V.number()), V.pattern(/a/))).is<Validator<unknown, { [key: string]: number }>>();
assertType(V.dictionary(V.number(), V.maxLength(3))).is<Validator<unknown, { [key: string]: number }>>();
assertType(V.dictionary(V.number(), V.literal('S', 'M'))).is<Validator<unknown, { S?: number; M?: number }>>();
assertType(V.dictionary(V.string(), (key) => valid(key.length))).is<Validator<unknown, { [key: number]: string }>>();
assertType(V.dictionary(V.min(1))).is<Validator<{ readonly [key: string]: number }, { [key: string]: number }>>();
assertType(V.dictionaryAsync(async (_input) => valid(1), V.literal('a'))).is<AsyncValidator<unknown, { a?: number }>>();

// partial, and unknown keys that are kept.
const shape = { name: V.string(), size: V.withDefault(V.integer(), 1), zod: z.boolean() };
assertType(V.record(V.partial(shape))).is<RecordValidator<unknown, { name?: string; size?: number; zod?: boolean }>>();
assertType(V.recordAsync(V.partialAsync({ id: async (_input) => valid(1) }))).is<
  AsyncRecordValidator<unknown, { id?: number }>
>();
assertType(V.record({ a: V.string() }, { unknownKeys: 'keep' })).is<
  RecordValidator<unknown, { a: string } & { [key: string]: unknown }>
>();
declare const options: V.RecordOptions;
assertType(V.record({ a: V.string() }, options)).is<RecordValidator<unknown, { a: string }>>();
assertType(V.record({ a: V.string() }, {})).is<RecordValidator<unknown, { a: string }>>();

// withMessage and limitIssues keep the type, so a check is still one, and so is a record.
assertType(V.withMessage(card, 'No')).is<typeof card>();
assertType(V.pipe(V.literal('a'), V.withMessage(V.minLength(1), 'No'))).is<Validator<unknown, 'a'>>();
assertType(V.withMessage(z.email(), (issue) => issue.code)).is<Validator<unknown, string>>();
V.withMessage(card, (_, details) => {
  if (details.kind === 'minLength') assertType(details.unit).is<'character' | 'item'>();
  return undefined;
});
assertType(V.withMessageAsync(V.record({ a: V.string() }), 'No')).is<AsyncRecordValidator<unknown, { a: string }>>();
assertType(V.limitIssues(card, 10)).is<typeof card>();
assertType(V.limitIssues(V.pipe(needy), 10)).is<
  Validator<unknown, { n: number }, Issue | CustomIssue<number>, { open: boolean }>
>();
assertType(V.limitIssuesAsync(V.arrayAsync(V.string()), 10)).is<AsyncValidator<unknown, string[]>>();
