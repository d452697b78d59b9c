import type { Plan } from '../plan.js';
import { buildRecord, ifOtherKey, isNotInherited, isPlain, type RecordPlan } from './record.js';
import { testOf } from './test.js';
import { Unit } from './unit.js';

/** The most fields that one shortcut covers, nested ones included. Engines do not optimise very long functions. */
const maxFields = 200;

/** The statements that check a value, those that then build its output, and the variable that holds it. */
interface Parts {
  readonly check: string;
  readonly build: string;
  readonly output: string;
}

class Shortcut {
  readonly keys: PropertyKey[] = [];
  /** Whether it lists the keys of an object, however many they are. */
  listsKeys = false;
  readonly #unit: Unit;
  readonly #giveUp: string;

  constructor(unit: Unit, giveUp: string) {
    this.#unit = unit;
    this.#giveUp = giveUp;
  }

  parts(plan: Plan, x: string): Parts | undefined {
    const test = testOf(this.#unit, plan, x);
    if (test !== undefined) return { check: `if (!(${test})) ${this.#giveUp}`, build: '', output: x };
    if (plan.kind === 'record') return this.#record(plan, x);
    if (plan.kind === 'withMessage') return this.parts(plan.inner, x);
    if (plan.kind !== 'optional' && plan.kind !== 'nullable') return undefined;
    const inner = this.parts(plan.inner, x);
    if (inner === undefined) return undefined;
    const output = this.#unit.fresh();
    const check = `let ${output} = ${x};
      if (${x} !== ${plan.kind === 'optional' ? 'undefined' : 'null'}) {
        ${inner.check}
        ${inner.build}
        ${output} = ${inner.output};
      }`;
    return { check, build: '', output };
  }

  #record(plan: RecordPlan, x: string): Parts | undefined {
    const unit = this.#unit;
    if (plan.unknownKeys === 'keep' || this.keys.length + plan.keys.length > maxFields) return undefined;
    this.keys.push(...plan.keys);
    const checks = [`if (!(${isPlain(unit, x)})) ${this.#giveUp}`];
    const fields: Parts[] = [];
    for (const [index, key] of plan.keys.entries()) {
      const value = unit.fresh();
      const field = this.parts(plan.members[index]!, value);
      if (field === undefined) return undefined;
      checks.push(`const ${value} = ${x}[${unit.literal(key)}];`, field.check);
      fields.push(field);
    }
    if (plan.unknownKeys === 'refuse') {
      this.listsKeys = true;
      checks.push(ifOtherKey(unit, plan, x, this.#giveUp));
    }
    const output = unit.fresh();
    const outputs = fields.map((field) => field.output);
    const build = [...fields.map((field) => field.build), `let ${output};`, buildRecord(unit, plan, outputs, output)];
    return { check: checks.join('\n'), build: build.join('\n'), output };
  }
}

/**
 * A block that handles the usual valid value of the variable `x`, nested records included, with no call: it gives
 * `accept` the variable of the output, for a statement that leaves the block. For any other value the block just ends.
 * There is one only for a validator that is built in all through, so that starting again is harmless.
 */
export function shortcut(
  unit: Unit,
  plan: Plan,
  x: string,
  accept: (output: string) => string,
  isSparing?: string,
): string | undefined {
  const label = unit.fresh();
  const writer = new Shortcut(unit, `break ${label};`);
  const parts = writer.parts(plan, x);
  if (parts === undefined) return undefined;
  let guard = '';
  if (writer.keys.length > 0) {
    // In a function of its own, which keeps this one small enough to be inlined into its caller.
    const own = new Unit();
    const areOwn = own.build(`() => ${writer.keys.map((key) => isNotInherited(own, key)).join(' && ')}`);
    guard = `if (!${unit.ref(areOwn)}()) break ${label};`;
  }
  if (writer.listsKeys && isSparing) guard += `if (${isSparing}) break ${label};`;
  return `${label}: {\n${guard}\n${parts.check}\n${parts.build}\n${accept(parts.output)}\n}`;
}
