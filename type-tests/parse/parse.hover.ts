import { Parse, Validated } from 'motley-ts';

const form = Parse.fields({ site: Parse.url(), rows: Parse.list(Parse.fields({ size: Parse.oneOf('s') })) });
export const read = Validated.getOrThrow(form({})); // hover: { site: URL; rows: { size: "s" }[] }

const edit = Parse.fields({ nick: Parse.clearable(Parse.text()) });
export const edited = Validated.getOrThrow(edit({})); // hover: { nick?: string | null }
