import { caseClass, Iso, Parse } from 'motley-ts';
import * as V from 'motley-ts/validator';

class Visit extends caseClass<{ on: Date; guests: number }>()('on', 'guests') {}
const visit = V.map(V.record({ on: Parse.date(), guests: V.withDefault(V.integer(), 1) }), Iso.labelled(Visit).from);

export const plain = V.standard(V.record({ name: V.string() })); // hover: V.Standard<{ name: string }, { name: string }>
export const one = V.standard(visit); // hover: V.Standard<{ on: string; guests: number }, Visit>
export const many = V.standard(V.array(visit), { defaults: ['guests'] }); // hover: V.Standard<{ on: string; guests?: number }[], Visit[]>
V.standard(V.array(visit), { defaults: [/*|*/ 'guests'] }); // completes: guests, on
