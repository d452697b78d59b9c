// A copy of an instance whose type says more about a field than its class does.
import { assertType } from 'motley-ts/assert';
import { caseClass, type CaseMethods, type Copied } from 'motley-ts/case-class';

type State = 'new' | 'running' | 'done';
interface Fields {
  id: number;
  state: State;
  owner?: string;
}
class Job extends caseClass<Fields>()('id', 'state', 'owner') {
  readonly #secret = 1;
  get secret(): number {
    return this.#secret;
  }
  finish(): this {
    return this.copy({ state: 'done' });
  }
  isNew(): this is { state: 'new' } {
    return this.state === 'new';
  }
}
type NewJob = Job & { state: 'new' };
declare const job: Job;
declare const fresh: NewJob;
declare const state: State;
declare const patch: Partial<Fields>;

// The narrowing stays for as long as it is true.
assertType(fresh.copy({ id: 2 })).is<NewJob>();
assertType(fresh.copy({})).is<NewJob>();
assertType(fresh.copy({ state: 'new' })).is<NewJob>();

assertType(fresh.copy({ state: 'done' })).is<Job>();
assertType(fresh.copy({ id: 2, state })).is<Job>();
assertType(fresh.copy(patch)).is<Job>();
assertType(fresh.copy(Math.random() < 0.5 ? { id: 2 } : { state: 'done' })).is<Job>();
declare const either: { id: number } | { state: 'done' };
assertType(fresh.copy(either)).is<Job>();
if (job.isNew()) assertType(job.copy({ state: 'done' })).is<Job>();

declare const frozen: Job & { readonly state: 'new' };
assertType(frozen.copy({ state: 'done' })).is<Job>();

declare const owned: Job & { owner: string };
assertType(owned.copy({ owner: 'Ada' }).owner).is<string>();
assertType(owned.copy({ owner: undefined }).owner).is<string | undefined>();
assertType(owned.copy(patch).owner).is<string | undefined>();

// Of two narrowed fields, the one that the patch leaves alone stays narrow.
declare const both: Job & { state: 'new'; owner: string };
declare const apart: Job & { state: 'new' } & { owner: string };
assertType(both.copy({ state: 'done' }).state).is<State>();
assertType(both.copy({ state: 'done' }).owner).is<string>();
assertType(both.copy({ state: 'done' })).extends<Job>();
assertType(apart.copy({ state: 'done' }).state).is<State>();
assertType(apart.copy({ state: 'done' }).owner).is<string>();
assertType(apart.copy({ state: 'done' })).extends<Job>();

declare const open: NewJob | (Job & { state: 'running' });
assertType(open.copy({ state: 'done' }).state).is<State>();
assertType(open.copy({ state: 'done' })).extends<Job>();
assertType(open.copy({ id: 2 }).state).is<'new' | 'running'>();

declare const tagged: Job & { state: 'new'; seen: true };
assertType(tagged.copy({ state: 'done' }).state).is<State>();
assertType(tagged.copy({ state: 'done' }).finish().state).is<State>();

// A subclass may narrow a field too.
class Task extends caseClass<Fields>()('id', 'state', 'owner') {
  touch(): this {
    return this.copy({});
  }
}
class Done extends Task {
  declare readonly state: 'done';
}
class Urgent extends Task {
  readonly urgent = true;
}
class Draft extends Task {
  declare readonly state: 'new';
  label(): string {
    return this.state;
  }
}
assertType(new Draft(1, 'new').copy({ id: 2 })).is<Draft>();
assertType(new Draft(1, 'new').copy({ state: 'done' }).state).is<State>();
assertType(new Draft(1, 'new').copy({ state: 'done' }).copy({ id: 2 }).state).is<State>();
assertType(new Draft(1, 'new').copy({ state: 'done' }).label()).is<string>();
assertType(new Draft(1, 'new').copy({ state: 'done' })).extends<Task>();

declare const narrowedTwice: Draft | Done;
declare const narrowedOnce: Draft | Urgent;
assertType(narrowedTwice.copy({ id: 2 })).is<Draft | Done>();
assertType(narrowedOnce.copy({ id: 2 })).is<Draft | Urgent>();
assertType(narrowedTwice.copy({ state: 'running' }).state).is<State>();

// Generic code gets its own type back, as from a spread.
export const finish = <T extends Job>(value: T): T => value.copy({ state: 'done' });
export const patched = <T extends Job>(value: T, changes: Partial<Fields>): T => value.copy(changes).copy({ id: 1 });
export const exact = <T extends Job>(value: T): void => assertType(value.copy({ id: 1 })).is<T>();
export const withItem = <T>(box: CaseMethods<{ item: T }>, item: T): CaseMethods<{ item: T }> => box.copy({ item });
export const withKey = <Key extends keyof Fields>(value: Job, changes: Pick<Fields, Key>): Job => value.copy(changes);
export const withPatch = <Patch extends Partial<Fields>>(value: Job, changes: Patch): Job => value.copy(changes);
export const fromNew = <Patch extends Partial<Fields>>(changes: Patch): Job => fresh.copy(changes);
export const anyCase = <F, T extends CaseMethods<F>>(value: T, changes: Partial<F>): T => value.copy(changes);
export const crateOf = <T>(item: T): T => {
  class Crate extends caseClass<{ item: T; size: number }>()('item', 'size') {}
  const crate: Crate = new Crate(item, 1).copy({ size: 2 });
  return crate.item;
};

// The method can be overridden, and fits an interface that describes it.
export class Logged extends Job {
  override copy(changes: object): this {
    return super.copy(changes as {});
  }
}
interface Copyable {
  copy(changes: { id?: number }): this;
}
export const copyable: Copyable = job;
export const methods: CaseMethods<Fields> = job;
export const fewer: CaseMethods<{ id: number }> = job;

// A field of any type is no narrowing.
class Loose extends caseClass<{ a: any; u: unknown; n: never[]; f: () => void; on: boolean }>()(
  'a',
  'u',
  'n',
  'f',
  'on',
) {}
declare const loose: Loose;
declare const anything: any;
assertType(loose.copy({ a: 1, u: undefined, on: true })).is<Loose>();
assertType(loose.copy(anything)).is<Loose>();

declare function the<T>(): T;
assertType(the<Copied<NewJob, Fields, { id: 1 }>>()).is<NewJob>();
assertType(the<Copied<NewJob, Fields, { state: 'done' }>>()).is<Job>();
