// The last resort, for a generic signature whose type parameters cannot be set: guess that the argument stands wherever
// its erased type does in the erased result, and have the compiler confirm it.
import type { Identical } from '../internal/identical.js';
import type { First } from './marks.js';
import type { Rewritten, Rule } from './rewrite.js';

/** `Node` with `To` in the place of `From`. */
export type Substituted<Node, From, To> = Rewritten<Node, Substitute<From, To>>;

interface Substitute<From, To> extends Rule {
  readonly replaced: Identical<this['node'], From> extends true ? [To] : false;
  readonly changed: this['node'];
}

/** What `F` returns for `Args`, given its erased signature: the guess if it holds, and otherwise a wider type. */
export type Guessed<F, Params extends readonly unknown[], Erased, Args extends readonly unknown[]> =
  // A type parameter that no argument decides fits any guess, and so confirms none.
  F extends (...args: Args) => Substituted<Erased, Params[0], First>
    ? ConfirmedGuess<F, Args, Erased, unknown>
    : ConfirmedGuess<F, Args, Substituted<Erased, Params[0], Args[0]>, ConfirmedGuess<F, Args, Erased, unknown>>;

/** The guess if the signature of `F` agrees, and otherwise `Wider`. */
export type ConfirmedGuess<F, Args extends readonly unknown[], Guess, Wider> = F extends (...args: Args) => Guess
  ? Guess
  : Wider;
