// The JSON Schema of each validator that holds no other.
import { printPrimitive } from '../../internal/print.js';
import type { AsyncPlan as Plan } from '../plan.js';
import { isJson, nothing, type Schema, union } from './keywords.js';

export type Side = 'input' | 'output';

// The formats allow more than the validators do, and many tools do not check a format at all.
const day = '^[0-9]{4}-[0-9]{2}-[0-9]{2}';
const time = '[Tt][0-9]{2}:[0-9]{2}:[0-5][0-9]([.][0-9]+)?([Zz]|[+-][0-9]{2}:[0-9]{2})$';

/** The schema of a leaf, or else the reason why it has none. */
export function leafSchema(plan: Plan, side: Side): Schema | string {
  switch (plan.kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return { type: plan.kind };
    case 'integer':
      return { type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
    case 'brand':
      return {};
    case 'literal':
      return choiceSchema(plan.values);
    case 'min':
    case 'max':
      return boundSchema(plan.kind, plan.limit);
    case 'minLength':
      return { type: ['string', 'array'], minLength: plan.limit, minItems: plan.limit };
    case 'maxLength':
      return { type: ['string', 'array'], maxLength: plan.limit, maxItems: plan.limit };
    case 'pattern':
      return patternSchema(plan.regExp);
    case 'date':
    case 'isoDate':
    case 'isoDateTime':
      return side === 'input' ? dateSchema(plan.kind) : { type: 'string', format: 'date-time' };
    case 'opaque':
      return 'a parser reads it from text or a form';
    default:
      return 'a function checks it';
  }
}

function dateSchema(kind: 'date' | 'isoDate' | 'isoDateTime'): Schema | string {
  if (kind === 'date') return 'it takes a Date, which JSON lacks (use isoDate or isoDateTime)';
  const text = (format: string, rest: string): Schema => ({ type: 'string', format, pattern: day + rest });
  return kind === 'isoDate'
    ? union([text('date', '$'), text('date-time', 'T00:00:00[.]000Z$')])
    : text('date-time', time);
}

function choiceSchema(given: readonly unknown[]): Schema | string {
  // `undefined` means that the field may be absent, which its record states.
  const values = [...new Set(given)].filter((value) => value !== undefined);
  const stranger = values.find((value) => !isJson(value));
  if (stranger !== undefined) return `JSON lacks the value ${printPrimitive(stranger as never)}`;
  if (values.length === 0) return nothing();
  const [type, ...otherTypes] = new Set(values.map((value) => (value === null ? 'null' : typeof value)));
  return { ...(otherTypes.length === 0 && { type }), ...(values.length > 1 ? { enum: values } : { const: values[0] }) };
}

function boundSchema(kind: 'min' | 'max', limit: unknown): Schema | string {
  if (typeof limit !== 'number') return `its ${kind} is a ${limit instanceof Date ? 'Date' : 'bigint'}`;
  if (Number.isFinite(limit)) return { type: 'number', [`${kind}imum`]: limit };
  return limit > 0 === (kind === 'max') ? { type: 'number' } : nothing();
}

/** JSON Schema reads every pattern with the `u` flag, and no other. */
function patternSchema(regExp: RegExp): Schema | string {
  const flag = /[^dgu]/.exec(regExp.flags)?.[0];
  if (flag) return `the pattern ${String(regExp)} has the flag ${flag}`;
  if (!regExp.unicode && !suitsUnicode(regExp.source))
    return `the pattern ${String(regExp)} must also hold with the flag u`;
  return { type: 'string', pattern: regExp.source };
}

function suitsUnicode(source: string): boolean {
  // Without the flag, `\p{L}` and `\u{61}` are plain letters.
  if (/\\[pPu]\{/.test(source.replaceAll('\\\\', ''))) return false;
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}
