import { demandCount, demandOptions } from '../internal/expect.js';
import type { KeyText, Refuse } from '../internal/misuse.js';
import {
  type ContextOf,
  define,
  type ErrorOf,
  type Fault,
  gather,
  type Issue,
  mismatch,
  type Outcome,
  type RecordOutput,
  recordParts,
  type RecordValidator,
  type Shape,
} from '../validator/offers.js';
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
  const parts = recordParts(name, shape, readerOf);
  const { keys, known, members } = parts;
  demandOptions(options, name, ['maxDepth', 'maxIndex']);
  const { maxDepth = 256, maxIndex = 10_000 } = options;
  demandCount(maxDepth, name, 'maxDepth');
  demandCount(maxIndex, name, 'maxIndex');
  const limits = { maxDepth, maxIndex };
  return define(
    (input, run, salvaging) => {
      const entries = entriesOf(input);
      if (entries === undefined) return mismatch('group', input, 'a group of fields');
      const faults: Fault[] = [];
      const sent = sortEntries(entries, known, limits, faults);
      const read = (index: number): Outcome => {
        const branch = sent.get(keys[index]!);
        const data = branch === undefined || 'errors' in branch ? branch : toData(branch, limits);
        return data?.ok === false ? data : members[index]!.read(data?.value, run);
      };
      return gather(parts, sent, read, run, salvaging, faults.length > 0 ? faults : undefined);
    },
    { kind: 'opaque', keys, mark: 'group' satisfies Reading },
  ) as never;
}
