import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Refuse } from '../../internal/misuse.js';
import { demand, demandOptions } from '../../internal/expect.js';
import { planOf } from '../adapt.js';
import type { IsShapePending } from '../field-types.js';
import type { ContextOf, InputOf, OutputOf } from '../infer.js';
import { demandDefault } from './defaults.js';
import { toJsonSchema } from './json-schema.js';
import type { PathsNear, Sent } from './sent.js';
import { wrapped } from './wrapped.js';

/**
 * What `standard` makes: a Standard Schema and a Standard JSON Schema, and nothing else.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const count: Validator.Standard<number, number> = Validator.standard(Validator.integer());
 * count['~standard'].validate(1); // => { value: 1 }
 * ```
 */
export interface Standard<out In, out Out> {
  readonly '~standard': StandardSchemaV1.Props<In, Out> & StandardJSONSchemaV1.Props<In, Out>;
}

/**
 * The options of `standard`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const loose: Validator.StandardOptions = { inexpressible: 'skip' };
 * const even = Validator.pipe(
 *   Validator.number(),
 *   Validator.check((n) => n % 2 === 0, 'Must be even'),
 * );
 * Validator.standard(even, loose)['~standard'].jsonSchema.input({ target: 'draft-07' })['type']; // => 'number'
 * ```
 */
export interface StandardOptions<Defaults = never, Context = unknown> {
  /** The paths of the fields that have a default, which the input type then makes optional. Each is checked. */
  readonly defaults?: readonly Defaults[] | undefined;
  /** The context of every run. Without it, a tool may pass one in `libraryOptions.context`. */
  readonly context?: Context;
  /** What to do with a rule that JSON Schema cannot state: `'throw'` (the default), or `'skip'` it there. */
  readonly inexpressible?: 'throw' | 'skip' | undefined;
}

type StandardProblem<V> = V extends { readonly '~motley': unknown }
  ? unknown extends InputOf<V>
    ? never
    : 'Validator.standard: the validator must accept unknown; start with one that checks the type'
  : IsShapePending<V> extends true
    ? never
    : 'Validator.standard: expected a validator of this library';

type ContextProblem<V> = V extends { readonly '~motley': unknown }
  ? undefined extends ContextOf<V>
    ? never
    : 'Validator.standard: the validator needs a context; pass { context }'
  : never;

// The indexed access lets generic code through, as in `Refuse`.
type Options<V, Defaults, Context = IsShapePending<V> extends true ? unknown : ContextOf<V>> = StandardOptions<
  Defaults,
  Context
> &
  (undefined extends Context ? { gate: unknown } : { gate: { readonly context: unknown } })['gate'];

/** Each path if it is right, or else the paths that may be meant, which an editor offers and an error shows. */
type CheckedPath<V, Path> =
  IsShapePending<V> extends true
    ? Path
    : Path extends PathsNear<OutputOf<V>, Path>
      ? Path
      : PathsNear<OutputOf<V>, Path>;

/**
 * `standard` with its input type stated.
 *
 * @example
 * ```ts
 * import { Parse, Validator } from 'motley-ts';
 *
 * const fromText = Validator.standard<string>(); // type: Validator.StandardMaker<string>
 * fromText(Parse.integer()); // type: Validator.Standard<string, number>
 * ```
 */
export interface StandardMaker<In> {
  <V extends object>(validator: Refuse<StandardProblem<V> | ContextProblem<V>> & V): Standard<In, OutputOf<V>>;
  <V extends object>(validator: Refuse<StandardProblem<V>> & V, options: Options<V, never>): Standard<In, OutputOf<V>>;
}

/**
 * Wraps a validator, sync or async, for a tool that takes a Standard Schema. The result is no function, offers JSON
 * Schema, and has an input type: `Sent` of the output, unless you state it, as in `standard<Input>()(validator)`.
 *
 * @example
 * ```ts
 * import { Validator } from 'motley-ts';
 *
 * const query = Validator.record({ text: Validator.string(), page: Validator.withDefault(Validator.integer(), 1) });
 * const schema = Validator.standard(query, { defaults: ['page'] });
 * type Input = Validator.StandardSchemaV1.InferInput<typeof schema>; // type: { text: string; page?: number }
 * schema['~standard'].jsonSchema.input({ target: 'draft-07' })['required']; // => ['text']
 * ```
 */
export function standard<V extends object>(
  validator: Refuse<StandardProblem<V> | ContextProblem<V>> & V,
): Standard<Sent<OutputOf<V>>, OutputOf<V>>;
export function standard<V extends object, const Defaults extends string = never>(
  validator: Refuse<StandardProblem<V>> & V,
  options: Options<V, CheckedPath<V, Defaults>>,
): Standard<Sent<OutputOf<V>, NoInfer<Defaults>>, OutputOf<V>>;
export function standard<In>(): StandardMaker<In>;
export function standard(...given: [validator?: unknown, options?: StandardOptions<string>]): unknown {
  return given.length === 0 ? wrap : wrap(...given);
}

function wrap(validator?: unknown, options: StandardOptions<string> = {}): Standard<unknown, unknown> {
  const name = 'Validator.standard';
  const plan = planOf(validator);
  demand(plan !== undefined, name, 'expected a validator of this library', validator);
  demandOptions(options, name, ['defaults', 'context', 'inexpressible']);
  const { defaults = [], context, inexpressible = 'throw' } = options;
  const skips = inexpressible === 'skip';
  demand(skips || inexpressible === 'throw', name, "inexpressible must be 'throw' or 'skip'", inexpressible);
  demand(Array.isArray(defaults), name, 'defaults must be an array', defaults);
  for (const path of defaults) demandDefault(plan, path);

  const { version, vendor, validate } = (validator as StandardSchemaV1)['~standard'];
  const bound: typeof validate = (value, passed) =>
    validate(value, { ...passed, libraryOptions: { ...passed?.libraryOptions, context } });
  const schema: Standard<unknown, unknown> = {
    '~standard': {
      version,
      vendor,
      validate: context === undefined ? validate : bound,
      jsonSchema: {
        input: (wanted) => toJsonSchema(plan, 'input', wanted?.target, skips),
        output: (wanted) => toJsonSchema(plan, 'output', wanted?.target, skips),
      },
    },
  };
  wrapped.set(schema, { plan, skips });
  return schema;
}
