import { getOwn, setOwn } from '../../internal/own.js';
import type { Gather, Plan, Run } from '../plan.js';
import { isRecord, refuseUnknown } from '../fields.js';
import { gatherFor } from '../gather.js';
import { isAlwaysPresent, joined, testOf } from './test.js';
import { Unit } from './unit.js';

// In the code generated here, the fields are in the variables `v0`, `v1` and so on. The engine folds away the tests for
// a plain object and for what `Object.prototype` holds, so that reading an own property costs what `input.name` does.

type RecordPlan = Plan & { kind: 'record' };

/** Writes the block that validates the variable `x` in place. */
type Member = (unit: Unit, run: Run, x: string, key: string) => string;

function isPlain(unit: Unit): string {
  const lacks = (symbol: symbol): string => `input[${unit.ref(symbol)}] === undefined`;
  return `typeof input === 'object' && input !== null && ${lacks(Symbol.toStringTag)} && ${lacks(Symbol.iterator)} &&
    ${unit.ref(Object.getPrototypeOf)}(input) === ${unit.ref(Object.prototype)}`;
}

function isNotInherited(unit: Unit, key: PropertyKey): string {
  return `!(${unit.ref(key)} in ${unit.ref(Object.prototype)})`;
}

function validateFields(unit: Unit, { keys, members }: RecordPlan, member: Member, notRecord: string): string {
  const fields = keys.map((key, index) => {
    const name = unit.ref(key);
    return `let v${index} = isPlain && ${isNotInherited(unit, key)} ? input[${name}] : ${unit.ref(getOwn)}(input, ${name});
      ${member(unit, members[index]!, `v${index}`, name)}`;
  });
  return `const isPlain = ${isPlain(unit)};
    if (!isPlain && !${unit.ref(isRecord)}(input)) return ${notRecord};
    ${fields.join('\n')}`;
}

/**
 * A constructor of empty plain objects with room for these keys. Keys may not stand in the source, and a literal with
 * computed keys is ten times slower than filling one of these.
 */
function blankFor(keys: readonly PropertyKey[]): new () => object {
  // The engine sizes an object by the assignments in its constructor, though they never run, and by its first instances.
  const room = keys.map((_, index) => `this.p${index} = 0;`).join(' ');
  const Blank = new Unit().build<new () => object>(`function () { return; ${room} }`);
  Blank.prototype = Object.prototype;
  const first = new Blank();
  for (const key of keys) setOwn(first, key, undefined);
  return Blank;
}

/** Puts the fields in a new object called `record`, leaving out those that are `undefined`. */
function buildRecord(unit: Unit, { keys, members }: RecordPlan, isSure: (index: number) => boolean): string {
  const store = (key: PropertyKey, x: string): string =>
    key === '__proto__' ? `${unit.ref(setOwn)}(record, ${unit.ref(key)}, ${x});` : `record[${unit.ref(key)}] = ${x};`;
  // Storing a fraction allocates, and the engine merges only the stores that no allocation separates. So those go last.
  const last: string[] = [];
  const stores = keys.map((key, index) => {
    const x = `v${index}`;
    if (!isSure(index)) return `if (${x} !== undefined) ${store(key, x)}`;
    if (members[index]!['~motley']?.range?.kind !== 'number') return store(key, x);
    last.push(store(key, x));
    return store(key, 'undefined');
  });
  return [`const record = new ${unit.ref(blankFor(keys))}();`, ...stores, ...last].join('\n');
}

function refuseOthers(unit: Unit, { keys, strict }: RecordPlan): string {
  return strict ? `${unit.ref(refuseUnknown)}(input, ${unit.ref(keys)}, (issues ??= []));` : '';
}

/** Puts the test for valid input in a function of its own, which is small enough to be inlined into its caller. */
function withShortcut(full: Run, plan: RecordPlan): Run {
  const { keys, members } = plan;
  const unit = new Unit();
  const isValid = joined(' && ', ['true', ...members.map((each, index) => testOf(unit, each, `v${index}`))]);
  if (isValid === undefined) return full;
  const guard = new Unit();
  const areOwn = guard.build(`() => ${joined(' && ', ['true', ...keys.map((key) => isNotInherited(guard, key))])}`);
  return unit.build(`(input, context) => {
    if (${isPlain(unit)} && ${unit.ref(areOwn)}()) {
      ${keys.map((key, index) => `const v${index} = input[${unit.ref(key)}];`).join('\n')}
      if (${isValid}) {
        ${buildRecord(unit, plan, () => true)}
        return { ok: true, value: record };
      }
    }
    return ${unit.ref(full)}(input, context);
  }`);
}

export function record(run: Run, plan: RecordPlan, member: Member): Run {
  const unit = new Unit();
  const { members, strict } = plan;
  const sure = members.map((each) => isAlwaysPresent(each));
  const full = unit.build<Run>(`(input, context) => {
    let issues, result;
    ${validateFields(unit, plan, member, `${unit.ref(run)}(input, context)`)}
    ${refuseOthers(unit, plan)}
    if (issues !== undefined && issues.length > 0) return { ok: false, errors: issues };
    ${buildRecord(unit, plan, (index) => sure[index]!)}
    return { ok: true, value: record };
  }`);
  return strict || sure.includes(false) ? full : withShortcut(full, plan);
}

export function recordGather(plan: RecordPlan, member: Member): Gather {
  const unit = new Unit();
  return unit.build(`(input, context, issues) => {
    let result;
    ${validateFields(unit, plan, member, `${unit.ref(gatherFor(plan))}(input, context, issues)`)}
    ${refuseOthers(unit, plan)}
    ${buildRecord(unit, plan, () => false)}
    return record;
  }`);
}
