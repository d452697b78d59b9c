import { valid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';
import * as z from 'zod';

const name = V.string();
const slow = V.pipeAsync(name);
const point = V.record({ x: V.number(), y: V.number() });
const slowPoint = V.recordAsync({ x: V.number() });
const stocked = V.check((n: number, shop: { stock: number }) => n <= shop.stock, 'No');

// @ts-expect-error Validator.record: field 'b' is not a validator, a function or a Standard Schema
V.record({ a: name, b: 'string' });
// @ts-expect-error Validator.record: field 'b' is not a validator, a function or a Standard Schema
V.record({ a: V.optional(name), b: { c: name } });
// @ts-expect-error Validator.record: field 'b' is not a validator, a function or a Standard Schema
V.record({ a: name, b: {} });
// @ts-expect-error Validator.record: field 'a' does not return a Validated but makes a validator; call it, as in string()
V.record({ a: V.string });
// @ts-expect-error Validator.record: field 'a' does not return a Validated
V.record({ a: (input) => input === 1 });
// @ts-expect-error Validator.record: field 'b' is async; use Validator.recordAsync
V.record({ a: name, b: slow });
// @ts-expect-error Validator.record: field 'a' is async; use Validator.recordAsync
V.record({ a: async (input) => valid(input) });
// @ts-expect-error Validator.record: the shape must be an object of fields
V.record([name]);
// @ts-expect-error Validator.recordAsync: field 'a' does not return a Validated
V.recordAsync({ a: async () => true });

// @ts-expect-error Validator.pipe: the validator at position 1 does not accept the output of the one before it; for a length, use minLength or maxLength
V.pipe(name, V.min(1));
// @ts-expect-error does not accept the output of the one before it; for a number, use min or max
V.pipe(V.number(), V.minLength(1));
// @ts-expect-error Validator.pipe: the validator at position 0 does not return a Validated but makes a validator; call it
V.pipe(V.string, V.minLength(1));
// @ts-expect-error Validator.array: the validator does not return a Validated but makes a validator; call it
V.array(V.number);
// @ts-expect-error Validator.pipe: the validator at position 2 does not accept the output of the one before it
V.pipe(name, V.optional(name), (text: string) => valid(text));
// @ts-expect-error Validator.pipe: the validator at position 1 does not return a Validated
V.pipe(name, (text) => text.length);
// @ts-expect-error Validator.pipe: the validator at position 0 is async; use Validator.pipeAsync
V.pipe(slow, V.minLength(1));
// @ts-expect-error Validator.pipe: the validator at position 1 is async; use Validator.pipeAsync
V.pipe(name, slow);
// @ts-expect-error Validator.pipeAsync: the validator at position 1 does not accept the output of the one before it
V.pipeAsync(slow, V.min(1));
// @ts-expect-error Validator.all: the validator at position 1 is async; use Validator.allAsync
V.all(name, slow);
// @ts-expect-error Validator.firstOf: the validator at position 0 does not return a Validated
V.firstOf(V.string, name);
// @ts-expect-error Validator.tuple: the validator at position 1 is async; use Validator.tupleAsync
V.tuple([name, slow]);

// @ts-expect-error Validator.array: the validator is async; use Validator.arrayAsync
V.array(slow);
// @ts-expect-error Validator.array: the validator is not a validator, a function or a Standard Schema
V.array({ a: name });
// @ts-expect-error Validator.optional: the validator is async; use Validator.optionalAsync
V.optional(slow);
// @ts-expect-error Validator.nullable: the validator is async; use Validator.nullableAsync
V.nullable(slow);
// @ts-expect-error Validator.map: the validator is async; use Validator.mapAsync
V.map(slow, String);
// @ts-expect-error Validator.withDefault: the validator is async; use Validator.withDefaultAsync
V.withDefault(slow, '');
// @ts-expect-error Argument of type '"c"' is not assignable
V.withDefault(V.literal('a', 'b'), 'c');
// @ts-expect-error Validator.lazy: the validator is async; use Validator.lazyAsync
V.lazy(() => slow);

// @ts-expect-error Validator.crossCheck: unknown key 'z'
V.crossCheck(point, ['x', 'z'], () => true, 'No');
// @ts-expect-error Validator.crossCheck: needs one key at least
V.crossCheck(point, [], () => true, 'No');
// @ts-expect-error Property 'y' does not exist on type '{ x: number; }'
V.crossCheck(point, ['x'], (fields) => fields.y > 0, 'No');
// @ts-expect-error Validator.crossCheck: the validator is async; use Validator.crossCheckAsync
V.crossCheck(slowPoint, ['x'], () => true, 'No');
// @ts-expect-error Validator.salvage: the validator does not come from record, Parse.fields or crossCheck
V.salvage(V.map(point, (value) => value));
// @ts-expect-error Validator.compile: the validator is async; compile the sync validators inside it
V.compile(slow);
// @ts-expect-error Validator.compile: expected a validator of this library
V.compile(z.string());

// @ts-expect-error Expected 2 arguments, but got 1
V.record({ qty: V.pipe(V.integer(), stocked) })({});
// @ts-expect-error Property 'stock' is missing
V.array(stocked)([1], {});
// @ts-expect-error Type 'Promise<boolean>' is not assignable to type 'boolean'
V.check(async () => true, 'No');

declare const anyKey: string;
// @ts-expect-error Validator.variant: the key must be one literal
V.variant(anyKey, { point });
// @ts-expect-error Validator.variant: the cases must be an object, with a validator under each tag
V.variant('kind', [point]);
// @ts-expect-error Validator.variant: case 'a' is not a validator, a function or a Standard Schema
V.variant('kind', { a: { x: name } });
// @ts-expect-error Validator.variant: case 'b' is async; use Validator.variantAsync
V.variant('kind', { a: point, b: slowPoint });
// @ts-expect-error Validator.dictionary: the validator is async; use Validator.dictionaryAsync
V.dictionary(slow);
// @ts-expect-error Validator.dictionary: the key validator must give a string or a number
V.dictionary(name, point);
// @ts-expect-error Validator.dictionary: the key validator must accept any string
V.dictionary(name, V.min(1));
// @ts-expect-error Validator.partial: the shape must be an object of fields
V.partial(point);
// @ts-expect-error Validator.partial: field 'a' is async; use Validator.partialAsync
V.partial({ a: slow });
// @ts-expect-error Validator.withMessage: the validator is async; use Validator.withMessageAsync
V.withMessage(slow, 'No');
// @ts-expect-error Validator.limitIssues: the validator is async; use Validator.limitIssuesAsync
V.limitIssues(slow, 1);
