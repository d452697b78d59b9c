import * as Is from 'motley-ts/is';
import * as Prism from 'motley-ts/prism';

declare const count: Prism.Prism<string, number>;
declare const flag: Prism.Prism<string, boolean>;
declare const half: Prism.Prism<number, number>;

// @ts-expect-error Prism.compose: the second must start where the first ends
Prism.compose(count, flag);
// @ts-expect-error Prism.firstOf: the prism at position 1 has a different source
Prism.firstOf(count, half);
// @ts-expect-error Prism.firstOf: the guard at position 0 must pick its prism's values from among all
Prism.firstOf([Is.boolean, count], flag);
// @ts-expect-error Prism.firstOf: the guard at position 0 must pick its prism's values from among all
Prism.firstOf([(value: unknown) => value !== 0, count], flag);
// @ts-expect-error Property 'build' does not exist on type 'Extractor<string, number | boolean>'
Prism.firstOf(count, flag).build(1);
// @ts-expect-error must be a type predicate
Prism.fromGuard<number>()((n) => n > 0);
// @ts-expect-error Type 'number' is not assignable to type 'string'
Prism.make(count.match, (n) => n);
