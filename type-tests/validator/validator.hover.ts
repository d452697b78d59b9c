import { invalid } from 'motley-ts/validated';
import * as V from 'motley-ts/validator';

export const user = V.record({ name: V.string(), tags: V.array(V.string()) }); // hover: V.RecordValidator<unknown, { name: string; tags: string[] }, V.Issue, unknown>
export const age = V.pipe(V.integer(), V.min(18)); // hover: V.Validator<unknown, number, V.Issue, unknown>
export const pair = V.tuple([age, V.string()]); // hover: V.Validator<unknown, [number, string], V.Issue, unknown>
export const own = V.pipe((_text: string) => invalid(404)); // hover: V.Validator<string, never, V.CustomIssue<number>, unknown>
export const mark = V.variant('kind', { dot: V.record({}), line: V.record({ to: age }) }); // hover: V.Validator<unknown, { kind: "dot" } | { kind: "line"; to: number }, V.Issue, unknown>
export const stock = V.dictionary(age); // hover: V.Validator<unknown, { [x: string]: number }, V.Issue, unknown>

V.crossCheck(user, [/*|*/ 'name'], () => true, 'No'); // completes: name, tags
V.crossCheckAsync(user, ['name', /*|*/ 'tags'], () => true, 'No'); // completes: name, tags
