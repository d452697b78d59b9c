import { demand, demandOptions } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { isRecord } from '../internal/own.js';
import {
  collectItems,
  type ContextOf,
  define,
  type ErrorOf,
  type Field,
  type Issue,
  ledgerOf,
  mismatch,
  type Outcome,
  type OutputOf,
  sparing,
  type Validator,
} from '../validator/offers.js';
import { isAbsent } from './leaf.js';
import { adaptMember, type MemberProblem } from './member.js';
import { isLacking, read, readSent } from './reading.js';
import type { Role } from './role.js';
import { slotOf } from './slot.js';
import { sentIndices } from './tree.js';

const isMissing = (value: unknown): boolean => value === undefined || value === null;

function split(items: readonly unknown[], separator: string): unknown[] {
  return Array.from(items).flatMap((item) =>
    typeof item === 'string' ? item.split(separator).map((piece) => piece.trim()) : [item],
  );
}

/**
 * Reads every value sent under a name, as `tag`, `tag[]` or `tag[0]`. One value is a list of one, and none is an empty
 * list. With a `separator`, each text is split first.
 *
 * Blank items, blank rows and gaps between indices are left out. With `blanks: 'keep'` they keep their places and reach
 * the item as absent, so that the columns of a table stay in line.
 *
 * @example
 * ```ts
 * import { Parse, Validator } from 'motley-ts';
 *
 * Parse.list(Parse.text())('red'); // => { ok: true, value: ['red'] }
 * Parse.list(Parse.integer(), { separator: ',' })('80, 443'); // => { ok: true, value: [80, 443] }
 *
 * const column = Parse.list(Validator.nullable(Parse.integer()), { blanks: 'keep' });
 * column(['', '5']); // => { ok: true, value: [null, 5] }
 * ```
 */
export function list<F extends Field>(
  item: Refuse<MemberProblem<F, 'Parse.list', 'the item'>> & F,
  options: { readonly separator?: string | undefined; readonly blanks?: 'drop' | 'keep' | undefined } = {},
): Validator<unknown, OutputOf<F>[], ErrorOf<F> | Issue, ContextOf<F>> {
  const plan = adaptMember(item, 'Parse.list', 'the item');
  demandOptions(options, 'Parse.list', ['separator', 'blanks']);
  const { separator, blanks = 'drop' } = options;
  demand(blanks === 'drop' || blanks === 'keep', 'Parse.list', "blanks must be 'drop' or 'keep'", blanks);
  if (separator !== undefined) {
    demand(
      typeof separator === 'string' && separator !== '',
      'Parse.list',
      'the separator must be some text',
      separator,
    );
  }
  const keepsPlaces = blanks === 'keep';
  const skipsGaps = !keepsPlaces && separator === undefined;
  // A column of one row may be one blank, but blank text that is to be split holds no items.
  const isEmpty = keepsPlaces && separator === undefined ? isMissing : isAbsent;
  return define(
    sparing((input, run) => {
      if (isRecord(input)) return mismatch('list', input);
      const sent: readonly unknown[] = Array.isArray(input) ? input : isEmpty(input) ? [] : [input];
      const items = separator === undefined ? sent : split(sent, separator);
      const slot = slotOf(plan);
      const readItem = (index: number): Outcome | undefined => {
        const each = items[index];
        if (keepsPlaces) return read(each, plan, slot, run);
        return isAbsent(each) || isLacking(each, slot, run) ? undefined : readSent(each, plan, slot, run);
      };
      const indices = skipsGaps ? sentIndices.get(items) : undefined;
      const { length } = indices ?? items;
      ledgerOf(run).work += length;
      return collectItems(length, readItem, run, indices);
    }),
    { kind: 'opaque', mark: { is: 'list', item: plan, keepsPlaces, skipsGaps } satisfies Role },
  ) as never;
}
