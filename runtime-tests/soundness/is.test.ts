// A structural guard is sound if the values that it accepts, and those that it rejects, fit the types given to each.
import fc from 'fast-check';
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';
import * as HRecord from 'motley-ts/record';
import { expect } from 'vitest';
import { test } from './harness.js';
import { fieldsOf, listsOf, recordOf } from './record-shapes.js';
import { arrayOf, exactly, leaves } from './typed.js';

const parts = fc.constantFrom('Is.string', 'Is.number', "Is.literal('a', 1)", 'Is.undefined', 'Is.unknown');

const guards = {
  arrayOf: parts,
  tuple: fc.array(parts, { maxLength: 2 }).map((list) => `[${list.join(', ')}]`),
  shape: fc
    .uniqueArray(fc.tuple(fc.constantFrom('a', 'b', '0', 'length'), parts), { maxLength: 2, selector: ([key]) => key })
    .map((fields) => `{ ${fields.map((field) => field.join(': ')).join(', ')} }`),
};

const prelude = `
  import * as Is from 'motley-ts/is';
  import * as Poly from 'motley-ts/poly';
  import * as HRecord from 'motley-ts/record';`;

test.for([true, false])(
  'what passes and what fails both fit their types, with the flags %s',
  async (flags, { checkSoundness }) => {
    const mode = { flags, fixed: false };
    // A record that a shape could fit is narrowed to the shape, and the check would take its other fields for slips.
    const id = { key: 'id', value: exactly(0), optional: false, readonly: false };
    const records = fieldsOf(mode, leaves).map((fields) => recordOf([id, ...fields], undefined, mode));
    const values = fc.oneof(leaves, leaves.map(arrayOf), listsOf(mode, leaves), records);
    const operations = Object.entries(guards).map(([name, args]) => ({
      name,
      calls: fc.tuple(args, values).map(([text, value]) => ({
        code: `HRecord.mapValues({ value: $0 }, Poly.on(Is.${name}(${text}), (yes) => ({ yes })).otherwise((no) => ({ no })))`,
        args: [value],
      })),
    }));
    const suite = { scope: { HRecord, Is, Poly }, prelude, operations, flags, calls: 40 };
    expect(await checkSoundness(suite)).toEqual({ failures: [], starved: [] });
  },
);
