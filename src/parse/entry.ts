import type { Failure } from '../validator/offers.js';
import { takesBlank } from './blanks.js';
import { isIndex, type Limits, type NameTail, pastLimit } from './field-name.js';
import { isAbsent } from './leaf.js';
import { type FieldSlot, unread } from './slot.js';

/** One value of a form, with the parts of its name that follow the field's own key. */
export interface FormEntry extends NameTail {
  readonly value: unknown;
  readonly isBlank: boolean;
  /**
   * How many parts of the name lead to something that the entry makes present. That is all of them unless it is blank.
   * A blank `rows[2].qty` reaches 2 if `qty` is clearable, 1 if `rows` keeps its blanks, and otherwise -1.
   */
  readonly reach: number;
}

/** Follows a name from the slot of its field. It gives `undefined` for a blank that nothing on the way has a use for. */
export function toEntry(
  name: NameTail,
  value: unknown,
  field: FieldSlot,
  { maxIndex }: Limits,
): FormEntry | Failure | undefined {
  const isBlank = isAbsent(value);
  let slot = field;
  let reach = -1;
  let partsRead = 0;
  let isInTuple = slot.length !== undefined;
  for (let depth = 0; depth < name.parts.length; depth++) {
    const part = name.parts[depth]!;
    if (isBlank && slot.keepsPlaces) reach = depth + 1;
    else if (isBlank && takesBlank(value, slot)) reach = depth;
    if (!slot.hasKeys && isIndex(part) && Number(part) > maxIndex) {
      return isBlank && reach < 0 ? undefined : pastLimit('index', maxIndex);
    }
    if (slot !== unread) partsRead++;
    slot = slot.at(part);
    isInTuple ||= slot.length !== undefined;
  }
  // What nobody reads need not be built, however deep it goes.
  const parts = partsRead < name.parts.length ? name.parts.slice(0, partsRead) : name.parts;
  if (!isBlank || takesBlank(value, slot)) reach = parts.length;
  // A blank holds a place among the other values of a tuple, but does not make the tuple present.
  return reach < 0 && !isInTuple ? undefined : { parts, listed: name.listed, value, isBlank, reach };
}
