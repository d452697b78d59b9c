import { getOwn, isRecord, setOwn } from '../../internal/own.js';
import { type Fault, sizeOf } from '../failure.js';
import { readingKeys, takeOthers } from '../gather.js';
import { isPastLimit, ledgerOf, sparing } from '../ledger.js';
import type { Plan } from '../plan.js';
import type { Step } from '../step.js';
import { buildRecord, ifOtherKey, isNotInherited, isPlain, type RecordPlan } from './record.js';
import { shortcut } from './shortcut.js';
import { testOf } from './test.js';
import { Unit } from './unit.js';

/** Statements that fail at once for a primitive of the wrong type, whose failure is the same whatever its value. */
function knownMismatches(unit: Unit, { kind, step }: Plan, x: string, fail: string): string {
  if (kind !== 'string' && kind !== 'number' && kind !== 'integer' && kind !== 'boolean') return '';
  const tests = ['', 0, false].map((sample) => {
    const outcome = step(sample, { context: undefined });
    return outcome.ok ? '' : `if (typeof ${x} === '${typeof sample}') { outcome = ${unit.ref(outcome)}; ${fail} }`;
  });
  return tests.join(' ');
}

/** Statements that replace the variable `x` with the output of `plan`, or else set `outcome` to a failure and run `fail`. */
function inline(unit: Unit, plan: Plan, x: string, fail: string): string {
  switch (plan.kind) {
    case 'pipe':
      return plan.members.map((member) => inline(unit, member, x, fail)).join('\n');
    case 'optional':
      return `if (${x} !== undefined) {\n${inline(unit, plan.inner, x, fail)}\n}`;
    case 'nullable':
      return `if (${x} !== null) {\n${inline(unit, plan.inner, x, fail)}\n}`;
    case 'withDefault':
      return `if (${x} === undefined) ${x} = ${unit.ref(plan.fallback)}(); else {\n${inline(unit, plan.inner, x, fail)}\n}`;
    case 'map':
      return `${inline(unit, plan.inner, x, fail)}\n${x} = ${unit.ref(plan.change)}(${x});`;
  }
  const call = (step: Step): string =>
    `outcome = ${unit.ref(step)}(${x}, run); if (outcome.ok) ${x} = outcome.value; else { ${fail} }`;
  const test = testOf(unit, plan, x);
  if (test !== undefined) return `if (!(${test})) { ${knownMismatches(unit, plan, x, fail)} ${call(plan.step)} }`;
  const done = unit.fresh();
  const quick = shortcut(unit, plan, x, (output) => `${x} = ${output}; break ${done};`, 'run.ledger?.memo') ?? '';
  return `${done}: {\n${quick}\n${call(compileStep(plan))}\n}`;
}

function withFault(faults: Fault[] | undefined, fault: Fault): Fault[] {
  if (faults === undefined) return [fault];
  faults.push(fault);
  return faults;
}

/** A block that validates the field or item in `x`. After a failure, `x` is undefined, `faults` has grown and `then` runs. */
function member(unit: Unit, plan: Plan, x: string, key: string, then = ''): string {
  const [failed, done] = [unit.fresh(), unit.fresh()];
  return `${done}: {
    ${failed}: {\n${inline(unit, plan, x, `break ${failed};`)}\nbreak ${done};\n}
    faults = ${unit.ref(withFault)}(faults, { key: ${key}, faults: outcome.errors });
    ${x} = undefined;
    ${then}
  }`;
}

const finish = (value: string): string =>
  `return faults === undefined ? { ok: true, value: ${value} } : { ok: false, errors: faults };`;

function array(plan: Plan, item: Plan): Step {
  const unit = new Unit();
  const stopAtLimit = `if (${unit.ref(isPastLimit)}(run, (found += ${unit.ref(sizeOf)}(outcome.errors)))) index = length;`;
  return sparing(
    unit.build(`(input, run) => {
      if (!${unit.ref(Array.isArray)}(input)) return ${unit.ref(plan.step)}(input, run);
      let faults, outcome, found = 0;
      const items = [], length = input.length;
      ${unit.ref(ledgerOf)}(run).work += length;
      for (let index = 0; index < length; index++) {
        let item = input[index];
        ${member(unit, item, 'item', 'index', stopAtLimit)}
        if (faults === undefined) items.push(item);
      }
      ${finish('items')}
    }`),
  );
}

