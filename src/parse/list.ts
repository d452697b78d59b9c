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
  mismatch,
  type OutputOf,
  type Validator,
} from '../validator/offers.js';
import { isAbsent } from './leaf.js';
import type { MemberProblem } from './member.js';
import { readerOf, type Reading } from './reading.js';

function split(items: readonly unknown[], separator: string): unknown[] {
  return Array.from(items).flatMap((item) =>
    typeof item === 'string' ? item.split(separator).map((piece) => piece.trim()) : [item],
  );
}

/**
 * Reads every value sent under a name, as `tag`, `tag[]` or `tag[0]`. One value is a list of one, and none is an empty
 * list. Blank items and blank rows are left out, and an issue has the index that was in the name. With a `separator`, each text
 * is split first.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * Parse.list(Parse.text())('red'); // => { ok: true, value: ['red'] }
 * Parse.list(Parse.integer(), { separator: ',' })('80, 443'); // => { ok: true, value: [80, 443] }
 * ```
 */
export function list<F extends Field>(
  item: Refuse<MemberProblem<F, 'Parse.list', 'the item'>> & F,
  options: { readonly separator?: string | undefined } = {},
): Validator<unknown, OutputOf<F>[], ErrorOf<F> | Issue, ContextOf<F>> {
  const { skips, read } = readerOf(item, 'Parse.list', 'the item');
  demandOptions(options, 'Parse.list', ['separator']);
  const { separator } = options;
  if (separator !== undefined) {
    demand(
      typeof separator === 'string' && separator !== '',
      'Parse.list',
      'the separator must be some text',
      separator,
    );
  }
  return define(
    (input, run) => {
      if (isRecord(input)) return mismatch('list', input);
      const sent: readonly unknown[] = Array.isArray(input) ? input : isAbsent(input) ? [] : [input];
      const items = separator === undefined ? sent : split(sent, separator);
      return collectItems(items.length, (index) => (skips(items[index]) ? undefined : read(items[index], run)), run);
    },
    { kind: 'opaque', mark: 'list' satisfies Reading },
  ) as never;
}
