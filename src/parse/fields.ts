import { demandCount, demandOptions } from '../internal/expect.js';
import type { KeyText, Refuse } from '../internal/misuse.js';
import {
  type ContextOf,
  define,
  type ErrorOf,
  gather,
  type Issue,
  mismatch,
  type Outcome,
  readingKeys,
  type RecordOutput,
  recordParts,
  type RecordValidator,
  type Run,
  type Shape,
} from '../validator/offers.js';
import type { FieldsOptions } from './field-name.js';
import { adaptMember, type MemberProblem } from './member.js';
import { inWordsOf, read } from './reading.js';
import type { Role } from './role.js';
import { slotOf } from './slot.js';
import { pairsOf, sortPairs, type Submitted } from './source.js';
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
  const parts = recordParts(name, shape, adaptMember);
  const { keys } = parts;
  const members = new Map(keys.map((key, index) => [key, parts.members[index]!]));
  demandOptions(options, name, ['maxDepth', 'maxIndex']);
  const { maxDepth = 256, maxIndex = 10_000 } = options;
  demandCount(maxDepth, name, 'maxDepth');
  demandCount(maxIndex, name, 'maxIndex');
  const limits = { maxDepth, maxIndex };

  const readField = (index: number, { byField }: Submitted, run: Run): Outcome => {
    const plan = parts.members[index]!;
    const slot = slotOf(plan);
    const sent = byField.get(keys[index]!);
    if (sent === undefined) return read(undefined, plan, slot, run);
    const data = 'errors' in sent ? sent : toData(sent, slot, limits, run);
    return data.ok ? read(data.value, plan, slot, run) : inWordsOf(plan, data, run);
  };
  return define(
    readingKeys((input, run, salvaging) => {
      const pairs = pairsOf(input);
      if (pairs === undefined) return mismatch('group', input, 'a group of fields');
      const sent = sortPairs(pairs, members, limits);
      return gather(parts, sent, readField, run, salvaging, sent.faults);
    }),
    { kind: 'opaque', keys, mark: { is: 'fields', members } satisfies Role },
  ) as never;
}
