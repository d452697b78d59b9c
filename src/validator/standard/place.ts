import type { AsyncPlan as Plan } from '../plan.js';
import type { Definitions, Draft } from './definitions.js';
import type { Schema } from './keywords.js';
import type { Side } from './leaves.js';

/** Where in a validator the JSON Schema is being written, and how. */
export interface Place {
  readonly side: Side;
  readonly draft: Draft;
  readonly definitions: Definitions;
  /** Whether to leave out what cannot be expressed. */
  readonly skips: boolean;
  /** As an error shows it: `lines[].count`. */
  readonly path: string;
  /** The variants and the targets of `lazy` that are being described, from the root down to here. */
  readonly open: readonly Plan[];
  /** How many lazy validators lead here. */
  readonly lazies: number;
  /** The key and the tag of each variant of which this is a case. */
  readonly tags: readonly (readonly [key: string, tag: string])[];
  /** Whether the schema must be written out, and not referred to: at the root, where tools look, and to take a tag. */
  readonly isInline: boolean;
}

export type Describe = (plan: Plan, place: Place) => Schema;

/** The place of a part of the value. The step is `.key`, `[0]` or `[]`. */
export function below(place: Place, step: string): Place {
  return { ...place, path: place.path + step, tags: [], isInline: false };
}

export function refusal({ side, path }: Place, reason: string, options?: ErrorOptions): TypeError {
  const at = path && ` at ${path.replace(/^\./, '')}`;
  return new TypeError(`Validator.standard: no JSON Schema for the ${side}${at}: ${reason}`, options);
}

/** Throws, or else allows any value, if the user asked for that. */
export function inexpressible(place: Place, reason: string, options?: ErrorOptions): Schema {
  if (place.skips) return {};
  throw refusal(place, `${reason}. To leave it out, pass { inexpressible: 'skip' }`, options);
}
