import { define } from './define.js';
import { type RecordParts, refuseUnknown, runFields } from './fields.js';
import { addIssues, failWith, type Issue } from './issue.js';
import type { Gather, Plan, Run } from './plan.js';
import type { RecordValidator } from './validator.js';

type Gathering = readonly [context: unknown, issues: Issue[]];

/** A member that sets its issues aside and leaves its field out, so that the record goes on being built. */
function lenient(member: Run, key: PropertyKey): Run {
  const run: Run = (input, gathering) => {
    const [context, issues] = gathering as Gathering;
    const result = member(input, context);
    if (result.ok) return result;
    addIssues(issues, result.errors, key);
    return { ok: true, value: undefined };
  };
  return Object.assign(run, { '~motley': { kind: 'opaque', range: member['~motley']?.range } as const });
}

function gatherFields({ keys, members, strict }: RecordParts<Run>): Gather {
  const run = runFields({
    keys,
    members: members.map((member, index) => lenient(member, keys[index]!)),
    strict: false,
  });
  return (input, context, issues) => {
    const result = run(input, [context, issues] satisfies Gathering);
    if (!result.ok) {
      issues.push(result.errors[0]);
      return undefined;
    }
    if (strict) refuseUnknown(input as object, keys, issues);
    return result.value as object;
  };
}

/** The `Gather` of a record validator. That of `record` is made here, so that a bundle holds it only if it is used. */
export function gatherFor(plan: Plan): Gather | undefined {
  return plan.gather ?? (plan.kind === 'record' ? gatherFields(plan) : undefined);
}

export function recordRun(gather: Gather): Run {
  return (input, context) => {
    const issues: Issue[] = [];
    const value = gather(input, context, issues);
    return issues.length > 0 ? failWith(issues) : { ok: true, value };
  };
}

/** Defines a validator that `crossCheck` and `salvage` accept. */
export function defineRecord<In, Out, E = Issue, Context = unknown>(
  gather: Gather,
  plan: Plan,
): RecordValidator<In, Out, E, Context> {
  return define(recordRun(gather), { ...plan, gather }) as never;
}
