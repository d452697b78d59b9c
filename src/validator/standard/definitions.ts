// The parts of a JSON Schema that `$ref` points to.
import { isPlainObject } from '../../internal/own.js';
import { type Schema, without } from './keywords.js';

export const drafts = {
  'draft-2020-12': { uri: 'https://json-schema.org/draft/2020-12/schema', section: '$defs' },
  'draft-07': { uri: 'http://json-schema.org/draft-07/schema#', section: 'definitions' },
} as const;

export type Draft = keyof typeof drafts;

/** The keywords that hold data, and those that hold schemas under names which are no keywords. */
const data = ['const', 'enum', 'default', 'examples'];
const tables = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies', '$defs', 'definitions'];

function mapValues(object: object, change: (value: unknown, key: string) => unknown): Schema {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

/** A copy of a schema whose references to its own parts start at `base()`, and no longer at the root. */
function rebased(schema: unknown, base: () => string): unknown {
  if (Array.isArray(schema)) return schema.map((item) => rebased(item, base));
  // References below an `$id` are relative to it.
  if (!isPlainObject(schema) || '$id' in schema) return structuredClone(schema);
  return mapValues(schema, (value, keyword) => {
    if (keyword === '$ref' && typeof value === 'string')
      return /^#(\/|$)/.test(value) ? base() + value.slice(1) : value;
    if (data.includes(keyword)) return structuredClone(value);
    return tables.includes(keyword) ? mapValues(value as object, (each) => rebased(each, base)) : rebased(value, base);
  });
}

export class Definitions {
  readonly #draft: Draft;
  readonly #names = new Map<unknown, string>();
  readonly #schemas: Schema = {};

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  has(owner: unknown): boolean {
    return this.#names.has(owner);
  }

  /** Where the schema of this validator stands, or will stand once it is defined. */
  pointerTo(owner: unknown): string {
    if (!this.has(owner)) this.#names.set(owner, `schema${this.#names.size + 1}`);
    return `#/${drafts[this.#draft].section}/${this.#names.get(owner)}`;
  }

  /** Stores the schema if something points to it, and gives what is to stand in its place. */
  place(owner: unknown, schema: Schema): Schema {
    const name = this.#names.get(owner);
    if (name === undefined) return schema;
    this.#schemas[name] = schema;
    return { $ref: this.pointerTo(owner) };
  }

  /** Takes in a whole document from another library. One that refers to itself or has an `$id` becomes a definition. */
  embed(owner: object, document: Schema, isInline: boolean): Schema {
    const hasId = '$id' in document;
    if (hasId) this.pointerTo(owner);
    const schema = rebased(without(document, ['$schema']), () => this.pointerTo(owner)) as Schema;
    const placed = this.place(owner, schema);
    return isInline && !hasId ? structuredClone(without(schema, ['$defs', 'definitions'])) : placed;
  }

  /** The whole document. */
  around(root: Schema): Schema {
    const { uri, section } = drafts[this.#draft];
    if (this.#names.size === 0) return { $schema: uri, ...root };
    return { $schema: uri, ...('$ref' in root ? { allOf: [root] } : root), [section]: this.#schemas };
  }
}
