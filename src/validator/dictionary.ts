import type { Refuse } from '../internal/misuse.js';
import { getOwn, isRecord, setOwn } from '../internal/own.js';
import { demand } from '../internal/expect.js';
import { adapt } from './adapt.js';
import { defineOver } from './define.js';
import { fail, type Fault, failWith, sizeOf, under } from './failure.js';
import type { AnyCheck, Field, FieldProblem, IsShapePending } from './field-types.js';
import { notRecord } from './gather.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import type { Issue } from './issue.js';
import { isPastLimit, ledgerOf, sparing } from './ledger.js';
import type { Outcome, Run, Step } from './step.js';
import type { Validator } from './validator.js';

/**
 * What `dictionary` accepts: `unknown` if its values may be anything, or else an object of their input.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Input = Validator.DictionaryInput<Validator.Check<number>>; // type: { readonly [key: string]: number }
 * ```
 */
export type DictionaryInput<F> = unknown extends InputOf<F> ? unknown : { readonly [key: string]: InputOf<F> };

/**
 * The object that `dictionary` builds. Where the keys are a fixed set, each is optional.
 *
 * @example
 * ```ts
 * import type { Validator } from 'motley-ts';
 *
 * type Stock = Validator.DictionaryOutput<Validator<unknown, number>, Validator<unknown, 'S' | 'M'>>; // type: { S?: number; M?: number }
 * ```
 */
export type DictionaryOutput<F, Key = never> =
  KeyOutput<Key> extends infer Keys extends PropertyKey
    ? {} extends Record<Keys, 0>
      ? { [K in Keys]: Exclude<OutputOf<F>, undefined> }
      : { [K in Keys]?: Exclude<OutputOf<F>, undefined> }
    : never;

// A check gives back the string, and with no key validator there is no output to read.
type KeyOutput<Key> = [Key] extends [AnyCheck] ? string : [OutputOf<Key>] extends [never] ? string : OutputOf<Key>;

/** Why `Key` cannot validate the keys in a call of `Name`, or `never`. */
export type KeyProblem<Key, Name extends string> =
  IsShapePending<Key> extends true
    ? never
    : [FieldProblem<Key, Name, 'the key validator'>] extends [never]
      ? string extends InputOf<Key>
        ? [KeyOutput<Key>] extends [string | number]
          ? never
          : `${Name}: the key validator must give a string or a number`
        : `${Name}: the key validator must accept any string`
      : FieldProblem<Key, Name, 'the key validator'>;

const repeatedKey = /* @__PURE__ */ fail('repeated', 'Is the same key as an earlier one', { kind: 'repeatedKey' });

/** Joins the outcome for a key with that for its value, into one for the pair. */
export function entryOf(key: Outcome, value: Outcome): Outcome {
  if (key.ok) return value.ok ? { ok: true, value: [key.value, value.value] } : value;
  return value.ok ? key : failWith([...key.errors, ...value.errors]);
}

/** Builds the object from the outcome of `entryOf` for each name. It stops at the limit on issues. */
export function collectEntries(names: readonly string[], entryAt: (index: number) => Outcome, run: Run): Outcome {
  const entries = {};
  const faults: Fault[] = [];
  let found = 0;
  for (const [index, name] of names.entries()) {
    let outcome = entryAt(index);
    if (outcome.ok) {
      const [key, value] = outcome.value as [unknown, unknown];
      const isKey = typeof key === 'string' || typeof key === 'number';
      demand(isKey, 'Validator.dictionary', 'the key validator must give a string or a number', key);
      // A key validator that changes keys may make two into one, which would lose a value.
      if (Object.hasOwn(entries, key)) outcome = repeatedKey;
      else if (value !== undefined) setOwn(entries, key, value);
    }
    if (outcome.ok) continue;
    faults.push(under(name, outcome));
    if (isPastLimit(run, (found += sizeOf(outcome.errors)))) break;
  }
  return faults.length > 0 ? failWith(faults) : { ok: true, value: entries };
}

export const anyKey: Step = (value) => ({ ok: true, value });

function dictionaryStep(keyStep: Step, valueStep: Step): Step {
  return sparing((input, run) => {
    if (!isRecord(input)) return notRecord(input);
    const names = Object.keys(input);
    ledgerOf(run).work += names.length;
    const entryAt = (index: number): Outcome =>
      entryOf(keyStep(names[index], run), valueStep(getOwn(input, names[index]!), run));
    return collectEntries(names, entryAt, run);
  });
}

/**
 * Validates an object with any string keys, and gives a new one. With `key`, each key is validated too, and its issues
 * have its own path. A value that gives `undefined` is left out.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const stock = Validator.dictionary(Validator.integer()); // type: Validator<unknown, { [key: string]: number }>
 * stock({ pens: 2, ink: 0 }); // => { ok: true, value: { pens: 2, ink: 0 } }
 * ```
 */
// The constraint on `Key` is `Field<string>` written out, since a declaration holds it where no key validator is given.
export function dictionary<F extends Field, Key extends ((key: string, context: unknown) => unknown) | object>(
  value: Refuse<FieldProblem<F, 'Validator.dictionary'>> & F,
  key?: Refuse<KeyProblem<Key, 'Validator.dictionary'>> & Key,
): Validator<DictionaryInput<F>, DictionaryOutput<F, Key>, ErrorOf<F | Key> | Issue, ContextOf<F | Key>> {
  const name = 'Validator.dictionary';
  const inner = adapt(value, name);
  const keyPlan = key === undefined ? undefined : adapt(key, name, 'the key validator');
  return defineOver((stepOf) => dictionaryStep(keyPlan ? stepOf(keyPlan) : anyKey, stepOf(inner)), {
    kind: 'dictionary',
    inner,
    key: keyPlan,
  });
}
