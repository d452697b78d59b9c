import { getOwn } from '../internal/own.js';
import type { Refuse } from '../internal/misuse.js';
import { adapt } from './adapt.js';
import { define } from './define.js';
import type { Shape, ShapeProblem } from './field-types.js';
import type { ContextOf, ErrorOf, InputOf, OutputOf } from './infer.js';
import { recordParts } from './record.js';
import type { Validator } from './validator.js';
import { orJust } from './wrappers.js';

/** The shape of `partial` or `partialAsync`, with what `wrap` makes of each field. */
export function eachField(
  name: string,
  shape: object,
  wrap: (field: unknown, name: string, place?: string) => unknown,
): never {
  if (typeof shape === 'function' && getOwn(shape, '~motley')) {
    throw new TypeError(`${name}: takes the object of fields, not the record made of it`);
  }
  const { keys, members } = recordParts(name, shape, wrap);
  return Object.fromEntries(keys.map((key, index) => [key, members[index]])) as never;
}

/**
 * A shape whose fields are all optional, for a PATCH. A field that is absent stays absent, and gets no default.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const shape = { name: Validator.string(), size: Validator.withDefault(Validator.integer(), 1) };
 * Validator.record(Validator.partial(shape))({ name: 'Sample' }); // => { ok: true, value: { name: 'Sample' } }
 * ```
 */
export function partial<Fields extends Shape>(
  shape: Refuse<ShapeProblem<Fields, 'Validator.partial'>> & Fields,
): Fields extends infer Each
  ? {
      -readonly [K in keyof Each]: Validator<
        InputOf<Each[K]> | undefined,
        OutputOf<Each[K]> | undefined,
        ErrorOf<Each[K]>,
        ContextOf<Each[K]>
      >;
    }
  : never {
  return eachField('Validator.partial', shape, (field, name, place) => {
    const inner = adapt(field, name, place);
    return define(orJust(undefined, inner.step), { kind: 'optional', inner });
  });
}
