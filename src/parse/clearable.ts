import type { Refuse } from '../internal/misuse.js';
import { isRecord } from '../internal/own.js';
import {
  type ContextOf,
  define,
  type ErrorOf,
  type Field,
  type Issue,
  type OutputOf,
  type Run,
  type Validator,
} from '../validator/offers.js';
import { type Content, contentOf, isSentBlank, takesBlank } from './blanks.js';
import { isAbsent } from './leaf.js';
import { adaptMember, type MemberProblem } from './member.js';
import { readSent } from './reading.js';
import type { Role } from './role.js';
import { type FieldSlot, slotOf } from './slot.js';

function contentFor(input: unknown, slot: FieldSlot, run: Run): Content {
  if (isAbsent(input)) return takesBlank(input, slot) ? 'something' : isSentBlank(input) ? 'blanks' : 'nothing';
  const hasParts = Array.isArray(input) ? slot.repeats && input.length > 0 : slot.isGroup && isRecord(input);
  return hasParts ? contentOf(input as object, slot, run) : 'something';
}

/**
 * A field of a form that edits something stored. It is `null` when it is sent blank, and absent when it is not sent. A
 * file input that was left alone counts as not sent.
 *
 * @example
 * ```ts
 * import { Parse } from 'motley-ts';
 *
 * const edit = Parse.fields({ nick: Parse.clearable(Parse.text()), age: Parse.clearable(Parse.integer()) });
 * edit(new URLSearchParams('nick=')); // => { ok: true, value: { nick: null } }
 * ```
 */
export function clearable<F extends Field>(
  field: Refuse<MemberProblem<F, 'Parse.clearable', 'the field'>> & F,
): Validator<unknown, OutputOf<F> | null | undefined, ErrorOf<F> | Issue, ContextOf<F>> {
  const inner = adaptMember(field, 'Parse.clearable', 'the field');
  return define(
    (input, run) => {
      const slot = slotOf(inner);
      const content = contentFor(input, slot, run);
      if (content === 'something') return readSent(input, inner, slot, run);
      return { ok: true, value: content === 'blanks' ? null : undefined };
    },
    { kind: 'opaque', mark: { is: 'clearable', inner } satisfies Role },
  ) as never;
}
