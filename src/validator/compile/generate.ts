import { runAll, runFirstOf } from '../alternatives.js';
import { gatherFor, recordRun } from '../gather.js';
import { addIssues, type Issue, moveUnder } from '../issue.js';
import type { Gather, Plan, Run } from '../plan.js';
import { record, recordGather } from './record.js';
import { testOf } from './test.js';
import { Unit } from './unit.js';

/** The statement that deals with a failure's issues, given as an expression, and then leaves the field. */
type OnFailure = (issues: string) => string;

/** `addIssues` where there may be no list yet. The first failure's own list then serves. */
function withIssues(target: Issue[] | undefined, issues: Issue[], key: PropertyKey): Issue[] {
  if (target) addIssues(target, issues, key);
  else for (const issue of issues) moveUnder(issue, key);
  return target ?? issues;
}

/** Statements that replace the variable `x` with the output of `run`. */
function step(unit: Unit, run: Run, x: string, fail: OnFailure): string {
  const plan = run['~motley'];
  switch (plan?.kind) {
    case 'pipe':
      return plan.members.map((member) => step(unit, member, x, fail)).join('\n');
    case 'optional':
      return `if (${x} !== undefined) {\n${step(unit, plan.inner, x, fail)}\n}`;
    case 'nullable':
      return `if (${x} !== null) {\n${step(unit, plan.inner, x, fail)}\n}`;
    case 'withDefault':
      return `if (${x} === undefined) ${x} = ${unit.ref(plan.fallback)}(); else {\n${step(unit, plan.inner, x, fail)}\n}`;
    case 'map':
      return `${step(unit, plan.inner, x, fail)}\n${x} = ${unit.ref(plan.change)}(${x});`;
  }
  const test = testOf(unit, run, x);
  if (test !== undefined) return `if (!(${test})) { ${fail(`${unit.ref(run)}(${x}).errors`)} }`;
  return `result = ${unit.ref(compileRun(run))}(${x}, context);
    if (result.ok) ${x} = result.value; else { ${fail('result.errors')} }`;
}

/** A block that validates the field or item in `x`. After a failure, `x` is undefined and `issues` has grown. */
function member(unit: Unit, run: Run, x: string, key: string): string {
  const label = unit.fresh();
  const fail: OnFailure = (found) =>
    `issues = ${unit.ref(withIssues)}(issues, ${found}, ${key}); ${x} = undefined; break ${label};`;
  return `${label}: {\n${step(unit, run, x, fail)}\n}`;
}

const finish = (value: string): string =>
  `return issues === undefined ? { ok: true, value: ${value} } : { ok: false, errors: issues };`;

function array(run: Run, item: Run): Run {
  const unit = new Unit();
  return unit.build(`(input, context) => {
    if (!${unit.ref(Array.isArray)}(input)) return ${unit.ref(run)}(input, context);
    let issues, result;
    const items = [];
    for (let index = 0, length = input.length; index < length; index++) {
      let item = input[index];
      ${member(unit, item, 'item', 'index')}
      if (issues === undefined) items.push(item);
    }
    ${finish('items')}
  }`);
}

function tuple(run: Run, members: readonly Run[]): Run {
  const unit = new Unit();
  const items = members.map(
    (each, index) => `let v${index} = input[${index}];\n${member(unit, each, `v${index}`, `${index}`)}`,
  );
  return unit.build(`(input, context) => {
    if (!${unit.ref(Array.isArray)}(input) || input.length !== ${members.length}) return ${unit.ref(run)}(input, context);
    let issues, result;
    ${items.join('\n')}
    ${finish(`[${members.map((_, index) => `v${index}`).join(', ')}]`)}
  }`);
}

/** Any validator that `step` writes in line. */
function inline(run: Run): Run {
  const unit = new Unit();
  return unit.build(`(value, context) => {
    let result;
    ${step(unit, run, 'value', (issues) => `return { ok: false, errors: ${issues} };`)}
    return { ok: true, value };
  }`);
}

/** Engines do not optimise a function of this size, and limit how many constants it may have. */
function isHuge(plan: Plan): boolean {
  return 'members' in plan && plan.members.length > 1000;
}

/** The compiled form of the `gather` of a record validator. */
export function compileGather(plan: Plan): Gather {
  if (plan.kind === 'crossCheck') return plan.around(compileGather(plan.inner['~motley']!));
  return plan.kind === 'record' && !isHuge(plan) ? recordGather(plan, member) : gatherFor(plan)!;
}

function generate(run: Run, plan: Plan): Run {
  if (isHuge(plan)) return run;
  switch (plan.kind) {
    case 'opaque':
      return run;
    case 'record':
      return record(run, plan, member);
    case 'crossCheck':
      return recordRun(compileGather(plan));
    case 'array':
      return array(run, plan.inner);
    case 'tuple':
      return tuple(run, plan.members);
    case 'all':
    case 'firstOf':
      if (testOf(new Unit(), run, 'value') !== undefined) return inline(run);
      return (plan.kind === 'all' ? runAll : runFirstOf)(plan.members.map(compileRun));
    case 'lazy': {
      let target: Run | undefined;
      return plan.around(() => (target ??= compileRun(plan.resolve())));
    }
    default:
      return inline(run);
  }
}

// A validator that is used twice, or that refers to itself, is compiled once.
const compiled = /* @__PURE__ */ new WeakMap<Run, Run>();

/** A function with the results of `run`, or `run` itself if there is nothing in it to specialise. */
export function compileRun(run: Run): Run {
  const plan = run['~motley'];
  if (plan === undefined) return run;
  let made = compiled.get(run);
  if (made === undefined) compiled.set(run, (made = generate(run, plan)));
  return made;
}
