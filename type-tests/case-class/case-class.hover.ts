import { caseClass } from 'motley-ts/case-class';
import * as Iso from 'motley-ts/iso';

interface Fields {
  id: number;
  state: 'new' | 'done';
  owner?: string;
}
class Job extends caseClass<Fields>()('id', 'state', 'owner') {}
declare const job: Job;
declare const fresh: Job & { state: 'new' };

caseClass<Fields>()(/*|*/ 'id', 'state', 'owner'); // completes: id, state, owner
caseClass<Fields>()('id', 'state', /*|*/ 'owner'); // completes: id, state, owner
Iso.keys<Fields>()('id', /*|*/ 'state', 'owner'); // completes: id, state, owner
new Job(1, /*|*/ 'new'); // completes: new, done
job.copy({ /*|*/ id: 2 }); // completes: id, state, owner
job.copy({ id: 2, /*|*/ state: 'done' }); // completes: state, owner
job.copy({ state: /*|*/ 'done' }); // completes: new, done
fresh.copy({ state: /*|*/ 'done' }); // completes: new, done
Iso.labelled(Job).from({ id: 1, /*|*/ state: 'new' }); // completes: state, owner

class Span {
  constructor(
    readonly start: Date,
    readonly days: number,
  ) {}
}
Iso.ofClass(Span, 'start', /*|*/ 'days'); // completes: start, days

class Point extends caseClass<{ x: number; y: string }>()('x', 'y') {}
export type Arguments = ConstructorParameters<typeof Point>; // hover: [number, string]
export const fields = Point.fields; // hover: readonly ['x', 'y']
export const done = fresh.copy({ state: 'done' }); // hover: Job
export const renamed = fresh.copy({ id: 2 }); // hover: Job & { state: 'new' }
