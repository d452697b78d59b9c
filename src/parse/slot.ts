import type { Plan } from '../validator/offers.js';
import { arrayUse } from './declared.js';
import { headOf, isIndex } from './field-name.js';
import { allReaders, insideStandard, type Role, roleOf } from './role.js';

/**
 * What a validator expects under one name of a form. A form cannot tell one value from a list of one, or a key from an
 * index, and it sends its blank controls too. The slot settles these.
 */
export interface FieldSlot {
  /** It takes one value that has no parts, and needs that value unless `lack` says otherwise. */
  readonly isScalar: boolean;
  /** It is a scalar that parses text, to which a blank is no value. */
  readonly isText: boolean;
  /** The name may be sent several times. */
  readonly repeats: boolean;
  /** It takes only an array, so one value must be wrapped for it. */
  readonly needsArray: boolean;
  /** It is a `Parse.list`, which takes one value or none as well as an array. */
  readonly isList: boolean;
  /** Blank items keep their places. */
  readonly keepsPlaces: boolean;
  /** It passes over the gaps between indices, which therefore cost nothing. */
  readonly skipsGaps: boolean;
  /** It has its own reading of a lack of value, as a checkbox and a list do. */
  readonly readsLack: boolean;
  /** The length of a tuple. */
  readonly length: number | undefined;
  /** Digits in a name are a key of it, and not an index. */
  readonly hasKeys: boolean;
  /** It is absent if all its parts are blank. */
  readonly isGroup: boolean;
  /** A blank is a request to clear it. */
  readonly clears: boolean;
  /** How it takes a lack of value, if it does: as `undefined`, as `null`, or as an empty group. */
  readonly lack: 'optional' | 'nullable' | 'empty' | undefined;
  /** The slot of a part. */
  readonly at: (key: string) => FieldSlot;
  /** The slots that `merge` made it of. */
  readonly merged?: readonly FieldSlot[] | undefined;
}

/** The slot of a plain function, which gets whatever was sent. */
const anything: FieldSlot = {
  isScalar: false,
  isText: false,
  repeats: false,
  needsArray: false,
  isList: false,
  keepsPlaces: false,
  skipsGaps: false,
  readsLack: false,
  length: undefined,
  hasKeys: false,
  isGroup: false,
  clears: false,
  lack: undefined,
  at: () => anything,
};

/** The slot of a part that no validator looks into. */
export const unread: FieldSlot = { ...anything, at: () => unread };

const scalar: FieldSlot = { ...unread, isScalar: true };
const array: FieldSlot = { ...anything, repeats: true, needsArray: true };

/** The slot for validators that get the same input, of which any may be the one that accepts it. */
function merge(all: readonly FieldSlot[]): FieldSlot {
  // Taken apart, or a recursive union would nest its merges and double their number at each level.
  const slots = [...new Set(all.flatMap((slot) => slot.merged ?? [slot]))].filter((slot) => slot !== unread);
  const [first = unread, second] = slots;
  if (second === undefined) return first;
  const repeats = slots.some((slot) => slot.repeats);
  return {
    isScalar: slots.every((slot) => slot.isScalar),
    isText: slots.every((slot) => slot.isText),
    repeats,
    needsArray: slots.every((slot) => slot.needsArray),
    isList: slots.some((slot) => slot.isList),
    keepsPlaces: slots.some((slot) => slot.keepsPlaces),
    skipsGaps: slots.every((slot) => slot.skipsGaps),
    readsLack: slots.some((slot) => slot.readsLack),
    length: slots.every((slot) => slot.length === first.length) ? first.length : undefined,
    hasKeys: !repeats && slots.some((slot) => slot.hasKeys),
    isGroup: slots.some((slot) => slot.isGroup),
    clears: slots.some((slot) => slot.clears),
    lack: undefined,
    at: (key) => merge(slots.map((slot) => slot.at(key))),
    merged: slots,
  };
}

function hasDigitKey(members: ReadonlyMap<PropertyKey, Plan>): boolean {
  return [...members.keys()].some((key) => typeof key === 'string' && isIndex(key));
}