function tuple(plan: Plan, members: readonly Plan[]): Step {
  const unit = new Unit();
  const items = members.map(
    (each, index) => `let v${index} = input[${index}];\n${member(unit, each, `v${index}`, `${index}`)}`,
  );
  return unit.build(`(input, run) => {
    if (!${unit.ref(Array.isArray)}(input) || input.length !== ${members.length}) return ${unit.ref(plan.step)}(input, run);
    let faults, outcome;
    ${items.join('\n')}
    ${finish(`[${members.map((_, index) => `v${index}`).join(', ')}]`)}
  }`);
}

/** The fields of a record that failed, of which those with an issue are `undefined`. */
function validFields(keys: readonly PropertyKey[], values: readonly unknown[]): object {
  const fields = {};
  for (const [index, key] of keys.entries()) if (values[index] !== undefined) setOwn(fields, key, values[index]);
  return fields;
}

function record(plan: RecordPlan): Step {
  const unit = new Unit();
  const { keys, members, unknownKeys } = plan;
  const names = keys.map((_, index) => `v${index}`);
  const fields = keys.map((key, index) => {
    const [name, x] = [unit.literal(key), names[index]!];
    return `let ${x} = isPlain && ${isNotInherited(unit, key)} ? input[${name}] : ${unit.ref(getOwn)}(input, ${name});
      ${member(unit, members[index]!, x, name)}`;
  });
  const others = `faults = ${unit.ref(takeOthers)}(${unit.ref(plan)}, input, fields, faults);`;
  return unit.build(`(input, run, salvaging) => {
    const isPlain = ${isPlain(unit, 'input')};
    if (!isPlain && !${unit.ref(isRecord)}(input)) return ${unit.ref(plan.step)}(input, run);
    let faults, outcome, fields;
    ${fields.join('\n')}
    if (faults === undefined) { ${buildRecord(unit, plan, names, 'fields')} }
    else if (salvaging) fields = ${unit.ref(validFields)}(${unit.ref(keys)}, [${names.join(', ')}]);
    ${unknownKeys === 'refuse' ? ifOtherKey(unit, plan, 'input', `${others} break;`) : ''}
    ${unknownKeys === 'keep' ? `if (fields !== undefined) ${others}` : ''}
    return faults === undefined ? { ok: true, value: fields } : { ok: false, errors: faults, fields };
  }`);
}

function generate(plan: Plan): Step {
  // Engines do not optimise a function of this size, and limit how many constants it may have.
  if ('members' in plan && plan.members.length > 1000) return plan.step;
  switch (plan.kind) {
    case 'record':
      return plan.unknownKeys === 'drop' ? record(plan) : readingKeys(record(plan));
    case 'array':
      return array(plan, plan.inner);
    case 'tuple':
      return tuple(plan, plan.members);
    case 'pipe':
    case 'optional':
    case 'nullable':
    case 'withDefault':
    case 'map': {
      const unit = new Unit();
      return unit.build(`(value, run) => {
        let outcome;
        ${inline(unit, plan, 'value', 'return outcome;')}
        return { ok: true, value };
      }`);
    }
    default:
      return plan.rebuild?.(compileStep) ?? plan.step;
  }
}

// A validator that is used twice, or that refers to itself, is compiled once. Its plan is copied, but its step is not.
const compiled = /* @__PURE__ */ new WeakMap<Step, Step>();

/** A step with the outcomes of that of `plan`, which is that very step if there is nothing in it to specialise. */
export function compileStep(plan: Plan): Step {
  let made = compiled.get(plan.step);
  if (made === undefined) {
    made = generate(plan);
    compiled.set(plan.step, made).set(made, made);
  }
  return made;
}
