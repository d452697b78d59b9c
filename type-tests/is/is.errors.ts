import * as Is from 'motley-ts/is';

declare const text: string;
declare const side: 'buy' | 'sell';

// @ts-expect-error Is.literal: the value at position 0 is not one literal
Is.literal(text);
// @ts-expect-error Is.literal: the value at position 1 is not one literal
Is.literal('a', side);
// @ts-expect-error is not assignable to parameter of type 'abstract new
Is.instanceOf(() => ({}));
