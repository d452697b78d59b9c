// A tag that the compiler sees from one side only.

/**
 * `Holder['tag']`, once `Pending` is known. Until then, a value of this type counts as `unknown`, and yet no type is a
 * subtype of it. So `Veiled<…> & null` is `null` to a function that takes `T | null`, and a union never drops a bare
 * `null` in favour of it.
 */
// The compiler reads `(A | B)[K]` as `A[K] | B[K]`, where `unknown` wins, and writes it as `A[K] & B[K]`, where it vanishes.
export type Veiled<Pending, Holder extends { tag: unknown }> = (Blank<StringOnceKnown<Pending>> | Holder)['tag'];

type StringOnceKnown<Pending> = Pending extends unknown ? string : never;

// Its tag is `unknown` until `string` swallows that key, and then `never`.
type Blank<Keys extends string> = { [K in 'tag' | Keys]: K extends 'tag' ? unknown : never };
