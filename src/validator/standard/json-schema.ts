import { isRecord } from '../../internal/own.js';
import type { AsyncPlan as Plan } from '../plan.js';
import { arraySchema, dictionarySchema, recordSchema, tupleSchema, withTag } from './containers.js';
import { Definitions, type Draft, drafts } from './definitions.js';
import { annotated, intersection, isJson, type Schema, union } from './keywords.js';
import { leafSchema, type Side } from './leaves.js';
import { inexpressible, type Place, refusal } from './place.js';
import { judgesInput, keepsValue, outputStages, rulesOut } from './stages.js';
import { propsOf, wrapped } from './wrapped.js';

/** How many different lazy validators may stand inside one another before the recursion is taken to have no end. */
const maxLazies = 256;

/** The input's schema matches the JSON that the validator accepts, and the output's the JSON of whatever it gives. */
export function toJsonSchema(plan: Plan, side: Side, target: unknown, skips: boolean): Schema {
  if (typeof target !== 'string' || !Object.hasOwn(drafts, target)) {
    throw new TypeError(`Validator.standard: the target must be 'draft-2020-12' or 'draft-07', got ${String(target)}`);
  }
  const draft = target as Draft;
  const definitions = new Definitions(draft);
  const root: Place = { side, draft, definitions, skips, path: '', open: [], lazies: 0, tags: [], isInline: true };
  return definitions.around(describe(plan, root));
}

function describe(plan: Plan, place: Place): Schema {
  // Every cycle has a `lazy`. Where that is a case, and so written out, the cycle is found at the variant.
  return plan.kind === 'variant' ? recurring(plan, place) : writeOut(plan, place);
}

/** The schema of a plan, or a reference to it if it holds itself. */
function recurring(plan: Plan, place: Place): Schema {
  const { definitions, open } = place;
  if (place.isInline) return writeOut(plan, place);
  if (definitions.has(plan) || open.includes(plan)) return { $ref: definitions.pointerTo(plan) };
  return definitions.place(plan, writeOut(plan, { ...place, open: [...open, plan] }));
}

function writeOut(plan: Plan, place: Place): Schema {
  const isInput = place.side === 'input';
  const each = (members: readonly Plan[]): Schema[] => members.map((member) => describe(member, place));
  const tagged = (schema: Schema): Schema => place.tags.reduce(withTag, schema);
  switch (plan.kind) {
    case 'record':
      return tagged(recordSchema(plan, place, describe));
    case 'dictionary':
      return tagged(dictionarySchema(plan, place, describe));
    case 'array':
      return tagged(arraySchema(plan.inner, place, describe));
    case 'tuple':
      return tagged(tupleSchema(plan.members, place, describe));
    case 'variant':
      return union(
        plan.tags.map((tag, index) =>
          describe(plan.members[index]!, { ...place, isInline: true, tags: [[plan.key, tag], ...place.tags] }),
        ),
      );
    case 'firstOf':
      return union(each(plan.members));
    case 'all':
      return isInput ? each(plan.members).reduce(intersection) : describe(plan.members[0]!, place);
    case 'pipe':
      return isInput ? pipeInput(plan.members, place) : pipeOutput(plan.members, place);
    case 'nullable':
      return union([describe(plan.inner, place), tagged({ type: 'null' })]);
    case 'withDefault':
      return withFallback(plan.inner, plan.isConstant ? plan.fallback() : undefined, place);
    case 'optional':
    case 'withMessage':
    case 'limitIssues':
      return describe(plan.inner, place);
    case 'map':
      return isInput ? describe(plan.inner, place) : inexpressible(place, 'a function makes it');
    case 'crossCheck':
      if (isInput) inexpressible(place, 'a function checks its fields against each other');
      return describe(plan.inner, place);
    case 'lazy':
      if (place.lazies >= maxLazies) {
        throw refusal(
          { ...place, path: `${place.path.slice(0, 40)}…` },
          'lazy makes a new validator at each level; let it return a constant',
        );
      }
      return recurring(plan.resolve(), { ...place, lazies: place.lazies + 1 });
    case 'foreign': {
      const own = wrapped.get(plan.source as object);
      if (own) return describe(own.plan, { ...place, skips: place.skips || own.skips });
      return tagged(foreignSchema(plan.source, place));
    }
    default: {
      const leaf = leafSchema(plan, place.side);
      return tagged(typeof leaf === 'string' ? inexpressible(place, leaf) : leaf);
    }
  }
}

function pipeInput(stages: readonly Plan[], place: Place): Schema {
  const schemas = stages.map((stage, position) =>
    judgesInput(stage, stages.slice(0, position))
      ? describe(stage, position === 0 ? place : { ...place, tags: [] })
      : inexpressible(place, `the stage at position ${position} of its pipe checks a value that may have been changed`),
  );
  return schemas.reduce(intersection);
}

function pipeOutput(stages: readonly Plan[], place: Place): Schema {
  const [maker, ...checks] = outputStages(stages);
  // A check gives what it accepts. Without one that cannot be expressed, the schema is still true of every output.
  const narrowing: Place = { ...place, side: 'input', skips: true, isInline: true, tags: [] };
  return checks.map((check) => describe(check, narrowing)).reduce(intersection, describe(maker!, place));
}

/** A fallback is an output that was never validated, so it need be neither a valid input nor like the other outputs. */
function withFallback(inner: Plan, fallback: unknown, place: Place): Schema {
  const schema = describe(inner, place);
  if (!isJson(fallback)) return schema;
  const copy = structuredClone(fallback);
  if (rulesOut(inner, fallback)) return place.side === 'input' ? schema : union([schema, { const: copy }]);
  const isAlsoInput = keepsValue(inner) || isEmptyFor(inner, fallback);
  return place.side === 'input' && isAlsoInput ? annotated(schema, { default: copy }) : schema;
}

/** Whether the value is an array or a dictionary with nothing in it for the plan to change. */
function isEmptyFor({ kind }: Plan, value: unknown): boolean {
  if (kind === 'array') return Array.isArray(value) && value.length === 0;
  return kind === 'dictionary' && isRecord(value) && Object.keys(value).length === 0;
}

function foreignSchema(source: unknown, place: Place): Schema {
  const props = propsOf(source);
  if (!props) return inexpressible(place, 'a plain function validates it');
  if (!props.jsonSchema) return inexpressible(place, `its ${props.vendor} schema offers none`);
  let document: Schema;
  try {
    document = props.jsonSchema[place.side]({ target: place.draft });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    return inexpressible(place, `its ${props.vendor} schema has none (${reason})`, { cause });
  }
  return place.definitions.embed(source as object, document, place.isInline);
}
