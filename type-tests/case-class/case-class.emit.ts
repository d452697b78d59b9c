import { caseClass } from 'motley-ts';

export interface Fields {
  /** Counts from one. */
  id: number;
  nick?: string;
}
export class User extends caseClass<Fields>()('id', 'nick') {}
export class Admin extends User {}
export class Tree extends caseClass<{ children: Tree[] }>()('children') {}
export default class extends caseClass<{ x: number }>()('x') {}

export const Base = caseClass<{ x: number }>()('x');
export const base = new Base(1);
export const copied = new User(1).copy({ nick: 'a' });
export const rename = <T extends User>(user: T, nick: string) => user.copy({ nick });
export const boxOf = <T>() => caseClass<{ item: T }>()('item');
export const boxed = new (boxOf<Date>())(new Date()).item;
