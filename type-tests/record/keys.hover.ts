import * as HRecord from 'motley-ts/record';

declare const user: { id: number; name: string; nick?: string };
declare const either: { id: number; a: 1 } | { id: number; b: 2 };
declare const nested: { user: typeof user; at: Date };

HRecord.get(user, /*|*/ 'id'); // completes: id, name, nick
HRecord.get(either, /*|*/ 'id'); // completes: id
HRecord.set(user, /*|*/ 'id', 1); // completes: id, name, nick
HRecord.pick(user, [/*|*/ 'id']); // completes: id, name, nick
HRecord.pick(user, ['id', /*|*/ 'name']); // completes: id, name, nick
HRecord.pick(either, [/*|*/ 'a']); // completes: id, a, b
HRecord.omit(user, [/*|*/ 'id']); // completes: id, name, nick
HRecord.sculpt(user, [/*|*/ 'id']); // completes: id, name, nick
HRecord.toHList(user, ['name', /*|*/ 'id']); // completes: id, name, nick
HRecord.rename(user, { /*|*/ id: 'key' }); // completes: id, name, nick
HRecord.rename(user, { id: 'key', /*|*/ name: 'key' }, (values) => values); // completes: name, nick
HRecord.transmogrify(nested, { /*|*/ at: true }); // completes: user, at
HRecord.evolve(nested, { /*|*/ at: String }); // completes: user, at
HRecord.evolve(nested, { user: { /*|*/ id: String } }); // completes: id, name, nick
HRecord.transmogrify(nested, { user: { /*|*/ id: true } }); // completes: id, name, nick
HRecord.update(user, /*|*/ 'id', String); // completes: id, name, nick
HRecord.update(user, /*|*/ 'id', (id) => [id]); // completes: id, name, nick
