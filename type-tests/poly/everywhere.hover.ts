import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

interface Customer {
  name: string;
}
declare const order: { id: number; customer: Customer; lines: [string, number][] };
const text = Poly.on(Is.number, (n) => n.toFixed(1));

export const texts = Poly.everywhere(order, text); // hover: { id: string; customer: Customer; lines: [string, string][] }
export const found = Poly.everything(order, text); // hover: string[]
