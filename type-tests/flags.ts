/** Whether `exactOptionalPropertyTypes` is on. The type tests are compiled both ways. */
export type ExactOptional = { a: undefined } extends { a?: 1 } ? false : true;

/** What an optional element or key may hold besides its declared type. */
export type Loose<T> = ExactOptional extends true ? T : T | undefined;
