import * as Parse from 'motley-ts/parse';
import * as V from 'motley-ts/validated';
import * as Validator from 'motley-ts/validator';

// @ts-expect-error Parse.fields: field 'a' is not a validator, a function or a Standard Schema
Parse.fields({ a: { city: Parse.text() } });
// @ts-expect-error Parse.fields: field 'a' does not return a Validated
Parse.fields({ a: Parse.text });
// @ts-expect-error Parse.fields: field 'age' does not accept unknown input; pipe it after a parser
Parse.fields({ name: Parse.text(), age: Validator.min(18) });
// @ts-expect-error Parse.fields: field 'a' does not accept unknown input; pipe it after a parser
Parse.fields({ a: (text: string) => V.valid(text.length) });
// @ts-expect-error Parse.fields: field 'a' is async; check it afterwards with Validator.crossCheckAsync
Parse.fields({ a: async () => V.valid(1) });
// @ts-expect-error Parse.list: the item does not accept unknown input; pipe it after a parser
Parse.list(Validator.min(1));
// @ts-expect-error Parse.list: the item does not return a Validated
Parse.list(Parse.integer);
// @ts-expect-error 'local' does not exist
Parse.date({ local: 'en' });
// @ts-expect-error Parse.clearable: the field does not accept unknown input; pipe it after a parser
Parse.clearable(Validator.min(1));
// @ts-expect-error Parse.clearable: the field is async; check it afterwards with Validator.crossCheckAsync
Parse.clearable(async () => V.valid(1));
// @ts-expect-error '"kept"' is not assignable
Parse.list(Parse.text(), { blanks: 'kept' });
