import { keyText } from '../internal/describe.js';
import { demand, hasMethods } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { getOwn, isPlainObject, isRecord } from '../internal/own.js';
import { adapt, type Adapter } from './adapt.js';
import { defineOver } from './define.js';
import { type Failure, type Fault, failWith, required, under } from './failure.js';
import type { Shape } from './field-types.js';
import { notRecord } from './gather.js';
import type { ContextOf, ErrorOf } from './infer.js';
import type { Issue } from './issue.js';
import { sparing } from './ledger.js';
import { recall, remember } from './memo.js';
import { type AsyncPlan, readers } from './plan.js';
import { notAmong } from './primitives.js';
import type { FieldsOf } from './record-types.js';
import type { Outcome, Run, Step } from './step.js';
import type { Validator } from './validator.js';
import type { TagKeyProblem, VariantInput, VariantOutput, VariantProblem } from './variant-types.js';

/** Whether the case would take the tag for an unknown key or for an entry. */
function mindsTag(plan: AsyncPlan, key: string): boolean {
  const plans = readers(plan);
  if (plans.some((each) => each.keys?.includes(key) || (each.kind === 'variant' && each.key === key))) return false;
  return plans.some((each) => each.kind === 'dictionary' || (each.kind === 'record' && each.unknownKeys === 'refuse'));
}

/** What a form sent under the key: one value, none, or a list that is no tag. */
function sentAt(form: { getAll(name: string): unknown[] }, key: string): unknown {
  const values = form.getAll(key);
  return values.length > 1 ? values : values[0] || undefined;
}

function hasAnyMethod(instance: object): boolean {
  // The root of the chain is `Object.prototype`, whose methods no type shows.
  for (let owner = instance; Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner) as object) {
    const members = Object.entries(Object.getOwnPropertyDescriptors(owner));
    if (members.some(([name, { value }]) => name !== 'constructor' && typeof value === 'function')) return true;
  }
  return false;
}

/** The parts of a variant that do not depend on whether it is async. */
interface Variant<P> {
  readonly part: { kind: 'variant'; key: string; tags: readonly string[]; members: readonly P[] };
  /** The position of the case that the input names. */
  readonly choose: (input: unknown) => number | Failure<Fault>;
  readonly inputFor: (index: number, input: unknown, run: Run) => unknown;
  readonly tagged: (index: number, outcome: Outcome) => Outcome;
}

export function variantParts<P extends AsyncPlan>(
  name: string,
  key: string,
  cases: object,
  adapter: Adapter<P>,
): Variant<P> {
  demand(typeof key === 'string', name, 'the key must be a string', key);
  demand(isRecord(cases), name, 'the cases must be an object', cases);
  const tags = Object.keys(cases);
  if (tags.length === 0) throw new TypeError(`${name}: needs one case at least`);
  const members = tags.map((tag) => adapter(getOwn(cases, tag), name, `case ${keyText(tag)}`));
  const positions = new Map<unknown, number>(tags.map((tag, index) => [tag, index]));
  const [noTag, unknownTag] = [failWith([under(key, required)]), failWith([under(key, notAmong(tags))])];
  // Found on first use, since a `lazy` has no target until then.
  const minds: boolean[] = [];
  const untag: Step = (input) => {
    const { [key]: _, ...value } = input as Record<string, unknown>;
    return { ok: true, value };
  };
  return {
    part: { kind: 'variant', key, tags, members },
    choose(input) {
      const isForm = hasMethods(input, ['getAll', 'entries']);
      if (!isForm && !isRecord(input)) return notRecord(input);
      const tag = isForm ? sentAt(input as FormData, key) : getOwn(input as object, key);
      return positions.get(tag) ?? (tag === undefined ? noTag : unknownTag);
    },
    inputFor(index, input, run) {
      if (!(minds[index] ??= mindsTag(members[index]!, key)) || !isRecord(input)) return input;
      // In a recursion the copy must be the same one each time, for a `lazy` to see that it has met it.
      const copy = run.nesting
        ? (recall(run, untag, input, run) ?? remember(run, untag, input, run, untag(input, run)))
        : untag(input, run);
      return copy.ok && copy.value;
    },
    tagged(index, outcome) {
      if (!outcome.ok) return outcome;
      const { value } = outcome;
      if (isPlainObject(value)) return { ok: true, value: { [key]: tags[index], ...value } };
      // The types would take it for plain data, and promise the tag.
      if (isRecord(value) && !(key in value) && !hasAnyMethod(value)) {
        const place = `case ${keyText(tags[index]!)}`;
        throw new TypeError(`${name}: ${place} gives an instance with no methods; give its class a ${keyText(key)}`);
      }
      return outcome;
    },
  };
}

/**
 * A tagged union: it runs only the case that the input's `key` names. A case need not declare the tag, even if it refuses
 * unknown keys. An output that is a plain object gets the tag, and an instance is left as it is.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const payment = Validator.variant('kind', {
 *   card: Validator.record({ last4: Validator.string() }),
 *   cash: Validator.record({}),
 * });
 * payment({ kind: 'card', last4: '1234' }); // => { ok: true, value: { kind: 'card', last4: '1234' } }
 * ```
 */
export function variant<const Key extends string, Cases extends Shape>(
  key: Refuse<TagKeyProblem<Key, 'Validator.variant'>> & Key,
  cases: Refuse<VariantProblem<Cases, 'Validator.variant'>> & Cases,
): Validator<
  VariantInput<Key, Cases>,
  VariantOutput<Key, Cases>,
  ErrorOf<FieldsOf<Cases>> | Issue,
  ContextOf<FieldsOf<Cases>>
> {
  const { part, choose, inputFor, tagged } = variantParts('Validator.variant', key, cases, adapt);
  return defineOver((stepOf) => {
    const steps = part.members.map(stepOf);
    return sparing((input, run) => {
      const index = choose(input);
      return typeof index === 'number' ? tagged(index, steps[index]!(inputFor(index, input, run), run)) : index;
    });
  }, part);
}
