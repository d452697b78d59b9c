import * as Is from 'motley-ts/is';
import * as Poly from 'motley-ts/poly';

const text = Poly.on(Is.number, (n) => n.toFixed(1));

export const texts = Poly.everywhere({ id: 1, lines: [[2, true]] }, text);
export const asText = <Tree>(tree: Tree) => Poly.everywhere(tree, text);
export const numbersIn = <Tree>(tree: Tree) => Poly.everything(tree, text);
