import type { Plan } from '../plan.js';
import type { Unit } from './unit.js';

function joined(operator: string, tests: readonly (string | undefined)[]): string | undefined {
  return tests.includes(undefined) ? undefined : tests.map((test) => `(${test})`).join(operator);
}

/** An expression for whether the variable `x` is one of the values. */
function amongTest(unit: Unit, values: readonly unknown[], x: string): string {
  if (values.length > 8 || values.includes(NaN)) return `${unit.ref(new Set(values))}.has(${x})`;
  return values.map((value) => `${x} === ${unit.literal(value)}`).join(' || ');
}

/**
 * An expression for whether `plan` accepts the variable `x`. There is one only for a validator that is built in all
 * through and gives back its input, so running it again for its issues is harmless. `known` is what `typeof x` is known to be.
 */
export function testOf(unit: Unit, plan: Plan, x: string, known?: string): string | undefined {
  const testAll = (members: readonly Plan[]): (string | undefined)[] =>
    members.map((each) => testOf(unit, each, x, known));
  const ifType = (type: string): string => (known === type ? '' : `typeof ${x} === '${type}' && `);
  switch (plan.kind) {
    case 'string':
    case 'boolean':
      return `typeof ${x} === '${plan.kind}'`;
    case 'number':
      return `typeof ${x} === 'number' && ${x} - ${x} === 0`;
    case 'integer':
      return `${unit.ref(Number.isSafeInteger)}(${x})`;
    case 'brand':
      return 'true';
    case 'min':
    case 'max':
      if (typeof plan.limit !== 'number') return undefined;
      return `${ifType('number')}${x} ${plan.kind === 'min' ? '>=' : '<='} ${unit.literal(plan.limit)}`;
    case 'minLength':
    case 'maxLength': {
      const isSized = known === 'string' ? '' : `typeof ${x}?.length === 'number' && `;
      return `${isSized}${x}.length ${plan.kind === 'minLength' ? '>=' : '<='} ${unit.literal(plan.limit)}`;
    }
    case 'pattern': {
      const regExp = unit.ref(plan.regExp);
      return `${ifType('string')}(${regExp}.lastIndex = 0, ${regExp}.test(${x}))`;
    }
    case 'literal':
      return amongTest(unit, plan.values, x);
    case 'pipe': {
      const { kind } = plan.members[0]!;
      const type = kind === 'integer' ? 'number' : kind;
      return joined(
        ' && ',
        plan.members.map((each, index) => testOf(unit, each, x, index > 0 ? type : known)),
      );
    }
    case 'all':
      return joined(' && ', testAll(plan.members));
    case 'firstOf':
      return joined(' || ', testAll(plan.members));
    case 'optional':
      return joined(' || ', [`${x} === undefined`, ...testAll([plan.inner])]);
    case 'nullable':
      return joined(' || ', [`${x} === null`, ...testAll([plan.inner])]);
    case 'withMessage':
      return testOf(unit, plan.inner, x, known);
    default:
      return undefined;
  }
}

/** Whether a valid output of `plan` is never `undefined`, so that its key is sure to be in a record. */
export function isAlwaysPresent(plan: Plan): boolean {
  switch (plan.kind) {
    case 'opaque':
    case 'foreign':
    case 'check':
    case 'guard':
    case 'brand':
    case 'optional':
    case 'withDefault':
    case 'map':
    case 'lazy':
      return false;
    case 'literal':
      return !plan.values.includes(undefined);
    case 'pipe':
      return isAlwaysPresent(
        plan.members.findLast(({ kind }) => kind !== 'brand' && kind !== 'check') ?? plan.members[0]!,
      );
    case 'all':
    case 'firstOf':
    case 'variant':
      return plan.members.every(isAlwaysPresent);
    case 'nullable':
    case 'withMessage':
    case 'limitIssues':
      return isAlwaysPresent(plan.inner);
    default:
      return true;
  }
}
