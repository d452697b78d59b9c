import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';

export const targets = ['draft-2020-12', 'draft-07'] as const;
export type Target = (typeof targets)[number];

// An unknown keyword, or a schema that its draft does not allow, is an error.
const options = { strictTypes: false, strictTuples: true, ownProperties: true, code: { optimize: false } };
const engines = {
  'draft-2020-12': formats.default(new Ajv2020(options)),
  'draft-07': formats.default(new Ajv(options)),
};

/** What ajv makes of a schema that has been through JSON, as one sent to a tool has. */
export function matcher(schema: object, target: Target): (json: unknown) => boolean {
  const sent = JSON.parse(JSON.stringify(schema)) as object;
  const matches = engines[target].compile(sent);
  engines[target].removeSchema(sent);
  return (json) => matches(json);
}
