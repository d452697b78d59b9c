import { isRecord } from '../internal/own.js';
import type { Run } from '../validator/offers.js';
import { isAbsent, isUntouchedFile } from './leaf.js';
import { progressOf } from './progress.js';
import type { FieldSlot } from './slot.js';

/** Whether an absent value was sent as a blank. A file input that was left alone asks for no change. */
export function isSentBlank(absent: unknown): boolean {
  return absent !== undefined && !isUntouchedFile(absent);
}

/** Whether an absent value means something in this slot: that it is cleared, or that its list has one blank item. */
export function takesBlank(absent: unknown, { clears, keepsPlaces }: FieldSlot): boolean {
  return (clears && isSentBlank(absent)) || (keepsPlaces && absent !== undefined && absent !== null);
}

/** What a group or a list holds, at any depth. A blank that one of its parts takes counts as `something`. */
export type Content = 'something' | 'blanks' | 'nothing';

interface Visit {
  readonly group: object;
  readonly slot: FieldSlot;
  readonly parent: Visit | undefined;
  /** The nearest visit above with a `clearable` part that this one is in. A blank here is something to that one. */
  readonly cleared: Visit | undefined;
}

export function contentOf(root: object, rootSlot: FieldSlot, run: Run): Content {
  const { filled } = progressOf(run);
  if (filled.has(root)) return 'something';
  // The groups on the way to a find are asked next. Without a note, each would search the same depths again.
  const found = (visit: Visit): Content => {
    for (let each = visit; each.parent; each = each.parent) filled.add(each.group);
    return 'something';
  };

  let content: Content = 'nothing';
  let seen: Set<object> | undefined;
  const stack: Visit[] = [{ group: root, slot: rootSlot, parent: undefined, cleared: undefined }];
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    for (const [key, part] of Object.entries(visit.group) as [string, unknown][]) {
      if (part === undefined) continue;
      const isNested = isRecord(part) || Array.isArray(part);
      if (visit.slot.keepsPlaces || !(isNested || isAbsent(part))) return found(visit);
      const slot = visit.slot.at(key);
      if (isNested) {
        if ((seen ??= new Set()).has(part)) continue;
        seen.add(part);
        stack.push({ group: part, slot, parent: visit, cleared: slot.clears ? visit : visit.cleared });
      } else if (takesBlank(part, slot)) return found(visit);
      else if (isSentBlank(part)) {
        if (visit.cleared) return found(visit.cleared);
        content = 'blanks';
      }
    }
  }
  return content;
}
