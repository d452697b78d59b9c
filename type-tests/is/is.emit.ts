// Guards and generic wrappers with inferred types, for a consumer that emits declarations.
import { Is } from 'motley-ts';

export const isOrder = Is.shape({ id: Is.number, lines: Is.arrayOf(Is.tuple([Is.string, Is.instanceOf(Date)])) });

export const pageOf = <T>(item: (value: unknown) => value is T) => Is.shape({ items: Is.arrayOf(item) });
export const listOf = <G extends Is.Guard>(guard: G) => Is.arrayOf(guard);
export const rowOf = <Guards extends readonly Is.Guard[]>(...guards: Guards) => Is.tuple(guards);
export const recordOf = <Guards extends Record<string, Is.Guard>>(guards: Guards) => Is.shape(guards);
