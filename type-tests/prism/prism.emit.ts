import { Is, Prism } from 'motley-ts';

export const count = Prism.make((text: string) => (text ? Number(text) : undefined), String);
export const flag = Prism.make((text: string) => (text ? text === 'true' : undefined), String);
export const anyCount = Prism.compose(Prism.fromGuard<unknown>()(Is.string), count);
export const either = Prism.firstOf(count, flag);
export const buildable = Prism.firstOf([Is.number, count], flag);
export const check = Prism.toValidator(count, 'not a number');

export const chain = <A, B, C>(first: Prism<A, B>, second: Prism<B, C>): Prism<A, C> => Prism.compose(first, second);
export const orElse = <A>(first: Prism<string, A>, second: Prism<string, A>) => Prism.firstOf(first, second);
export const required = <A>(prism: Prism<string, A>) => Prism.toValidator(prism, 'required');
export const only = <Source, A extends Source>(guard: (source: Source) => source is A) =>
  Prism.fromGuard<Source>()(guard);
export const inferred = <A, B, C>(first: Prism<A, B>, second: Prism<B, C>) => Prism.compose(first, second);
