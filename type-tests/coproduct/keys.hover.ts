import * as Coproduct from 'motley-ts/coproduct';

declare const shape: { kind: 'square'; name: string; side: number } | { kind: 'dot'; name: string };

// `name` is in every member, but tells none apart.
Coproduct.select(shape, /*|*/ 'kind', 'dot'); // completes: kind
Coproduct.remove(shape, /*|*/ 'kind', 'dot'); // completes: kind
Coproduct.partition([shape], /*|*/ 'kind'); // completes: kind
Coproduct.match(shape, /*|*/ 'kind', { square: () => 1, dot: () => 0 }); // completes: kind
Coproduct.match(shape, /*|*/ 'kind', {}, () => 0); // completes: kind
Coproduct.map(shape, /*|*/ 'kind', {}); // completes: kind

Coproduct.select(shape, 'kind', /*|*/ 'dot'); // completes: square, dot
Coproduct.remove(shape, 'kind', /*|*/ 'dot'); // completes: square, dot
Coproduct.inject<typeof shape>({ kind: /*|*/ 'dot', name: 'a' }); // completes: square, dot
Coproduct.match(shape, 'kind', { square: () => 1, /*|*/ dot: () => 0 }); // completes: dot
Coproduct.map(shape, 'kind', { /*|*/ dot: (dot) => dot }); // completes: square, dot
