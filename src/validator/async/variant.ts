import type { Refuse } from '../../internal/misuse.js';
import type { Shape } from '../field-types.js';
import type { ContextOf, ErrorOf } from '../infer.js';
import type { Issue } from '../issue.js';
import type { FieldsOf } from '../record-types.js';
import type { AsyncValidator } from '../validator.js';
import type { TagKeyProblem, VariantInput, VariantOutput, VariantProblem } from '../variant-types.js';
import { variantParts } from '../variant.js';
import { adaptAsync, defineAsync } from './define.js';
import { sparingAsync } from './each.js';

/**
 * The async form of `variant`.
 *
 * @example
 * ```ts
 * import { Validated, Validator } from 'motley-ts';
 *
 * const job = Validator.variantAsync('kind', { load: Validator.recordAsync({ id: async () => Validated.valid(1) }) });
 * await job({ kind: 'load' }); // => { ok: true, value: { kind: 'load', id: 1 } }
 * ```
 */
export function variantAsync<const Key extends string, Cases extends Shape>(
  key: Refuse<TagKeyProblem<Key, 'Validator.variantAsync'>> & Key,
  cases: Refuse<VariantProblem<Cases, 'Validator.variantAsync'>> & Cases,
): AsyncValidator<
  VariantInput<Key, Cases>,
  VariantOutput<Key, Cases>,
  ErrorOf<FieldsOf<Cases>> | Issue,
  ContextOf<FieldsOf<Cases>>
> {
  const { part, choose, inputFor, tagged } = variantParts('Validator.variantAsync', key, cases, adaptAsync);
  return defineAsync(
    sparingAsync(async (input, run) => {
      const index = choose(input);
      if (typeof index !== 'number') return index;
      return tagged(index, await part.members[index]!.step(inputFor(index, input, run), run));
    }),
    part,
  );
}
