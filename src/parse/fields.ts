import type { KeyText, Refuse } from '../internal/misuse.js';
import { setOwn } from '../internal/own.js';
import { demandCount, demandOptions } from '../validator/arguments.js';
import { defineRecord } from '../validator/gather.js';
import type { Shape } from '../validator/field.js';
import type { ContextOf, ErrorOf } from '../validator/infer.js';
import { addIssues, type Issue, mismatch } from '../validator/issue.js';
import { recordParts } from '../validator/record.js';
import type { RecordOutput } from '../validator/shape.js';
import type { RecordValidator } from '../validator/validator.js';
import type { FieldsOptions } from './field-name.js';
import type { MemberProblem } from './member.js';
import { readerOf, type Reading } from './reading.js';
import { entriesOf, sortEntries } from './source.js';
import { toData } from './tree.js';

// Local, so that the compiler writes it out in the declaration of a user's generic wrapper.
type Members<Fields> = Fields extends unknown ? Fields[keyof Fields] : never;

// The first test looks at all the fields together, which costs less than naming each.
type FieldsProblem<Fields> = Fields extends readonly unknown[] | Function
  ? 'Parse.fields: the shape must be an object of fields'
  : [MemberProblem<Members<Fields>, 'Parse.fields', ''>] extends [never]
    ? never
    : { [K in keyof Fields]-?: MemberProblem<Fields[K], 'Parse.fields', `field ${KeyText<K>}`> }[keyof Fields];

/**
 * Builds a record from `FormData`, `URLSearchParams` or an object of strings, such as `process.env` or a CSV row. A
 * nested `fields` reads `address.city` or `address[city]`, and a `list` of them reads `items[0].qty`. A blank value is
 * absent, a name sent twice is an issue unless its field is a list, and names outside the shape are dropped.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * const order = Parse.fields({ code: Parse.text(), items: Parse.list(Parse.fields({ qty: Parse.integer() })) });
 * order(new URLSearchParams('code=A1&items[0].qty=2')); // => { ok: true, value: { code: 'A1', items: [{ qty: 2 }] } }
 * ```
 */
export function fields<Fields extends Shape>(
  shape: Refuse<FieldsProblem<Fields>> & Fields,
  options: FieldsOptions = {},
): RecordValidator<unknown, RecordOutput<Fields>, ErrorOf<Members<Fields>> | Issue, ContextOf<Members<Fields>>> {
  const name = 'Parse.fields';
  const { keys, members } = recordParts(name, shape, readerOf);
  demandOptions(options, name, ['maxDepth', 'maxIndex']);
  const { maxDepth = 256, maxIndex = 10_000 } = options;
  demandCount(maxDepth, name, 'maxDepth');
  demandCount(maxIndex, name, 'maxIndex');
  const limits = { maxDepth, maxIndex };
  const declared = new Set(keys);

  return defineRecord(
    (input, context, issues) => {
      const entries = entriesOf(input);
      if (entries === undefined) {
        issues.push(mismatch('a group of fields', input).errors[0]);
        return undefined;
      }
      const sent = sortEntries(entries, declared, limits, issues);
      const record = {};
      keys.forEach((key, index) => {
        const branch = sent.get(key);
        const data = branch === undefined || 'errors' in branch ? branch : toData(branch, limits);
        const result = data?.ok === false ? data : members[index]!.read(data?.value, context);
        if (!result.ok) addIssues(issues, result.errors, key);
        else if (result.value !== undefined) setOwn(record, key, result.value);
      });
      return record;
    },
    { kind: 'opaque', keys, mark: 'group' satisfies Reading },
  );
}
