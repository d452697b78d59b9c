import { demand } from '../internal/expect.js';
import type { Refuse } from '../internal/misuse.js';
import { adapt, expectSync } from './adapt.js';
import { defineOver } from './define.js';
import type { Details } from './details.js';
import { type Fault, type Leaf, sizeOf } from './failure.js';
import type { Field, FieldProblem } from './field-types.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { Issue } from './issue.js';
import { ledgerOf } from './ledger.js';
import type { Outcome, Run } from './step.js';
import type { Validator } from './validator.js';

/** The words for every issue, or a function that chooses them, and may give `undefined` to leave them as they are. */
export type Message = string | ((issue: Issue, details: Details) => string | undefined);

/** Gives the leaf its new words. The last `depth` keys of the path lead to it from the validator that rewords. */
type Reword = (leaf: Leaf, path: readonly PropertyKey[], depth: number) => Leaf;

/** It goes below the top only as the report is written, so it spends nothing on faults that are dropped or repeated. */
function reworded(faults: readonly Fault[], path: readonly PropertyKey[], depth: number, reword: Reword): Fault[] {
  return faults.map((fault): Fault => {
    if ('key' in fault) {
      const below = (at: readonly PropertyKey[]): Fault[] => reworded(fault.faults, at, depth + 1, reword);
      // What is deferred already is not wrapped again, or each level of a recursion would make the tree deeper.
      const isDeferred = fault.faults.length === 1 && 'open' in fault.faults[0]!;
      return {
        key: fault.key,
        faults: isDeferred ? below([]) : [{ size: sizeOf(fault.faults), open: below, by: [reword] }],
      };
    }
    // In a recursion, a level further in has been here first.
    if (fault.by?.includes(reword)) return fault;
    const by = [...(fault.by ?? []), reword];
    if ('code' in fault) return { ...reword(fault, path, depth), by };
    return { size: fault.size, open: (at) => reworded(fault.open(at), at, depth, reword), by };
  });
}

/** Checks the message of `withMessage` or `withMessageAsync`, and gives what it does to an outcome. */
export function rewording(message: Message, name: string): (outcome: Outcome, run: Run) => Outcome {
  const isText = typeof message === 'string';
  demand(isText || typeof message === 'function', name, 'the message must be a string or a function', message);
  const complaint = `${name}: the message function is async`;
  const reword: Reword = (leaf, path, depth) => {
    if (isText) return { ...leaf, message, details: undefined };
    const issue = { code: leaf.code, message: leaf.message, path: path.slice(path.length - depth).concat(leaf.path) };
    const words = expectSync(message(leaf.finish?.(issue) ?? issue, leaf.details ?? { kind: 'custom' }), complaint);
    if (words === undefined) return leaf;
    demand(typeof words === 'string', name, 'the message function must return a string or undefined', words);
    return { ...leaf, message: words, details: undefined };
  };
  return (outcome, run) => {
    if (outcome.ok) return outcome;
    // It is the ledger that opens deferred faults.
    ledgerOf(run);
    const { errors, fields, reword: inner } = outcome;
    const both = (leaf: Leaf): Leaf => reword(inner?.(leaf) ?? leaf, [], 0);
    return { ok: false, errors: reworded(errors, [], 0, reword) as [Fault], fields, reword: both };
  };
}

/**
 * Replaces the message of every issue under a validator, and keeps its code and its path. A function gets the issue, with
 * its path from this validator, and the `Details` of the check. Words given further in reach it as `custom`. In a
 * recursion it gets each issue once, at the nearest level.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const count = Validator.withMessage(Validator.pipe(Validator.integer(), Validator.min(1)), 'One at least');
 * count(0); // => { ok: false, errors: [{ code: 'out_of_range', message: 'One at least', path: [] }] }
 * ```
 */
export function withMessage<F extends Field>(
  validator: Refuse<FieldProblem<F, 'Validator.withMessage'>> & F,
  message: Message,
): F extends { readonly '~motley': unknown } ? F : Validator<InputOf<F>, OutputOf<F>, ErrorOf<F>, ContextOf<F>> {
  const inner = adapt(validator, 'Validator.withMessage');
  const change = rewording(message, 'Validator.withMessage');
  return defineOver(
    (stepOf) => {
      const step = stepOf(inner);
      return (input, run, salvaging) => change(step(input, run, salvaging), run);
    },
    { kind: 'withMessage', inner, keys: inner.keys },
  );
}
