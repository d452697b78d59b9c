import type { Refuse } from '../../internal/misuse.js';
import { getOwn, isRecord } from '../../internal/own.js';
import {
  anyKey,
  collectEntries,
  type DictionaryInput,
  type DictionaryOutput,
  entryOf,
  type KeyProblem,
} from '../dictionary.js';
import type { Field, FieldProblem } from '../field-types.js';
import { notRecord } from '../gather.js';
import type { ContextOf, ErrorOf } from '../infer.js';
import type { Issue } from '../issue.js';
import type { Outcome } from '../step.js';
import type { AsyncValidator } from '../validator.js';
import { adaptAsync, defineAsync } from './define.js';
import { runItems, sparingAsync } from './each.js';

/**
 * The async form of `dictionary`. The entries are validated side by side, and keep their order.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * const owners = Validator.dictionaryAsync(async (id: number) => Validated.valid({ id }));
 * await owners({ pen: 7 }); // => { ok: true, value: { pen: { id: 7 } } }
 * ```
 */
export function dictionaryAsync<F extends Field, Key extends ((key: string, context: unknown) => unknown) | object>(
  value: Refuse<FieldProblem<F, 'Validator.dictionaryAsync'>> & F,
  key?: Refuse<KeyProblem<Key, 'Validator.dictionaryAsync'>> & Key,
): AsyncValidator<DictionaryInput<F>, DictionaryOutput<F, Key>, ErrorOf<F | Key> | Issue, ContextOf<F | Key>> {
  const name = 'Validator.dictionaryAsync';
  const inner = adaptAsync(value, name);
  const keyPlan = key === undefined ? undefined : adaptAsync(key, name, 'the key validator');
  const keyStep = keyPlan?.step ?? anyKey;
  return defineAsync(
    sparingAsync(async (input, run) => {
      if (!isRecord(input)) return notRecord(input);
      const names = Object.keys(input);
      const entryAt = async (index: number): Promise<Outcome> =>
        entryOf(await keyStep(names[index], run), await inner.step(getOwn(input, names[index]!), run));
      const outcomes = await runItems(names.length, entryAt, run);
      return collectEntries(names.slice(0, outcomes.length), (index) => outcomes[index]!, run);
    }),
    { kind: 'dictionary', inner, key: keyPlan },
  );
}
