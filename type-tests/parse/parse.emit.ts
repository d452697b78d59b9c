import { Parse, Validator } from 'motley-ts';

export const site = Parse.url();
export const note = Parse.multiline();
export const form = Parse.fields({
  site,
  due: Validator.optional(Parse.date()),
  rows: Parse.list(Parse.fields({ size: Parse.oneOf('s', 'm'), gift: Parse.checkbox() })),
});
export const result = form({});

export const commaList = <A>(item: Validator<unknown, A>) => Parse.list(item, { separator: ',' });
export const withId = <A>(value: Validator<unknown, A>) => Parse.fields({ id: Parse.integer(), value });
export const small = <Shape extends Record<string, Validator<unknown, unknown>>>(shape: Shape) =>
  Parse.fields(shape, { maxIndex: 10 });
export const editable = <A>(value: Validator<unknown, A>) => Parse.fields({ value: Parse.clearable(value) });
