import { caseClass, Iso, Parse } from 'motley-ts';
import * as V from 'motley-ts/validator';

export class Visit extends caseClass<{ on: Date; guests: number }>()('on', 'guests') {}
const visit = V.map(V.record({ on: Parse.date(), guests: V.withDefault(V.integer(), 1) }), Iso.labelled(Visit).from);
export type Tree = { children: Tree[] };
const tree: V.Validator<unknown, Tree> = V.record({ children: V.array(V.lazy(() => tree)) });

export const visits = V.standard(V.array(visit), { defaults: ['guests'] });
export const props = visits['~standard'];
export const trees = V.standard(tree);
export const stated = V.standard<{ on: string }>();
export const wrap = <T>(validator: V.Validator<unknown, T>) => V.standard(validator);
export const loose = <F extends V.Validator<unknown, unknown>>(validator: F) =>
  V.standard(validator, { inexpressible: 'skip' });