function parserSlot(role: Role | undefined): FieldSlot {
  switch (role?.is) {
    case 'text':
      return { ...scalar, isText: true };
    case 'checkbox':
      return { ...scalar, isScalar: false, readsLack: true };
    case 'list': {
      // The list wraps a value for its item by itself, once the text is split.
      let item: FieldSlot | undefined;
      const at = (): FieldSlot => (item ??= { ...slotOf(role.item), needsArray: false });
      const { keepsPlaces, skipsGaps } = role;
      return { ...anything, repeats: true, isList: true, readsLack: true, keepsPlaces, skipsGaps, at };
    }
    case 'fields': {
      const { members } = role;
      // `fields` takes a key such as `geo.lat` apart by itself.
      const other = (key: string): FieldSlot => (members.has(headOf(key)) ? anything : unread);
      const at = (key: string): FieldSlot => (members.has(key) ? slotOf(members.get(key)!) : other(key));
      return { ...anything, hasKeys: hasDigitKey(members), isGroup: true, at };
    }
    default:
      return anything;
  }
}

/** The slot of a validator that reads its input itself, and does not pass it on whole. */
function ownSlot(plan: Plan): FieldSlot {
  switch (plan.kind) {
    case 'string':
    case 'number':
    case 'integer':
    case 'boolean':
    case 'literal':
    case 'date':
    case 'isoDate':
    case 'isoDateTime':
      return scalar;
    case 'array':
      return { ...array, at: () => slotOf(plan.inner) };
    case 'tuple': {
      const { members } = plan;
      const at = (key: string): FieldSlot =>
        Object.hasOwn(members, Number(key)) ? slotOf(members[Number(key)]!) : unread;
      return { ...array, length: members.length, at };
    }
    case 'dictionary':
      return { ...anything, hasKeys: true, isGroup: true, at: () => slotOf(plan.inner) };
    case 'record': {
      const members = new Map(plan.keys.map((key, index) => [key, plan.members[index]!]));
      const other = plan.unknownKeys === 'keep' ? anything : unread;
      const at = (key: string): FieldSlot => (members.has(key) ? slotOf(members.get(key)!) : other);
      return { ...anything, hasKeys: other === anything || hasDigitKey(members), at };
    }
    case 'foreign': {
      const use = arrayUse(plan.source);
      return use === 'always' ? array : { ...anything, repeats: use === 'sometimes' };
    }
    default:
      return parserSlot(roleOf(plan));
  }
}

function findSlot(plan: Plan): FieldSlot {
  const plans = allReaders(plan);
  const has = (kind: Plan['kind']): boolean => plans.some((each) => each.kind === kind);
  const ends = plans.filter((each) => allReaders(each).length === 1);
  const slots = ends.map(ownSlot);
  const slot = merge(slots);
  // Of a list and a group as alternatives, the first decides what absence means.
  const isList = slots.find((each) => each.isList || each.isGroup)?.isList ?? false;
  // Without alternatives every end must pass, so what one of them needs holds for the whole.
  const strictest = has('firstOf') ? slot : (slots.find((each) => each.needsArray) ?? slot);
  const isGroup = !isList && (slot.isGroup || has('variant'));
  const clears = plans.some((each) => roleOf(each)?.is === 'clearable');

  let lack: FieldSlot['lack'];
  if (clears || has('optional') || has('withDefault')) lack = 'optional';
  else if (has('nullable')) lack = 'nullable';
  // A `standard` starts a run of its own, so a group that contains itself through one would be emptied for ever.
  else if (isGroup && !plans.some(insideStandard)) lack = 'empty';

  const { needsArray, length } = strictest;
  return {
    ...slot,
    needsArray,
    length,
    isList,
    isGroup,
    clears,
    lack,
    merged: undefined,
  };
}

/** Whether the slot is optional or nullable. */
export function mayLack({ lack }: FieldSlot): boolean {
  return lack === 'optional' || lack === 'nullable';
}

const known = new WeakMap<Plan, FieldSlot>();

/** It resolves a `lazy`, whose target may not exist while validators are being built: call it on use. */
export function slotOf(plan: Plan): FieldSlot {
  let slot = known.get(plan);
  if (slot === undefined) known.set(plan, (slot = findSlot(plan)));
  return slot;
}
