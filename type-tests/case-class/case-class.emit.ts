import { caseClass } from 'motley-ts';
import type { CaseMethods } from 'motley-ts/case-class';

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

export class Job extends caseClass<{ id: number; state: 'new' | 'done' }>()('id', 'state') {
  finish() {
    return this.copy({ state: 'done' });
  }
}
export class Draft extends Job {
  declare readonly state: 'new';
}
declare const fresh: Job & { state: 'new' };
export const done = fresh.copy({ state: 'done' });
export const doneDraft = new Draft(1, 'new').copy({ state: 'done' });
export const change = <Patch extends { state: 'new' | 'done' }>(patch: Patch) => fresh.copy(patch);
export const touch = <Fields, T extends CaseMethods<Fields>>(value: T, patch: Partial<Fields>) => value.copy(patch);
