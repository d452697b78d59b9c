// One function of each kind.
import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

export const box = <T>(value: T): { value: T } => ({ value });

export const length = Poly.on(Is.string, (s) => s.length);
export const size = length.on(Is.number, (n) => n > 0);

const prefix = <T extends string>(key: T): `_${T}` => `_${key}`;
interface Prefix extends Poly.Fn<string> {
  result: ReturnType<typeof prefix<this['arg']>>;
}
export const prefixed = Poly.typed<Prefix>(prefix);
