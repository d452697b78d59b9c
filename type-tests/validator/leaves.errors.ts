import * as V from 'motley-ts/validator';

// @ts-expect-error Validator.enumOf: got an array; spread it into Validator.literal
V.enumOf(['S', 'L']);
// @ts-expect-error Validator.enumOf: member 'Large' is not a primitive
V.enumOf({ Small: 'S', Large: { width: 9 } });
// @ts-expect-error Validator.pipe: the validator at position 1 does not accept the output of the one before it
V.pipe(V.isoDate(), V.pattern(/^2/));
