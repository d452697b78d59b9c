import * as V from 'motley-ts/validator';

const query = V.record({ text: V.string(), page: V.withDefault(V.integer(), 1) });
const inStock = V.pipe(
  V.integer(),
  V.check((count, shop: { stock: number }) => count <= shop.stock, 'Too many'),
);

// @ts-expect-error Validator.standard: expected a validator of this library
V.standard({ text: V.string() });
// @ts-expect-error Validator.standard: expected a validator of this library
V.standard(V.standard(query));
// @ts-expect-error Validator.standard: the validator must accept unknown; start with one that checks the type
V.standard(V.record({ age: V.min(18) }));
// @ts-expect-error Validator.standard: the validator must accept unknown; start with one that checks the type
V.standard<string>()(V.minLength(1), {});
// @ts-expect-error Validator.standard: the validator needs a context; pass { context }
V.standard(inStock);
// @ts-expect-error Validator.standard: the validator needs a context; pass { context }
V.standard<number>()(inStock);
// @ts-expect-error Property 'context' is missing
V.standard(inStock, { inexpressible: 'skip' });
// @ts-expect-error Type 'string' is not assignable to type 'number'
V.standard(inStock, { context: { stock: 'many' } });
// @ts-expect-error Type '"pages"' is not assignable
V.standard(query, { defaults: ['pages'] });
// @ts-expect-error This expression is not callable
V.standard(query)({});
